import { code, listed } from '../../text/phrases';
import type { Span } from '../../text/span';
import { show } from '../../values/print';
import { aType, TYPE_NAMES, type TypeName } from '../../values/value';
import type { Range } from '../types/type';
import {
  and,
  type AnswerWording,
  beyond,
  type Condition,
  type Cut,
  exactly,
  not,
  or,
  type Question,
  type Stretch,
  YES_OR_NO,
} from './condition';
import type { Term } from './term';

// The questions that a script's tests ask about a value, each with the words for its answers.

/** Which signs of `left - right` a comparison accepts. */
export type Signs = (sign: number) => boolean;
export const EXACTLY: Signs = (sign) => sign === 0;

type Quote = Parameters<AnswerWording>[1];

export const TYPE_TOPIC = 'type';
export const VARIANT_TOPIC = 'one of ';
export const KEY_TOPIC = 'has ';
export const EARLIER_PASS_TOPIC = 'set by ';
export const NUMBER_TOPIC = 'number ';

export function yesOrNo(
  term: Term,
  topic: string,
  wording?: (answer: boolean, quote: Quote) => string,
): Condition {
  const question = term.question(topic, YES_OR_NO);
  question.wording = wording && ((answers, quote) => wording(includes(answers, 1), quote));
  return beyond(question, { at: 0, after: true });
}

export function isTrue(term: Term, subject: Span): Condition {
  return yesOrNo(term, 'true', (answer, quote) => `${quote(subject)} is ${answer ? 'True' : 'False'}`);
}

export function hasKey(term: Term, key: string, subject: Span): Condition {
  return yesOrNo(
    term,
    KEY_TOPIC + key,
    (answer, quote) => `${quote(subject)} has ${answer ? 'the' : 'no'} key ${code(show(key, 40))}`,
  );
}

/** One condition for each of a value's alternatives. `names` words them. */
export function alternatives(
  term: Term,
  topic: string,
  count: number,
  subject: Span,
  names: () => string[],
  isLoose = false,
): Condition[] {
  const question = term.question(topic, { minimum: 0, maximum: count - 1, whole: true });
  question.isLoose = isLoose;
  question.wording = (answers, quote) => {
    const named = (wanted: boolean): string[] => [
      ...new Set(names().filter((_, index) => includes(answers, index) === wanted)),
    ];
    const [chosen, others] = [named(true), named(false)];
    // Two dicts have the same name, which tells the reader nothing.
    if (chosen.length === 0 || chosen.some((name) => others.includes(name))) return '';
    return chosen.length > Math.max(2, others.length)
      ? `${quote(subject)} is not ${listed(others, 'or')}`
      : `${quote(subject)} is ${listed(chosen, 'or')}`;
  };
  return Array.from({ length: count }, (_, index) => exactly(question, index));
}

/** For a value of unknown type. */
export function hasType(term: Term, type: TypeName, subject: Span): Condition {
  const conditions = alternatives(term, TYPE_TOPIC, TYPE_NAMES.length, subject, () => TYPE_NAMES.map(aType));
  return conditions[TYPE_NAMES.indexOf(type)] ?? false;
}

export function equalsText(term: Term, text: string, subject: Span): Condition {
  // Each text that the value is compared with gets a number; 0 is any other text.
  const question = term.question('text', { minimum: 0, maximum: Infinity, whole: true });
  const numbers = (question.texts ??= new Map<string, number>());
  const number = numbers.get(text) ?? numbers.size + 1;
  numbers.set(text, number);
  question.wording = (answers, quote) => {
    const isOther = includes(answers, 0);
    const texts = [...numbers]
      .filter(([, index]) => includes(answers, index) !== isOther)
      .map(([known]) => code(show(known, 40)));
    return `${quote(subject)} is ${isOther ? 'not ' : ''}${listed(texts.length > 5 ? [...texts.slice(0, 4), 'another listed text'] : texts, 'or')}`;
  };
  return exactly(question, number);
}

