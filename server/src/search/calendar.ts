// The times that are worth trying, and how to move one by the clock on the wall.
import { shifted } from '../platform/libraries/calendar';
import { formatted } from '../platform/libraries/format-tokens';
import { fromReading, midnightOn, readingAt, readingOf } from '../platform/time';
import { DateTime, DAY, HOUR, MINUTE, type Zone } from '../values/datetime';

const DAYS = 731;

export function minuteOfDay({ hour, minute }: DateTime): number {
  return hour * 60 + minute;
}

/** Days since 1970, by the wall clock. */
export function dayOf(moment: DateTime): number {
  return Math.floor(readingOf(moment).toMillis() / DAY);
}

export function momentAt(day: number, minutes: number, zone: Zone): number {
  return fromReading(readingAt(day * DAY + minutes * MINUTE), zone)?.toMillis() ?? NaN;
}

export function monthsOn(moment: DateTime, months: number): number {
  const year = moment.year + Math.floor((moment.month - 1 + months) / 12);
  return Math.abs(months) <= 100 && year >= 1 && year <= 9999
    ? shifted(moment, months, 0, 0).toMillis()
    : NaN;
}

/** The two years that a search looks at. */
export class Calendar {
  /** One of each sort: every month, the ends of a year and of months of each length, 29 February, and each clock change. */
  readonly rareDays: readonly number[];
  /** Those, and the first and last of every month. */
  readonly edgeDays: readonly number[];
  private readonly today: number;
  private readonly byFormat = new Map<
    string,
    { days: Map<string, number[]>; minutes: Map<string, number> }
  >();

  constructor(private readonly now: DateTime) {
    const { year, month, zone } = now;
    this.today = dayOf(now);
    const days = Array.from({ length: DAYS }, (_, index) => this.today + index);
    const offsetOn = (day: number): number =>
      zone.settingAt(day * DAY - now.offset * MINUTE - HOUR * 2).offset;
    const changes = days.filter((day) => offsetOn(day) !== offsetOn(day + 1));
    const firsts = Array.from({ length: 24 }, (_, index) => midnightOn(year, month + 1 + index, 1) / DAY);
    const ends = firsts.flatMap((first) => [first - 1, first]);
    const sorts = new Map<string, number>();
    for (const day of ends) {
      const date = readingAt(day * DAY);
      const sort = [1, 2, 3, 12].includes(date.month) ? `${date.month} ${date.day}` : String(date.day);
      if (!sorts.has(sort)) sorts.set(sort, day);
    }
    this.rareDays = [
      ...sorts.values(),
      ...firsts.slice(0, 12).map((first) => first + 14),
      ...changes.slice(0, 2).flatMap((day) => [day - 1, day]),
      this.today + DAYS - 2,
    ];
    this.edgeDays = [
      ...ends,
      ...changes.flatMap((day) => [day - 1, day, day + 1]),
      ...this.rareDays,
      ...this.rareDays,
    ];
  }

  /** How far a moment has to move, in days and minutes, for `datetime.format` to write this text. */
  shiftTo(text: string, format: string, moment: DateTime): [days: number, minutes: number] | undefined {
    const { days, minutes } = this.tableOf(format);
    const minute = minutes.get(text);
    if (minute !== undefined) return [0, minute - minuteOfDay(moment)];
    const fitting = days.get(text);
    const day = fitting?.find((each) => each > dayOf(moment)) ?? fitting?.at(-1);
    return day === undefined ? undefined : [day - dayOf(moment), 0];
  }

  private tableOf(format: string): { days: Map<string, number[]>; minutes: Map<string, number> } {
    const known = this.byFormat.get(format);
    if (known) return known;
    const table = { days: new Map<string, number[]>(), minutes: new Map<string, number>() };
    const write = (day: number, minute: number): string =>
      formatted(new DateTime(momentAt(day, minute, this.now.zone), this.now.zone), format);
    if (write(this.today, 0) !== write(this.today, 13 * 60 + 7)) {
      for (let minute = 1439; minute >= 0; minute--) table.minutes.set(write(this.today, minute), minute);
    } else {
      for (let day = this.today; day < this.today + DAYS; day++) {
        const text = write(day, 600);
        const days = table.days.get(text);
        if (days) days.push(day);
        else table.days.set(text, [day]);
      }
    }
    this.byFormat.set(format, table);
    return table;
  }
}
