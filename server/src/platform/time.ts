import { DateTime, DAY, HOUR, MINUTE, type Zone } from '../values/datetime';
import { UTC } from './zones/database';
import { CALENDAR_CYCLE } from './zones/packed';

export { DAY };
export { abbreviationsOf, fixedZone, isZone, UTC, zoneNamed } from './zones/database';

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

/** The moment that many milliseconds after 1970 began in UTC; `undefined` outside the years 1 to 9999. */
export function fromInstant(milliseconds: number, zone: Zone): DateTime | undefined {
  if (!(Math.abs(milliseconds) < 1e15)) return undefined;
  const moment = new DateTime(milliseconds, zone);
  return moment.year >= 1 && moment.year <= 9999 ? moment : undefined;
}

/**
 * The moment when the zone's clocks show this; `undefined` for an impossible date or time. A skipped time moves
 * forward and a repeated one is the later (assumed).
 */
export function fromWallClock(clock: WallClock, zone: Zone): DateTime | undefined {
  const { year, month, day, hour = 0, minute = 0, second = 0, millisecond = 0 } = clock;
  if (![year, month, day, hour, minute, second].every(Number.isSafeInteger)) return undefined;
  const reading = readingAt(
    midnightOn(year, month, day) + hour * HOUR + minute * MINUTE + second * 1000 + millisecond,
  );
  // A part that is out of range carries into the next, and so reads back differently.
  const isDate = reading.month === month && reading.day === day;
  const isTime = reading.hour === hour && reading.minute === minute && reading.second === second;
  return isDate && isTime ? fromReading(reading, zone) : undefined;
}

/** The milliseconds of a reading. A month or day out of range carries over, so day 0 ends the month before. */
export function midnightOn(year: number, month: number, day: number): number {
  // `Date.UTC` takes the years below 100 for 1900 and on.
  return Date.UTC(year + 400, month - 1, day) - CALENDAR_CYCLE;
}

/** What the clocks show at a moment, as a UTC datetime: on that, calendar arithmetic meets no clock change. */
export function readingOf(moment: DateTime): DateTime {
  return readingAt(moment.toMillis() + Math.round(moment.offset * MINUTE));
}

export function readingAt(milliseconds: number): DateTime {
  return new DateTime(milliseconds, UTC);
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
  const offsetAt = (instant: number): number => zone.settingAt(instant).offset;
  const [before, after] = [offsetAt(wall - DAY), offsetAt(wall + DAY)];
  const candidates = ifRepeated === 'later' ? [after, before] : [before, after];
  // In a gap neither fits, and the old offset carries the time forward by the length of the gap.
  const offset = candidates.find((candidate) => offsetAt(instantAt(candidate)) === candidate) ?? before;
  return fromInstant(instantAt(offset), zone);
}
