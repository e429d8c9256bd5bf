// How two results for one booking differ, by value.
import { partsOf } from '../platform/libraries/site';
import { abridged, code } from '../text/phrases';
import { Decimal } from '../values/decimal';
import { Dict } from '../values/dict';
import { List } from '../values/list';
import { show } from '../values/print';
import type { Value } from '../values/value';
import { effectValue, type Effect } from './effects/effect';
import { priceOf } from './effects/price';
import { crashOf, hasFailed, type CaseResult } from './simulate';
import { differences } from './testing/difference';
import { effectLines } from './text/effect';
import { PLAIN } from './text/layout';
import { moneyText } from './text/quantities';
import { returnedText } from './text/value';

/** The gravest first. */
export const CHANGES = ['failure', 'verdict', 'money', 'wording'] as const;

export interface ResultChange {
  readonly change: (typeof CHANGES)[number];
  /** Alike for changes of one thing in one direction. */
  readonly sort: string;
  /** What follows the booking in a sentence: `costs 180.00 now, and 240.00 before`. */
  readonly text: () => string;
}

/** What decides an effect, gravest first. The rest of it, such as the rounds it took, nobody sees. */
const ASPECTS: Readonly<Record<Effect['kind'], readonly (readonly [ResultChange['change'], string])[]>> = {
  reservation: [
    ['verdict', 'canProceed reservation'],
    ['wording', 'conflict alert disclaimerTop disclaimerResource locks'],
  ],
  rate: [
    ['money', 'price tax'],
    ['wording', 'rate rateUnit rateBasis description'],
  ],
  invoice: [
    ['money', 'total subtotal tax'],
    ['wording', 'items invoice'],
  ],
  approver: [['verdict', 'approvers anyapprovers']],
  workflow: [['verdict', 'skip tasks']],
  form: [['verdict', 'shown']],
};

/** `undefined` if they agree. Two failures agree, as QReserve can use neither. */
export function changeBetween(old: CaseResult, now: CaseResult): ResultChange | undefined {
  const summaries = (): string => `${summaryOf(now)} now, and before it ${summaryOf(old, true)}`;
  if (hasFailed(now)) return hasFailed(old) ? undefined : { change: 'failure', sort: '', text: summaries };
  if (hasFailed(old)) return { change: 'verdict', sort: 'mended', text: summaries };
  if (!old.effect || !now.effect || old.effect.kind !== now.effect.kind) {
    const isSame =
      !old.effect && !now.effect && differences(endingOf(old), endingOf(now), 'exact').length === 0;
    return isSame ? undefined : { change: 'verdict', sort: '', text: summaries };
  }
  for (const [change, keys] of ASPECTS[now.effect.kind]) {
    for (const key of keys.split(' ')) {
      const [before, after] = [aspectOf(old.effect, key), aspectOf(now.effect, key)];
      const [first] = before === after ? [] : differences(before, after, 'exact', key);
      if (!first) continue;
      const { path, expected, actual } = first;
      const rises = expected instanceof Decimal && actual instanceof Decimal && actual.compare(expected) > 0;
      const isWhole = /^(canProceed|price|total|shown)$/.test(key);
      const text = (): string =>
        `has ${code(path)} ${shown(actual)} now, and before it had ${shown(expected)}`;
      // A rate that gives no estimate is all that there is of the price.
      const isMoney = now.effect.kind === 'rate' && !now.effect.price && key.startsWith('rate');
      return {
        change: isMoney ? 'money' : change,
        sort: `${path.replace(/\[\d+\]/g, '')} ${change === 'money' && rises}`,
        text: isWhole ? summaries : text,
      };
    }
  }
  return undefined;
}

function aspectOf(effect: Effect, key: string): Value {
  if (effect.kind === 'reservation' && key === 'reservation') return bookingValue(effect.reservation);
  const value = rounded(effectValue(effect[key as keyof Effect]));
  if (key !== 'approvers' || !(value instanceof List)) return value;
  return new List(value.toArray().sort((a, b) => (show(a) < show(b) ? -1 : 1)));
}

/** What a script can change about a booking. */
function bookingValue(booking: Dict): Value {
  const [start, end, note, purpose] = ['start', 'end', 'note', 'purpose'].map((key) => booking.get(key));
  const parts = partsOf(booking).map((part) =>
    Dict.of({ reservable: part.get('reservable'), units: part.get('units'), rate_id: part.get('rate_id') }),
  );
  return Dict.of({ start, end, note, purpose, reservables: new List(parts) });
}

/** The order of two divisions shows in the 28th digit, which is no difference to anyone. */
function rounded(value: Value): Value {
  if (value instanceof Decimal) return value.exponent < -15 ? value.roundedHalfUp(15).normalized() : value;
  if (value instanceof List) return new List(value.toArray().map(rounded));
  return value instanceof Dict
    ? Dict.from(value.entries().map(([key, item]) => [key, rounded(item)]))
    : value;
}

function endingOf({ outcomes }: CaseResult): Value {
  const last = outcomes.at(-1);
  return last && 'value' in last ? new List([last.kind, rounded(last.value)]) : null;
}

function shown(value: Value | undefined): string {
  return value === undefined ? 'absent' : code(show(value, 80));
}

/** `costs 180.00`, or in the past `cost 180.00`. */
function summaryOf(result: CaseResult, isPast = false): string {
  const verb = (present: string, past: string): string => (isPast ? past : present);
  const { effect, problems, outcomes } = result;
  const price = priceOf(result);
  if (hasFailed(result)) {
    const cause =
      crashOf(result)?.message ?? problems.find(({ severity }) => severity === 'error')?.message ?? '';
    return `${verb('fails', 'failed')} (${abridged(cause, 160).replace(/\.$/, '')})`;
  }
  if (price) return `${verb('costs', 'cost')} ${moneyText(price)}`;
  if (effect?.kind === 'reservation') {
    const why = effect.conflict ? ` with ${code(abridged(effect.conflict, 100))}` : '';
    return `${verb('is', 'was')} ${effect.canProceed ? 'allowed' : `blocked${effect.decidedBy ? ` by ${effect.decidedBy}` : ''}${why}`}`;
  }
  const last = outcomes.at(-1);
  if (effect || !last || !('value' in last))
    return `${verb('gives', 'gave')} "${effect ? effectLines(effect, PLAIN)[0] : ''}"`;
  return `${verb('returns', 'returned')} ${code(returnedText(last.kind, show(last.value, 80)))}`;
}
