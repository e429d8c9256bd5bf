import { check, type CheckedScript } from '../checker/check';
import type { Case } from '../fixtures/case';
import { casesOf } from '../fixtures/cases';
import type { Fixture } from '../fixtures/fixture';
import { Recording } from '../interpreter/recording';
import { simulator, type CaseResult } from '../simulation/simulate';
import { coverageOf, type Coverage } from '../simulation/testing/coverage';
import { failuresOf, type Failure } from '../simulation/testing/verdict';
import { resultsGuard } from '../text/guard';
import { type Skipped, Unusable } from '../text/unusable';
import { configFor } from './config';
import { displayName, entryAt, realPath } from './files';
import { fixturePaths, readFixture, scriptBeside } from './fixtures';
import { findScripts, readScript } from './scripts';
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
export function testPaths(paths: readonly string[], setting: TestSetting): TestedScript[] {
  const found = findScripts(paths, setting.skipped.add);
  const named = new Set(found);
  const namedFixtures = new Set(
    found.filter(isJson).flatMap((path) => setting.skipped.attempt(() => realPath(path))),
  );
  return scriptsBehind(found, setting.skipped).flatMap((script) =>
    setting.skipped.attempt(() => {
      const fixtures = fixturePaths(script).filter(
        (fixture) => named.has(script) || namedFixtures.has(realPath(fixture)),
      );
      return testScript(script, fixtures, setting);
    }),
  );
}

/** The scripts among the files, and those of the fixtures among them, each once. */
export function scriptsBehind(files: readonly string[], skipped: Skipped): string[] {
  const scripts = files.flatMap((path) => (isJson(path) ? skipped.attempt(() => scriptOf(path)) : [path]));
  return [...new Set(scripts)];
}

function isJson(path: string): boolean {
  return /\.json$/i.test(path);
}

/** The script that a fixture belongs to. Throws `Unusable`. */
export function scriptOf(fixture: string): string {
  const name = displayName(fixture);
  if (!entryAt(fixture)) throw new Unusable(`${name} does not exist.`);
  const script = scriptBeside(fixture);
  if (script !== undefined) return script;
  throw new Unusable(belongsToNoScript(fixture));
}

/** A script that is ready to be tested, on any of its cases. */
export interface Tester {
  readonly name: string;
  readonly checked: CheckedScript;
  /** Throws `Unusable`. */
  casesOf(fixture: Fixture, clock: number): Case[];
  test(subject: Case): TestedCase;
  /** Of the cases tested so far. */
  coverage(): Coverage;
}

/** Throws `Unusable`. */
export function testerOf(path: string): Tester {
  const { name, text } = readScript(path);
  const config = configFor(path);
  const checked = check(text, { fileName: path, config });
  const { kind, actualUsage, lines } = checked;
  const simulate = simulator(checked);
  const recording = new Recording(0);
  return {
    name,
    checked,
    casesOf: (fixture, clock) => casesOf(fixture, { kind, actualUsage, config, clock }),
    test(subject) {
      const start = performance.now();
      const result = simulate(subject, recording);
      return { result, failures: failuresOf(result, lines), seconds: (performance.now() - start) / 1000 };
    },
    coverage: () => coverageOf(checked, recording),
  };
}

function testScript(path: string, fixtureFiles: readonly string[], setting: TestSetting): TestedScript {
  const tester = testerOf(path);
  const { name, checked } = tester;
  const fixtures = fixtureFiles.flatMap((file) =>
    setting.skipped.attempt(() => {
      const fixture = readFixture(file);
      const subjects = tester.casesOf(fixture, setting.clock);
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
