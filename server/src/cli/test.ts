import { DISK } from '../host/disk';
import { loadBuiltParser } from '../host/parser';
import { updatePaths } from '../host/update';
import { watch } from '../host/watch';
import { writeReport } from '../host/write';
import { Skipped } from '../text/unusable';
import type { Files } from '../workspace/files';
import { mainFixturePath } from '../workspace/fixtures';
import { strayFixtureWarnings } from '../workspace/stray-fixtures';
import { testPaths } from '../workspace/test';
import { EXIT, printFailure, printParts, printWarning, type ExitStatus } from './output';
import { coverageTable, lcov } from './test-coverage';
import { casesIn, jsonTests, textTests, type TestReport } from './test-formats';
import { junitTests } from './test-junit';
import { Progress } from './progress';
import { expandPaths } from './wildcards';

const FORMATS = { text: textTests, json: jsonTests, junit: junitTests };

const SCRIPT_OR_FIXTURE = /\.(sneq|fixture\.json)$/i;

export interface TestOptions {
  readonly update?: boolean;
  readonly coverage?: boolean;
  readonly lcov?: string;
  readonly watch?: boolean;
  readonly format: keyof typeof FORMATS;
}

export async function testCommand(paths: readonly string[], options: TestOptions): Promise<ExitStatus> {
  await loadBuiltParser();
  if (!options.watch) return testOnce(DISK, paths, options);
  return watch(async (files) => {
    await testOnce(files, paths, options);
    process.stderr.write('\nWaiting for a file to change. Press Ctrl+C to stop.\n\n');
  });
}

async function testOnce(files: Files, typed: readonly string[], options: TestOptions): Promise<ExitStatus> {
  const skipped = new Skipped();
  const paths = expandPaths(files, typed, SCRIPT_OR_FIXTURE, skipped);
  const progress = new Progress(process.stderr);
  const setting = {
    clock: Date.now(),
    skipped,
    progress: (fixture: string, done: number, total: number): void =>
      progress.show(`Testing case ${done + 1} of ${total} in ${fixture}`),
  };
  const tests = options.update
    ? updatePaths(files, paths, setting)
    : { scripts: testPaths(files, paths, setting), updated: new Map(), unrecorded: new Map() };
  progress.clear();

  const { lcov: lcovPath, format } = options;
  if (lcovPath !== undefined) skipped.attempt(() => writeReport(lcovPath, lcov(tests.scripts)));
  const report: TestReport = { ...tests, skipped: skipped.reasons.map(({ message }) => message) };
  const used = tests.scripts.flatMap(({ fixtures }) => fixtures.map(({ fixture }) => fixture));
  const strays = strayFixtureWarnings(files, paths, used, skipped.add);
  await printParts(FORMATS[format](report));
  // Standard output holds nothing but the JSON or the XML.
  const notes = format === 'text' ? process.stdout : process.stderr;
  if (options.coverage) notes.write(coverageTable(tests.scripts));
  strays.forEach(printWarning);
  skipped.reasons.forEach(printFailure);
  if (skipped.reasons.length > 0) return EXIT.unusable;

  const cases = tests.scripts.flatMap(casesIn);
  if (cases.length === 0) notes.write(noTests(report));
  const passes =
    cases.length > 0 && tests.unrecorded.size === 0 && cases.every(({ failures }) => failures.length === 0);
  return passes ? EXIT.ok : EXIT.scriptFailed;
}

function noTests({ scripts: [first] }: TestReport): string {
  if (!first) return "No tests were found, as there are no scripts here. A script's name ends in .sneq.\n";
  const fixture = mainFixturePath(first.name);
  return `No tests were found. To make one, create ${fixture} with \`{}\` in it, and run \`sneq test --update\`.\n`;
}
