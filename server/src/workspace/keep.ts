// Decides which bookings of a search become cases, and what each expects.
import type { Case } from '../fixtures/case';
import { casesOf } from '../fixtures/cases';
import { EMPTY, withKeys } from '../fixtures/dicts';
import { encode, exactMomentText } from '../fixtures/encode';
import { SAMPLE_FIXTURE, type Fixture } from '../fixtures/fixture';
import { caseEdits, newFixtureText, type NewCase } from '../fixtures/additions';
import { parseJson } from '../fixtures/json';
import { layoutOf } from '../fixtures/json-edits';
import { asWritten, isSameSituation, smallestOverrides } from '../fixtures/smallest';
import type { Example, Exploration, Finding } from '../search/exploration';
import { priceOf } from '../simulation/effects/price';
import { crashOf, failedOther, simulator, type CaseResult } from '../simulation/simulate';
import { updateFor } from '../simulation/testing/record';
import type { TextEdit } from '../text/span';
import { Decimal } from '../values/decimal';
import { Dict } from '../values/dict';
import type { CaseChoice } from '../views/choice';
import type { LoadedScript } from './load';

/** A booking to keep as a case. */
export interface Kept extends Example {
  readonly expect: Dict;
}

/** Cases that fail until the script is mended. None if a case of the script's fixtures fails for this fault. */
export function casesForFinding(script: LoadedScript, finding: Finding): Kept[] {
  const simulate = simulator(script.checked);
  const results = finding.examples.map(({ subject }) => simulate(subject));
  const [first, last] = [results[0], results.at(-1)];
  if (!first || !last) return [];
  if (testedCases(script).some((subject) => failsAlike(simulate(subject), last, finding.code))) return [];
  const leastPrices: Readonly<Record<string, Decimal | undefined>> = {
    'negative-price': Decimal.whole(0),
    'price-drop': priceOf(first),
  };
  const least = leastPrices[finding.code];
  return finding.examples.map((example, index) => ({
    ...example,
    expect: least && index === results.length - 1 ? Dict.of({ min_price: least }) : EMPTY,
  }));
}

/** Passing cases for the branches that no case takes yet, with their results. */
export function casesForCover(script: LoadedScript, { cover }: Exploration): Kept[] {
  return withResults(script, cover(testedCases(script)));
}

/** The booking with its result, unless it is a case already. One that crashes fails until the script is mended. */
export function casesForExample(script: LoadedScript, example: Example): Kept[] {
  const isKept = testedCases(script).some((subject) => isSameSituation(subject, example.subject));
  return isKept ? [] : withResults(script, [example]);
}

export function withResults({ checked }: LoadedScript, examples: readonly Example[]): Kept[] {
  const simulate = simulator(checked);
  return examples.map((example) => {
    const update = updateFor(simulate({ ...example.subject, expect: EMPTY }), checked.lines);
    return { ...example, expect: typeof update === 'string' ? EMPTY : update.expect };
  });
}

/** The edits to a fixture's own file that add these, which were found from it. */
export function keepingEdits(script: LoadedScript, fixture: Fixture, kept: readonly Kept[]): TextEdit[] {
  return caseEdits(fixture, newCases(script, fixture, kept));
}

/** A new fixture that holds these, which were found from the sample. */
export function keepingText(script: LoadedScript, kept: readonly Kept[]): string {
  const now = kept[0]?.top.now;
  const file = parseJson({ name: 'fixture', text: JSON.stringify({ now: now && exactMomentText(now) }) });
  return newFixtureText(now, newCases(script, { ...SAMPLE_FIXTURE, files: [file] }, kept));
}

/** For opening a booking in the form: what it would set as a case of the fixture that it was found from. */
export function choiceOf(script: LoadedScript, example: Example): CaseChoice {
  const { name, subject, top } = example;
  const fixture = script.fixtures().find((each) => each.name === top.fixture) ?? SAMPLE_FIXTURE;
  const [{ overrides = EMPTY } = {}] = newCases(script, fixture, [{ ...example, expect: EMPTY }]);
  const values = asWritten(withKeys(overrides, { now: subject.now }), subject);
  return { name, fixture: top.fixture, text: encode(values, layoutOf(''), '') };
}

function newCases(script: LoadedScript, fixture: Fixture, kept: readonly Kept[]): NewCase[] {
  return kept.flatMap(({ name, subject, top, expect }) => {
    const { zone } = subject.now;
    const timezone = zone.name === top.now.zone.name ? undefined : zone.name;
    const own = parseJson({ name, text: JSON.stringify({ timezone }) });
    // Times such as "tomorrow" in the file count from the new case's own `now`.
    return casesAt(script, { ...fixture, cases: new Map([[name, [own]]]) }, exactMomentText(subject.now)).map(
      (base) => ({
        name,
        subject,
        expect,
        overrides: withKeys(smallestOverrides(subject, base), { timezone }),
      }),
    );
  });
}

/** As `sneq test` would run them, whatever `--now` says. */
function testedCases(script: LoadedScript): Case[] {
  return script.fixtures().flatMap((fixture) => casesAt(script, fixture));
}

function casesAt(
  { checked: { kind, actualUsage }, config, neighbours }: LoadedScript,
  fixture: Fixture,
  now?: string,
): Case[] {
  return casesOf(fixture, { kind, actualUsage, config, now, clock: Date.now(), neighbours });
}

function failsAlike(result: CaseResult, found: CaseResult, code: string): boolean {
  const [own, other] = [failedOther(result), failedOther(found)];
  if (own ?? other) return own?.script === other?.script && own?.outcome.at === other?.outcome.at;
  const endsAlike = result.outcomes.at(-1)?.at.start === found.outcomes.at(-1)?.at.start;
  if (code === 'crash') return endsAlike && crashOf(result) !== undefined;
  if (code === 'negative-price' || code === 'price-drop') {
    const [least, price] = [result.case.expect.get('min_price'), priceOf(result)];
    const isTooLow = least instanceof Decimal && price !== undefined && price.compare(least) < 0;
    return (
      endsAlike &&
      isTooLow &&
      (code === 'negative-price' ? price.isNegative : least.compare(Decimal.whole(0)) !== 0)
    );
  }
  const errorIn = ({ problems }: CaseResult): string | undefined =>
    problems.find(({ severity }) => severity === 'error')?.code;
  return errorIn(result) === errorIn(found) && (endsAlike || code === 'conflict-loop');
}
