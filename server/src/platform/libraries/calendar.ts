import { Crash } from '../../values/crash';
import type { DateTime } from '../../values/datetime';
import { DAY, fromInstant, fromReading, midnightOn, readingAt, readingOf } from '../time';

// Calendar arithmetic is done on wall-clock readings (see time.ts), where no clock change is in the way.

export const PERIODS = ['hour', 'day', 'week', 'month', 'year'] as const;
export type Period = (typeof PERIODS)[number];

const MILLISECONDS_IN = { hour: DAY / 24, day: DAY, week: 7 * DAY };
const MONTHS_IN = { month: 1, quarter: 3, year: 12 };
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
      ? fromReading(monthsLater(readingOf(moment), months).plus(wallMilliseconds), moment.zone)
      : undefined;
  }
  return inRange(fromInstant(inRange(start).toMillis() + elapsedMilliseconds, moment.zone));
}

/** A day that the month lacks becomes its last. */
function monthsLater(reading: DateTime, months: number): DateTime {
  if (months === 0) return reading;
  const { year, month, day } = reading;
  const midnight = midnightOn(year, month + months, Math.min(day, monthLength(year, month + months)));
  return readingAt(midnight + timeOfDay(reading));
}

function monthLength(year: number, month: number): number {
  return (midnightOn(year, month + 1, 1) - midnightOn(year, month, 1)) / DAY;
}

export function startOf(moment: DateTime, period: Period): DateTime {
  const reading = periodStart(readingOf(moment), period);
  const start = inRange(fromReading(reading, moment.zone));
  return start <= moment ? start : inRange(fromReading(reading, moment.zone, 'earlier'));
}

/** The start of the period that the reading is in, or of the one that many `ahead`. */
function periodStart(reading: DateTime, period: Period | LongPeriod, ahead = 0): DateTime {
  if (period === 'hour' || period === 'day' || period === 'week') {
    const length = MILLISECONDS_IN[period];
    return readingAt((Math.floor((reading.toMillis() - A_MONDAY) / length) + ahead) * length + A_MONDAY);
  }
  const months = MONTHS_IN[period];
  return readingAt(
    midnightOn(reading.year, (Math.floor((reading.month - 1) / months) + ahead) * months + 1, 1),
  );
}

/** The last whole second. */
export function endOf(moment: DateTime, period: Period): DateTime {
  const reading = readingOf(moment);
  const last = periodStart(reading, period, 1).plus(-1000);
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
  const first = periodStart(readingOf(moment), period);
  const days = weekday === undefined ? 0 : (weekday - first.weekday + 7) % 7;
  return inRange(fromReading(first.plus(days * DAY), moment.zone));
}

export function wholeDaysBetween(from: DateTime, to: DateTime): number {
  return Math.trunc((readingOf(to).toMillis() - readingOf(from).toMillis()) / DAY);
}

export const SPAN_PARTS = ['years', 'months', 'weeks', 'days', 'hours', 'minutes', 'seconds'] as const;
export type CalendarGap = Readonly<Record<(typeof SPAN_PARTS)[number], number>>;

/** By the wall clock. Going back in time, every part is negative. */
export function spanBetween(from: DateTime, to: DateTime): CalendarGap {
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
  return reading.toMillis() - Math.floor(reading.toMillis() / DAY) * DAY;
}

function monthsAndDays(early: DateTime, late: DateTime, borrowedDays: number): [number, number] {
  const months = (late.year - early.year) * 12 + late.month - early.month;
  const days = late.day - early.day - borrowedDays;
  if (days >= 0) return [months, days];
  const previousLength = monthLength(late.year, late.month - 1);
  const shortfall = monthLength(late.year, late.month) - previousLength;
  // Pendulum counts a whole month when the days missing are just those by which the last month is shorter.
  if (days === shortfall) return [months, 0];
  return [months - 1, days + (days < shortfall ? Math.max(previousLength, early.day) : previousLength)];
}
