import type { CheckedScript } from '../checker/check';
import type { Case } from '../fixtures/case';
import type { Fixture } from '../fixtures/fixture';
import { Recording } from '../interpreter/recording';
import { simulator, type CaseResult } from '../simulation/simulate';
import { coverageOf, type Coverage } from '../simulation/testing/coverage';
import { failuresOf, type Failure } from '../simulation/testing/verdict';
import { resultsGuard } from '../text/guard';
import { type Skipped, Unusable } from '../text/unusable';
import type { Files } from './files';
import { fixturePaths, readFixture, scriptBeside } from './fixtures';
import { loadScript } from './load';
import { findScripts } from './scripts';
import { belongsToNoScript } from './stray-fixtures';

export interface TestedScript {
  readonly name: string;
  readonly checked: CheckedScript;
  /** Whether it has a fixture, usable or not. */
  readonly hasFixture: boolean;
  readonly fixtures: readonly { readonly fixture: Fixture; readonly cases: readonly TestedCase[] }[];
  readonly coverage: Coverage;
}

export interface TestedCase {
  readonly result: CaseResult;
  readonly failures: readonly Failure[];
  readonly seconds: number;
}

export interface TestSetting {
  /** The real time, for every fixture that sets no `now`. */
  readonly clock: number;
  /** Takes what could not be used. The other tests still run. */
  readonly skipped: Skipped;
  /** Called before each case, with how many of its fixture's cases are done. */
  readonly progress: (fixture: string, done: number, total: number) => void;
}

/** Tests the scripts and fixtures named, and every script inside the folders named. */
export function testPaths(files: Files, paths: readonly string[], setting: TestSetting): TestedScript[] {
  const found = findScripts(files, paths, setting.skipped.add);
  const named = new Set(found);
  const namedFixtures = new Set(
    found.filter(isJson).flatMap((path) => setting.skipped.attempt(() => files.realPath(path))),
  );
  return scriptsBehind(files, found, setting.skipped).flatMap((script) =>
    setting.skipped.attempt(() => {
      const fixtures = fixturePaths(files, script).filter(
        (fixture) => named.has(script) || namedFixtures.has(files.realPath(fixture)),
      );
      return testScript(files, script, fixtures, setting);
    }),
  );
}

/** The scripts among the files, and those of the fixtures among them, each once. */
export function scriptsBehind(files: Files, paths: readonly string[], skipped: Skipped): string[] {
  const scripts = paths.flatMap((path) =>
    isJson(path) ? skipped.attempt(() => scriptOf(files, path)) : [path],
  );
  return [...new Set(scripts)];
}

function isJson(path: string): boolean {
  return /\.json$/i.test(path);
}

/** The script that a fixture belongs to. Throws `Unusable`. */
export function scriptOf(files: Files, fixture: string): string {
  const name = files.paths.displayName(fixture);
  if (!files.entryAt(fixture)) throw new Unusable(`${name} does not exist.`);
  const script = scriptBeside(files, fixture);
  if (script !== undefined) return script;
  throw new Unusable(belongsToNoScript(files, fixture));
}

/** Tests cases of one script, and gathers their coverage. */
export interface Tester {
  test(subject: Case): TestedCase;
  /** Of the cases tested so far. */
  coverage(): Coverage;
}

export function testerOf(checked: CheckedScript): Tester {
  const simulate = simulator(checked);
  const recording = new Recording(0);
  return {
    test(subject) {
      const start = performance.now();
      const result = simulate(subject, recording);
      return {
        result,
        failures: failuresOf(result, checked.lines),
        seconds: (performance.now() - start) / 1000,
      };
    },
    coverage: () => coverageOf(checked, recording),
  };
}

function testScript(
  files: Files,
  path: string,
  fixtureFiles: readonly string[],
  setting: TestSetting,
): TestedScript {
  const { name, checked, casesOf } = loadScript(files, { path, clock: setting.clock });
  const tester = testerOf(checked);
  const fixtures = fixtureFiles.flatMap((file) =>
    setting.skipped.attempt(() => {
      const fixture = readFixture(files, file);
      const subjects = casesOf(fixture);
      const requireRoom = resultsGuard(fixture.name ?? name);
      const cases = subjects.map((subject, done) => {
        requireRoom();
        setting.progress(fixture.name ?? name, done, subjects.length);
        return tester.test(subject);
      });
      return { fixture, cases };
    }),
  );
  return { name, checked, hasFixture: fixtureFiles.length > 0, fixtures, coverage: tester.coverage() };
}
