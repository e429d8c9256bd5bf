import type { DateTime } from 'luxon';
import { Crash } from '../../values/crash';
import { DAY, fromInstant, fromReading, readingAt, readingOf } from '../time';

// Calendar arithmetic is done on wall-clock readings (see time.ts), so that luxon never resolves a local time.

export const PERIODS = ['hour', 'day', 'week', 'month', 'year'] as const;
export type Period = (typeof PERIODS)[number];

const PERIOD_LENGTHS: Partial<Record<Period, number>> = { hour: DAY / 24, day: DAY, week: 7 * DAY };
/** 5 January 1970. */
const A_MONDAY = 4 * DAY;

export const LONG_PERIODS = ['month', 'quarter', 'year'] as const;
export type LongPeriod = (typeof LONG_PERIODS)[number];

export function inRange(moment: DateTime | undefined): DateTime {
  if (!moment) throw new Crash('This date would fall outside the years 1 to 9999.');
  return moment;
}

/** Moves the wall clock by `months` and `wallMilliseconds`, and then lets `elapsedMilliseconds` pass. */
export function shifted(
  moment: DateTime,
  months: number,
  wallMilliseconds: number,
  elapsedMilliseconds: number,
): DateTime {
  let start: DateTime | undefined = moment;
  if (months !== 0 || wallMilliseconds !== 0) {
    const isCountable = Number.isSafeInteger(months) && Number.isSafeInteger(wallMilliseconds);
    start = isCountable
      ? fromReading(readingOf(moment).plus({ months, milliseconds: wallMilliseconds }), moment.zone)
      : undefined;
  }
  return inRange(fromInstant(inRange(start).toMillis() + elapsedMilliseconds, moment.zone));
}

export function startOf(moment: DateTime, period: Period): DateTime {
  const reading = periodStart(readingOf(moment), period);
  const start = inRange(fromReading(reading, moment.zone));
  return start <= moment ? start : inRange(fromReading(reading, moment.zone, 'earlier'));
}

/** Those of one length are worked out directly, as luxon takes ten times as long and scripts mostly ask for these. */
function periodStart(reading: DateTime, period: Period): DateTime {
  const length = PERIOD_LENGTHS[period];
  if (!length) return reading.startOf(period);
  return readingAt(Math.floor((reading.toMillis() - A_MONDAY) / length) * length + A_MONDAY);
}

/** The last whole second. */
export function endOf(moment: DateTime, period: Period): DateTime {
  const reading = readingOf(moment);
  const length = PERIOD_LENGTHS[period];
  const last = length
    ? readingAt(periodStart(reading, period).toMillis() + length - 1000)
    : reading.endOf(period).startOf('second');
  const { zone } = moment;
  if (period === 'hour') {
    const comesAgain = inRange(fromReading(reading, zone)) > moment;
    return inRange(fromReading(last, zone, comesAgain ? 'earlier' : 'later'));
  }
  const end = inRange(fromReading(last, zone));
  if (end.day === last.day) return end;
  // The clocks skipped 23:59:59, so the day ended early.
  return shifted(inRange(fromReading(last.plus(1000), zone)), 0, 0, -1000);
}

/** `weekday` counts from 1 for Monday. */
export function firstOf(moment: DateTime, period: LongPeriod, weekday: number | undefined): DateTime {
  const first = readingOf(moment).startOf(period);
  const days = weekday === undefined ? 0 : (weekday - first.weekday + 7) % 7;
  return inRange(fromReading(first.plus({ days }), moment.zone));
}

export function wholeDaysBetween(from: DateTime, to: DateTime): number {
  return Math.trunc((readingOf(to).toMillis() - readingOf(from).toMillis()) / DAY);
}

export const SPAN_PARTS = ['years', 'months', 'weeks', 'days', 'hours', 'minutes', 'seconds'] as const;
export type Span = Readonly<Record<(typeof SPAN_PARTS)[number], number>>;

/** By the wall clock. Going back in time, every part is negative. */
export function spanBetween(from: DateTime, to: DateTime): Span {
  const [start, end] = [readingOf(from), readingOf(to)];
  const [early, late, sign] = start <= end ? [start, end, 1] : [end, start, -1];
  const time = timeOfDay(late) - timeOfDay(early);
  const seconds = Math.floor((time < 0 ? time + DAY : time) / 1000);
  const [months, days] = monthsAndDays(early, late, time < 0 ? 1 : 0);
  return {
    years: sign * Math.floor(months / 12),
    months: sign * (months % 12),
    weeks: sign * Math.floor(days / 7),
    days: sign * (days % 7),
    hours: sign * Math.floor(seconds / 3600),
    minutes: sign * (Math.floor(seconds / 60) % 60),
    seconds: sign * (seconds % 60),
  };
}

function timeOfDay(reading: DateTime): number {
  return reading.toMillis() - reading.startOf('day').toMillis();
}

function monthsAndDays(early: DateTime, late: DateTime, borrowedDays: number): [number, number] {
  const months = (late.year - early.year) * 12 + late.month - early.month;
  const days = late.day - early.day - borrowedDays;
  if (days >= 0) return [months, days];
  const previousLength = late.startOf('month').minus(DAY).day;
  const shortfall = late.endOf('month').day - previousLength;
  // Pendulum counts a whole month when the days missing are just those by which the last month is shorter.
  if (days === shortfall) return [months, 0];
  return [months - 1, days + (days < shortfall ? Math.max(previousLength, early.day) : previousLength)];
}
