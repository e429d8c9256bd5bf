import { fromUnixSeconds, readMoment } from '../../fixtures/time-text/moment';
import { asSeen } from '../../text/unseen';
import { DateTime } from '../../values/datetime';
import { Dict } from '../../values/dict';
import { List } from '../../values/list';
import { quoted } from '../../values/print';
import { asDecimal, type Value } from '../../values/value';

/** With `some-keys`, a dict at any depth may have more keys than the expected one. A list never has more items. */
export type Match = 'exact' | 'some-keys';

export interface Difference {
  /** As a script would index it: `result['items'][0]`. */
  readonly path: string;
  /** `undefined` on the side that lacks the key or the item. */
  readonly expected: Value | undefined;
  readonly actual: Value | undefined;
}

/** The innermost parts that differ. None if the two match. `root` starts each path. */
export function differences(expected: Value, actual: Value, match: Match, root = ''): Difference[] {
  const found: Difference[] = [];
  const steps: (string | number)[] = [];
  const compareAt = (step: string | number, wanted: Value | undefined, got: Value | undefined): void => {
    steps.push(step);
    compare(wanted, got);
    steps.pop();
  };
  const compare = (wanted: Value | undefined, got: Value | undefined): void => {
    if (wanted instanceof Dict && got instanceof Dict) {
      for (const [key, item] of wanted.entries()) compareAt(key, item, got.get(key));
      if (match === 'some-keys') return;
      for (const [key, item] of got.entries()) if (!wanted.has(key)) compareAt(key, undefined, item);
    } else if (wanted instanceof List && got instanceof List) {
      const length = Math.max(wanted.length, got.length);
      for (let index = 0; index < length; index++) compareAt(index, wanted.at(index), got.at(index));
    } else if (!isSameScalar(wanted, got)) {
      const path = steps.map((step) => `[${typeof step === 'string' ? quoted(step) : step}]`).join('');
      found.push({ path: root + path, expected: wanted, actual: got });
    }
  };
  compare(expected, actual);
  return found;
}

/** Whether only characters that cannot be seen set the two sides apart. */
export function looksTheSame({ expected, actual }: Difference): boolean {
  return typeof expected === 'string' && typeof actual === 'string' && asSeen(expected) === asSeen(actual);
}

/** The nearest thing to `expected` that `actual` matches. It is made of the very parts of `expected` that match already. */
export function amended(expected: Value | undefined, actual: Value, match: Match): Value {
  if (expected === undefined) return actual;
  if (differences(expected, actual, match).length === 0) return expected;
  if (expected instanceof Dict && actual instanceof Dict) {
    const shared = expected.keys().filter((key) => actual.has(key));
    // An expectation left with no key would pass whatever happened.
    const keys = match === 'some-keys' && shared.length > 0 ? shared : actual.keys();
    return Dict.from(keys.map((key) => [key, amended(expected.get(key), actual.get(key) ?? null, match)]));
  }
  if (expected instanceof List && actual instanceof List) {
    // A new item is described by the same keys as the one before it.
    const model = (index: number): Value | undefined =>
      expected.at(index) ?? (match === 'some-keys' ? expected.at(expected.length - 1) : undefined);
    return new List(actual.toArray().map((item, index) => amended(model(index), item, match)));
  }
  return actual;
}

function isSameScalar(expected: Value | undefined, actual: Value | undefined): boolean {
  const number = asDecimal(expected);
  if (!(actual instanceof DateTime))
    return number ? asDecimal(actual)?.compare(number) === 0 : expected === actual;
  const written = number ? fromUnixSeconds(number.toString(), actual.zone) : expected;
  const moment = typeof expected === 'string' ? readMoment(expected, { zone: actual.zone }) : written;
  return moment instanceof DateTime && moment.toMillis() === actual.toMillis();
}
