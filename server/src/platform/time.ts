import { DateTime, FixedOffsetZone, IANAZone, Settings, type Zone } from 'luxon';

const MINUTE = 60_000;
export const DAY = 86_400_000;

// With a locale of its own, luxon never asks `Intl` for the machine's, which takes tens of milliseconds.
Settings.defaultLocale = 'en-US';

/** What a clock on the wall shows. */
export interface WallClock {
  readonly year: number;
  readonly month: number;
  readonly day: number;
  readonly hour?: number;
  readonly minute?: number;
  readonly second?: number;
  readonly millisecond?: number;
}

/** Luxon asks `Intl` for every offset, which is slow. This asks once for each day without a clock change. */
class CachedZone extends IANAZone {
  private readonly offsetByDay = new Map<number, number>();

  override offset(milliseconds: number): number {
    const day = Math.floor(milliseconds / DAY);
    const offset = this.offsetAtStartOf(day);
    return offset === this.offsetAtStartOf(day + 1) ? offset : super.offset(milliseconds);
  }

  private offsetAtStartOf(day: number): number {
    const offset = this.offsetByDay.get(day) ?? super.offset(day * DAY);
    this.offsetByDay.set(day, offset);
    return offset;
  }
}

// UTC is here from the start because the first use of `Intl` takes tens of milliseconds.
const zones = new Map<string, Zone>([['UTC', FixedOffsetZone.utcInstance]]);

/** Whether the name is in the time zone database, as `America/Toronto` and `UTC` are. */
export function isZone(name: string): boolean {
  return zones.has(name) || (/^[a-z]/i.test(name) && IANAZone.isValidZone(name));
}

/** For a name that `isZone` accepts. */
export function zoneNamed(name: string): Zone {
  const zone = zones.get(name) ?? new CachedZone(name);
  zones.set(name, zone);
  return zone;
}

/** The moment that many milliseconds after 1970 began in UTC; `undefined` outside the years 1 to 9999. */
export function fromInstant(milliseconds: number, zone: Zone): DateTime | undefined {
  if (!(Math.abs(milliseconds) < 1e15)) return undefined;
  const moment = DateTime.fromMillis(milliseconds, { zone });
  return moment.year >= 1 && moment.year <= 9999 ? moment : undefined;
}

/**
 * The moment when the zone's clocks show this; `undefined` for an impossible date or time. A skipped time moves
 * forward and a repeated one is the later (assumed). Luxon's own choice depends on today's date.
 */
export function fromWallClock(clock: WallClock, zone: Zone): DateTime | undefined {
  const { year, month, day, hour = 0, minute = 0, second = 0, millisecond = 0 } = clock;
  if (hour > 23 || ![year, month, day, hour, minute, second].every(Number.isSafeInteger)) return undefined;
  const reading = DateTime.utc(year, month, day, hour, minute, second, millisecond);
  return reading.isValid ? fromReading(reading, zone) : undefined;
}

/** What the clocks show at a moment, as a UTC datetime: on that, calendar arithmetic meets no clock change. */
export function readingOf(moment: DateTime): DateTime {
  return readingAt(moment.toMillis() + Math.round(moment.offset * MINUTE));
}

export function readingAt(milliseconds: number): DateTime {
  return DateTime.fromMillis(milliseconds, { zone: FixedOffsetZone.utcInstance });
}

/** The inverse of `readingOf`, by the rule of `fromWallClock` unless the earlier of two is asked for. */
export function fromReading(
  reading: DateTime,
  zone: Zone,
  ifRepeated: 'earlier' | 'later' = 'later',
): DateTime | undefined {
  if (!(reading.year >= 1 && reading.year <= 9999)) return undefined;
  const wall = reading.toMillis();
  const instantAt = (offset: number): number => wall - Math.round(offset * MINUTE);
  const [before, after] = [zone.offset(wall - DAY), zone.offset(wall + DAY)];
  const candidates = ifRepeated === 'later' ? [after, before] : [before, after];
  // In a gap neither fits, and the old offset carries the time forward by the length of the gap.
  const offset = candidates.find((candidate) => zone.offset(instantAt(candidate)) === candidate) ?? before;
  return fromInstant(instantAt(offset), zone);
}