export function compareWithNumber(
  term: Term,
  range: Range,
  signs: Signs,
  number: number,
  subject: Span,
): Condition {
  const { base, range: baseRange, scale, offset } = term.linear ?? { base: term, range, scale: 1, offset: 0 };
  const question = base.question(
    `${NUMBER_TOPIC}${baseRange.minimum} ${baseRange.maximum} ${baseRange.whole}`,
    baseRange,
  );
  question.wording = (answers, quote) => {
    const stretches = answers.slice(0, 4).map((stretch) => stretchText(stretch, baseRange, scale, offset));
    return `${quote(subject)} is ${stretches.join(', or ')}`;
  };
  return withSign(question, rounded((number - offset) / scale), scale > 0 ? signs : (sign) => signs(-sign));
}

/** That a list or dict has items. `len` asks the same question. */
export function isFilled(size: Term, range: Range, subject: Span): Condition {
  const filled = compareWithNumber(size, range, (sign) => sign > 0, 0, subject);
  if (typeof filled !== 'boolean') {
    filled.question.wording = (answers, quote) =>
      `${quote(subject)} is ${includes(answers, 0) ? '' : 'not '}empty`;
  }
  return filled;
}

export function compareTerms(
  left: Term,
  right: Term,
  signs: Signs,
  subjects: readonly [Span, Span],
): Condition {
  if (left === right) return signs(0);
  if (left.id > right.id)
    return compareTerms(right, left, (sign) => signs(-sign), [subjects[1], subjects[0]]);
  const question = left.question(`against ${right.id}`, { minimum: -1, maximum: 1, whole: true });
  question.terms = [left, right];
  question.wording = (answers, quote) => {
    const [below, same, above] = [-1, 0, 1].map((sign) => includes(answers, sign));
    const relation =
      below && above
        ? 'is not'
        : `is ${below ? (same ? 'at most' : 'less than') : above ? (same ? 'at least' : 'more than') : 'exactly'}`;
    return `${quote(subjects[0])} ${relation} ${quote(subjects[1])}`;
  };
  return withSign(question, 0, signs);
}

function withSign(question: Question, at: number, signs: Signs): Condition {
  const above = beyond(question, { at, after: true });
  const atLeast = beyond(question, { at, after: false });
  if (signs(-1) === signs(1)) return signs(0) ? and(atLeast, not(above)) : or(above, not(atLeast));
  if (signs(1)) return signs(0) ? atLeast : above;
  return not(signs(0) ? above : atLeast);
}

function includes(stretches: readonly Stretch[], answer: number): boolean {
  const isPast = ({ at, after }: Cut): boolean => (after ? answer > at : answer >= at);
  return stretches.some(({ from, to }) => (!from || isPast(from)) && !(to && isPast(to)));
}

/** Drops the noise that float arithmetic adds, so that 0.1 hours and 360 seconds are one cut. */
function rounded(number: number): number {
  return Number.isInteger(number) ? number + 0 : Number(number.toPrecision(14));
}

function stretchText({ from, to }: Stretch, range: Range, scale: number, offset: number): string {
  const shown = (at: number): number => Number((at * scale + offset).toPrecision(12));
  const low = from && { at: from.at, inclusive: !from.after };
  const high = to && (range.whole ? { at: to.at - 1, inclusive: true } : { at: to.at, inclusive: to.after });
  const lowest = low?.at ?? range.minimum;
  if (lowest === (high?.at ?? range.maximum)) return `exactly ${shown(lowest)}`;
  const [lower, upper] = scale > 0 ? [low, high] : [high, low];
  const bounds = [
    lower && `${lower.inclusive ? 'at least' : 'above'} ${shown(lower.at)}`,
    upper && `${upper.inclusive ? 'at most' : 'below'} ${shown(upper.at)}`,
  ];
  return bounds.filter(Boolean).join(' and ');
}
