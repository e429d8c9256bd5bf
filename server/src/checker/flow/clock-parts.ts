import { numberOf, rangeOf } from '../types/ranges';
import { and, anyOf, type Condition, or, type Question } from './condition';
import type { Flow } from './flow';
import type { Given } from './operands';
import { compareWithNumber, EXACTLY, NUMBER_TOPIC, type Signs } from './questions';
import { soleConstant, type Variant } from './symbolic';
import type { Term } from './term';

// Follows the numbers that are read off a datetime, to see whether `month + 1` and its like leave their range.

const PARTS = ['month', 'day', 'hour', 'minute', 'second'] as const;
export type ClockPart = (typeof PARTS)[number];

export const CLOCK_RANGES: Readonly<Record<ClockPart, readonly [first: number, last: number]>> = {
  month: [1, 12],
  day: [1, 31],
  hour: [0, 23],
  minute: [0, 59],
  second: [0, 59],
};

const READERS = ['datetime.info', 'datetime.format', 'datetime.start_of', 'datetime.end_of'];

const FORMATS: Readonly<Record<ClockPart, RegExp>> = {
  month: /^MM?$/,
  day: /^DD?$/,
  hour: /^HH?$/,
  minute: /^mm?$/,
  second: /^ss?$/,
};

/** Leap days are left out, so no warning rests on one. */
const MONTH_LENGTHS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

const AT_LEAST: Signs = (sign) => sign >= 0;
const AT_MOST: Signs = (sign) => sign <= 0;

/** Marks the result of a library function that tells something about the calendar or the clock. */
export function noteDateCall(result: Term, name: string, format = ''): void {
  // The day of the week says nothing about any part.
  if (!READERS.includes(name) || /^d+$/.test(format)) return;
  result.dateCall = result;
  if (name === 'datetime.info') for (const part of PARTS) result.derive(`key ${part}`).clockPart = part;
  if (name !== 'datetime.format') return;
  if (/^[HhmsAa: ]+$/.test(format)) result.clockPart = 'hour';
  const part = PARTS.find((each) => FORMATS[each].test(format));
  for (const cast of ['int', 'dec']) result.derive(cast).clockPart = part;
}

/** Looks for a run that gives `datetime.from_date_and_time` a part that is out of range. */
export function checkClockParts(flow: Flow, args: ReadonlyMap<string, Given>): void {
  // A date that is wholly known gets an error.
  if ([...args.values()].every(({ value }) => soleConstant(value) !== undefined)) return;
  for (const part of PARTS) {
    const given = args.get(part);
    if (!given) continue;
    const month = part === 'day' ? args.get('month') : undefined;
    for (const each of given.value.filter(isFollowed)) {
      const witness = (fault: Condition): string | undefined =>
        flow.firmWitness(and(each.when, fault), (question) => mayGuard(question, each, part));
      const when =
        (month && witness(anyOf(month.value.map((inMonth) => pastMonthEnd(each, given, inMonth, month))))) ??
        witness(outOfRange(each, given, part));
      if (when !== undefined) flow.found('maybe-no-such-date', given.at, { part, when });
    }
  }
}

function baseOf({ term }: Variant): Term {
  return term.linear?.base ?? term;
}

function isFollowed(each: Variant): boolean {
  return numberOf(each.atom) !== undefined || baseOf(each).clockPart !== undefined;
}

/** Whether the question is about a date in a way that we cannot tie to this value, and so may rule the fault out. */
function mayGuard({ terms, topic }: Question, value: Variant, part: ClockPart): boolean {
  const own = baseOf(value).dateCall;
  const isTied = ({ dateCall, clockPart }: Term): boolean =>
    clockPart !== undefined && topic.startsWith(NUMBER_TOPIC) && dateCall === (own ?? dateCall);
  // The time of day says nothing about the date.
  const isApart = ({ clockPart }: Term): boolean =>
    clockPart !== undefined && isOfDate(part) && !isOfDate(clockPart);
  return terms.some((term) => term.dateCall && !isTied(term) && !isApart(term));
}

function isOfDate(part: ClockPart): boolean {
  return part === 'month' || part === 'day';
}

function is(value: Variant, { at }: Given, signs: Signs, number: number): Condition {
  const known = numberOf(value.atom);
  if (known !== undefined) return signs(Math.sign(known - number));
  return compareWithNumber(value.term, rangeOf(value.atom), signs, number, at);
}

/** That the part which the value is worked out from is one that a datetime can have. */
function isReal(value: Variant, given: Given, last?: number): Condition {
  const { clockPart } = baseOf(value);
  if (!clockPart) return true;
  const { scale, offset } = value.term.linear ?? { scale: 1, offset: 0 };
  const [first, highest] = CLOCK_RANGES[clockPart];
  const ends = [first, last ?? highest].map((end) => end * scale + offset);
  return and(is(value, given, AT_LEAST, Math.min(...ends)), is(value, given, AT_MOST, Math.max(...ends)));
}

function outOfRange(value: Variant, given: Given, part: ClockPart): Condition {
  const [first, last] = CLOCK_RANGES[part];
  return and(
    isReal(value, given),
    or(is(value, given, AT_MOST, first - 1), is(value, given, AT_LEAST, last + 1)),
  );
}

function pastMonthEnd(day: Variant, days: Given, month: Variant, months: Given): Condition {
  const isFixed = numberOf(day.atom) !== undefined;
  const isRead =
    baseOf(month).clockPart === 'month' && (isFixed || baseOf(month).dateCall === baseOf(day).dateCall);
  // A written month may have been chosen to suit the day that was read.
  if (!isRead && !(isFixed && numberOf(month.atom) !== undefined)) return false;
  const shift = month.term.linear?.offset ?? 0;
  const faults = MONTH_LENGTHS.map((length, index) => {
    // A script that names 29 February may know that the year has one.
    const last = isFixed && length === 28 ? 29 : length;
    const isTooLate = and(isReal(day, days, MONTH_LENGTHS[index - shift]), is(day, days, AT_LEAST, last + 1));
    return and(is(month, months, EXACTLY, index + 1), isTooLate);
  });
  return and(month.when, and(isReal(month, months), anyOf(faults)));
}
