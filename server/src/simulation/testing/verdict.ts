import type { Finished } from '../../interpreter/outcome';
import type { Lines } from '../../text/lines';
import { code, didYouMean } from '../../text/phrases';
import { closest } from '../../text/spelling';
import { Decimal } from '../../values/decimal';
import { Dict } from '../../values/dict';
import { show } from '../../values/print';
import type { Value } from '../../values/value';
import { effectValue } from '../effects/effect';
import { priceOf } from '../effects/price';
import { type CaseResult, crashOf } from '../simulate';
import { valueText } from '../text/value';
import { differences, type Difference } from './difference';

/** One reason why a case fails. */
export interface Failure {
  readonly message: string;
  /** The script's line that crashed or returned. */
  readonly line?: number;
  readonly differences: readonly Difference[];
  /** The two results in full, where one is an `Exception` and the other is not. */
  readonly contrast?: Contrast;
}

export interface Contrast {
  readonly expected: string;
  readonly actual: string;
}

const SHOWN_LENGTH = 200;

/** Compares a result with its case's `expect`. The case passes if there are no failures. */
export function failuresOf(result: CaseResult, lines: Lines): Failure[] {
  const { outcomes, problems, case: subject } = result;
  const [first] = outcomes;
  const line = lines.lineAt(first.at.start);
  if (first.kind === 'invalid') return [failure(`The script cannot run: ${first.message}`, line)];

  const wanted = subject.expect.get('crash');
  const crash = crashOf(result);
  const isWanted = typeof wanted === 'string' && crash?.message.includes(wanted) === true;
  const errors = problems
    .filter(({ severity, code }) => severity === 'error' && !(isWanted && code === 'later-crash'))
    .map((problem) => failure(`${problem.message} [${problem.code}]`, problem.line));
  if (isWanted) return [...errors, ...effectFailures(result)];

  if (wanted !== undefined) {
    const instead = crash ? `the message was: ${crash.message}` : 'the script did not crash.';
    const message = `Expected a crash that says ${shown(wanted)}, but ${instead}`;
    return [failure(message, lines.lineAt((crash ?? first).at.start)), ...errors];
  }
  if (first.kind === 'crashed') return [failure(`The script crashed: ${first.message}`, line), ...errors];
  const mismatches = resultFailures(subject.expect, first).map((each) => ({ ...each, line }));
  return [...errors, ...mismatches, ...effectFailures(result), ...priceFailures(result, line)];
}

function priceFailures(result: CaseResult, line: number): Failure[] {
  const [least, price] = [result.case.expect.get('min_price'), priceOf(result)];
  if (!(least instanceof Decimal) || (price && price.compare(least) >= 0)) return [];
  const actual = price ? `it is ${shown(price)}` : 'this run has none';
  return [failure(`Expected a price of at least ${shown(least)}, but ${actual}.`, line)];
}

/** The key of `expect` that describes the whole of such an outcome. */
export function exactKey({ kind }: Finished): 'returns' | 'exception' {
  return kind === 'returned' ? 'returns' : 'exception';
}

function resultFailures(expect: Dict, outcome: Finished): Failure[] {
  const key = ['returns', 'exception', 'includes'].find((each) => expect.has(each));
  if (key === undefined) return [];
  const expected = expect.get(key) ?? null;
  if (key !== 'includes' && key !== exactKey(outcome)) {
    const wanted = resultText(key, expected);
    const message = `Expected ${wanted}, but the script returned ${resultText(exactKey(outcome), outcome.value)}.`;
    const contrast = {
      expected: wholeText(key, expected),
      actual: wholeText(exactKey(outcome), outcome.value),
    };
    return [{ ...failure(message), contrast }];
  }
  const found = differences(expected, outcome.value, key === 'includes' ? 'some-keys' : 'exact', 'result');
  return mismatch('The result is not the expected one.', found);
}

function effectFailures({ case: { expect }, effect }: CaseResult): Failure[] {
  const expected = expect.get('effect');
  if (!(expected instanceof Dict)) return [];
  const actual = effect && effectValue(effect);
  if (!(actual instanceof Dict)) return [failure('The case expects an `effect`, but this run has none.')];
  const unknown = expected.keys().find((key) => !actual.has(key));
  const advice = unknown === undefined ? '' : didYouMean(closest(unknown, actual.keys()));
  const source =
    effect?.kind === 'reservation' && effect.decidedBy ? ` The verdict came from ${effect.decidedBy}.` : '';
  const found = differences(expected, actual, 'some-keys', 'effect');
  return mismatch(`What QReserve would do is not what was expected.${advice}${source}`, found);
}

function mismatch(message: string, found: readonly Difference[]): Failure[] {
  return found.length > 0 ? [{ message, differences: found }] : [];
}

function failure(message: string, line?: number): Failure {
  return { message, line, differences: [] };
}

function resultText(key: string, value: Value): string {
  return key === 'exception' ? code(`Exception(${show(value, SHOWN_LENGTH)})`) : shown(value);
}

function wholeText(key: string, value: Value): string {
  return key === 'exception' ? `Exception(${valueText(value)})` : valueText(value);
}

function shown(value: Value): string {
  return code(show(value, SHOWN_LENGTH));
}
