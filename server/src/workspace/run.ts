import { check } from '../checker/check';
import type { Case } from '../fixtures/case';
import { casesOf } from '../fixtures/cases';
import type { Config } from '../fixtures/config';
import { SAMPLE_FIXTURE, type Fixture } from '../fixtures/fixture';
import type { Recording } from '../interpreter/recording';
import type { Kind } from '../platform/kinds';
import { type CaseResult, simulator } from '../simulation/simulate';
import type { ScriptRun } from '../simulation/text/report';
import { resultsGuard } from '../text/guard';
import { code, didYouMean, listed } from '../text/phrases';
import { closest } from '../text/spelling';
import { Unusable } from '../text/unusable';
import { configFor } from './config';
import { displayName } from './files';
import { caseNamesIn, fixturesFor, readFixture } from './fixtures';
import { missedFixtureProblems } from './stray-fixtures';

export interface RunRequest {
  /** The script, saved or not. */
  readonly text: string;
  /** Where to look for fixtures and sneq.json. An untitled script has none, and runs on the sample. */
  readonly path?: string;
  /** A fixture's path, in place of those beside the script. */
  readonly fixture?: string;
  /** Only the cases with this name. */
  readonly caseName?: string;
  /** In place of the fixtures' `now`. */
  readonly now?: string;
  readonly kind?: Kind;
}

const MOST_NAMES_LISTED = 20;

export interface PreparedRun extends Omit<ScriptRun, 'results'> {
  readonly config: Config;
  readonly cases: readonly Case[];
}

/** Runs a script on its cases, and keeps every result. `record` gives the recording for each. Throws `Unusable`. */
export function runScript(request: RunRequest, record?: () => Recording): ScriptRun<CaseResult[]> {
  const { name, checked, cases } = prepareRun(request);
  const simulate = simulator(checked);
  const requireRoom = resultsGuard(name);
  const results = cases.map((subject) => {
    requireRoom();
    return simulate(subject, record?.());
  });
  return { name, checked, results };
}

/** Checks the script and reads its cases. Throws `Unusable`. */
export function prepareRun({ text, path, fixture, caseName, now, kind }: RunRequest): PreparedRun {
  const config = configFor(path);
  const checked = check(text, { fileName: path, kind, config });
  const found = fixture === undefined ? fixturesFor(path) : [readFixture(fixture)];
  const fixtures = found.length > 0 ? found : [SAMPLE_FIXTURE];
  const setting = { kind: checked.kind, actualUsage: checked.actualUsage, config, now, clock: Date.now() };
  const chosen = caseName === undefined ? fixtures : withOnlyCase(fixtures, caseName);
  const missed = found.length === 0 && path !== undefined ? missedFixtureProblems(path) : [];
  const cases = chosen
    .flatMap((each) => casesOf(each, setting))
    .map((each) => ({ ...each, problems: [...missed, ...each.problems] }));
  return { name: path === undefined ? 'untitled' : displayName(path), checked, config, cases };
}

function withOnlyCase(fixtures: readonly Fixture[], name: string): Fixture[] {
  const chosen = fixtures.flatMap((fixture) => {
    const layers = fixture.cases.get(name);
    return layers ? [{ ...fixture, cases: new Map([[name, layers]]) }] : [];
  });
  if (chosen.length > 0) return chosen;
  const names = caseNamesIn(fixtures);
  const choices = names.length > MOST_NAMES_LISTED ? '' : ` Choose ${listed(names.map(code), 'or')}.`;
  throw new Unusable(`There is no case named ${code(name)}.${didYouMean(closest(name, names)) || choices}`);
}
