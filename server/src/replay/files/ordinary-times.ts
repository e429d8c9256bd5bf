import { readDay, type DateOrder } from '../../fixtures/time-text/day';
import { readTimeOfDay } from '../../fixtures/time-text/time-of-day';
import { plainText } from '../../fixtures/time-text/words';
import { fromReading, fromWallClock, readingAt, UTC } from '../../platform/time';
import { DateTime, DAY, HOUR, MINUTE, type Zone } from '../../values/datetime';

/** Where the space or `T` before a time of day is, in a text that has one. */
export function timeStartIn(text: string): number {
  const colon = text.indexOf(':');
  return text[colon - 3] === 'T' ? colon - 3 : text.lastIndexOf(' ', colon);
}

/** A short cut for a date and then a time: a file repeats both, so each is read once. */
export class OrdinaryTimes {
  /** In milliseconds, and `NaN` for a text that is something else. */
  private readonly days = new Map<string, number>();
  private readonly times = new Map<string, number>();

  constructor(
    private readonly zone: Zone,
    private readonly order: DateOrder | undefined,
  ) {}

  /** Nothing for any other text. */
  read(text: string): DateTime | undefined {
    const split = timeStartIn(text);
    if (split < 0) return undefined;
    const wall = this.day(text.slice(0, split)) + this.time(text.slice(split + 1));
    if (Number.isNaN(wall)) return undefined;
    const { zone } = this;
    const { offset } = zone.settingAt(wall - DAY);
    const isSteady = zone.settingAt(wall + DAY).offset === offset;
    return isSteady
      ? new DateTime(wall - Math.round(offset * MINUTE), zone)
      : fromReading(readingAt(wall), zone);
  }

  private day(text: string): number {
    const known = this.days.get(text);
    if (known !== undefined) return known;
    const day = readDay(plainText(text), this.order);
    const midnight = (typeof day === 'string' ? undefined : fromWallClock(day, UTC)?.toMillis()) ?? NaN;
    this.days.set(text, midnight);
    return midnight;
  }

  private time(text: string): number {
    const known = this.times.get(text);
    if (known !== undefined) return known;
    const time = readTimeOfDay(text);
    const elapsed =
      typeof time === 'string'
        ? NaN
        : time.hour * HOUR + time.minute * MINUTE + time.second * 1000 + time.millisecond;
    this.times.set(text, elapsed);
    return elapsed;
  }
}
