// The one way from a script to its cases.
import { check, type CheckedScript } from '../checker/check';
import type { Case } from '../fixtures/case';
import { casesOf } from '../fixtures/cases';
import type { Config } from '../fixtures/config';
import { SAMPLE_FIXTURE, type Fixture } from '../fixtures/fixture';
import type { Neighbours } from '../fixtures/other-scripts';
import type { ValueSetting } from '../fixtures/settings';
import type { Kind } from '../platform/kinds';
import { code, didYouMean, listed } from '../text/phrases';
import { closest } from '../text/spelling';
import { Unusable } from '../text/unusable';
import { configFor } from './config';
import type { Files } from './files';
import { caseNamesIn, fixturesFor, readFixture } from './fixtures';
import { neighboursOf } from './neighbours';
import { oneBooking } from './one-booking';
import { readScript } from './scripts';
import { missedFixtureProblems } from './stray-fixtures';

export type ScriptRequest = {
  /** In place of the script's own. */
  readonly kind?: Kind;
  /** In place of the nearest sneq.json. */
  readonly config?: Config;
  /** In place of the path, for the kind that a name such as `a.rate.sneq` gives. */
  readonly fileName?: string;
  /** The path of a version that it is compared with, which is therefore not among its `other_scripts`. */
  readonly otherVersion?: string;
  /** A fixture's path, in place of those beside the script. */
  readonly fixture?: string;
  /** Only the cases with this name. */
  readonly caseName?: string;
  /** With these, `cases` gives one booking: the first fixture's top level, or `caseName`, with these values. */
  readonly settings?: readonly ValueSetting[];
  /** In place of the fixtures' `now`. */
  readonly now?: string;
  /** In place of the real time, for every fixture that sets no `now`. */
  readonly clock?: number;
} & (
  | { readonly path: string; readonly text?: string }
  /** An untitled script has no fixtures and no sneq.json. */
  | { readonly path?: string; readonly text: string }
);

/** Fixtures are read when asked for, so a broken one stops only what needs it. Each function throws `Unusable`. */
export interface LoadedScript {
  readonly name: string;
  readonly checked: CheckedScript;
  readonly config: Config;
  readonly neighbours: Neighbours;
  readonly fixtures: () => Fixture[];
  readonly casesOf: (fixture: Fixture) => Case[];
  /** Those of its fixtures, or else of the built-in sample. */
  readonly cases: () => Case[];
}

const MOST_NAMES_LISTED = 20;

/** Checks a script under its settings. Without `text`, it is read from `path`. Throws `Unusable`. */
export function loadScript(files: Files, request: ScriptRequest): LoadedScript {
  const { path, fileName = path, kind, fixture, caseName, settings, now, clock = Date.now() } = request;
  const text = request.text ?? readScript(files, path ?? '').text;
  const config = request.config ?? configFor(files, path);
  const checked = check(text, { fileName, kind, config });
  const neighbours = neighboursOf(files, path, request.otherVersion);
  const setting = { kind: checked.kind, actualUsage: checked.actualUsage, config, now, clock, neighbours };
  const script: LoadedScript = {
    name: path === undefined ? 'untitled' : files.paths.displayName(path),
    checked,
    config,
    neighbours,
    fixtures: () => (fixture === undefined ? fixturesFor(files, path) : [readFixture(files, fixture)]),
    casesOf: (each) => casesOf(each, setting),
    cases() {
      const found = script.fixtures();
      const fixtures = found.length > 0 ? found : [SAMPLE_FIXTURE];
      const chosen = caseName === undefined ? fixtures : withOnlyCase(fixtures, caseName);
      const missed = found.length === 0 && path !== undefined ? missedFixtureProblems(files, path) : [];
      const cases = settings
        ? oneBooking(chosen[0] ?? SAMPLE_FIXTURE, caseName, settings, setting)
        : chosen.flatMap(script.casesOf);
      return cases.map((each) => ({ ...each, problems: [...missed, ...each.problems] }));
    },
  };
  return script;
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
