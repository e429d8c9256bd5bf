import type { Colors } from 'picocolors/types';
import type { UpdatedFixture, UpdatedTests } from '../host/update';
import { failureText } from '../simulation/testing/failure-text';
import { indented } from '../simulation/text/layout';
import { problemText } from '../simulation/text/report';
import { counted, listed } from '../text/phrases';
import { jsonListParts } from '../values/json';
import type { TestedCase, TestedScript } from '../workspace/test';
import { colorsFor } from './output';

export interface TestReport extends UpdatedTests {
  /** Why some files could not be used. */
  readonly skipped: readonly string[];
}

export function casesIn({ fixtures }: TestedScript): TestedCase[] {
  return fixtures.flatMap(({ cases }) => cases);
}

/** In parts, as the differences of one case may be very large. */
export function* jsonTests({ scripts, updated, unrecorded }: TestReport): Generator<string> {
  const tests = scripts.flatMap((script) => casesIn(script).map((tested) => ({ script, ...tested })));
  yield* jsonListParts(tests, ({ script, result: { case: subject, problems }, failures }) => ({
    script: script.name,
    fixture: subject.fixture,
    case: subject.name,
    status: failures.length > 0 ? 'failed' : 'passed',
    failures: failures.map(({ message, line, differences }) => ({ message, line, differences })),
    problems,
    updated: updated.get(subject.fixture ?? '')?.cases.has(subject.name) || undefined,
    notUpdated: unrecorded.get(subject),
  }));
  yield '\n';
}

export function textTests(report: TestReport): string {
  const colors = colorsFor(process.stdout);
  const lines = report.scripts.flatMap((script) => scriptLines(script, report, colors));
  const ending = [...[...report.updated].map(updateText), ...summary(report, colors)];
  return [...lines, ...(ending.length > 0 ? ['', ...ending] : [])].map((line) => `${line}\n`).join('');
}

function scriptLines(script: TestedScript, { unrecorded }: TestReport, colors: Colors): string[] {
  if (!script.hasFixture)
    return [`${colors.bold(script.name)}: ${colors.yellow('not tested')}, as it has no fixture`];
  const cases = casesIn(script);
  if (cases.length === 0) return [];
  // Once each, because a slip at the top of a fixture is in every case.
  const warnings = new Set(
    cases
      .flatMap(({ result }) => result.problems)
      .filter(({ severity }) => severity !== 'error')
      .map((problem) => problemText(problem, colors)),
  );
  // A script that cannot start fails every case in the same way.
  const details = (script.checked.refusal ? cases.slice(0, 1) : cases).flatMap(({ result, failures }) => {
    const reason = unrecorded.get(result.case);
    const reasons = failures.map((failure) => failureText(failure, script.name, colors));
    if (reason !== undefined) reasons.push(`Not updated. ${reason}`);
    if (reasons.length === 0) return [];
    const heading = `${colors.red('FAILED')} ${colors.bold(result.case.name)} ${colors.dim(`(${result.case.fixture})`)}`;
    return [`${heading}\n${indented(reasons.join('\n'))}`];
  });
  return [`${colors.bold(script.name)}: ${tally(cases, colors)}`, ...[...warnings, ...details].map(indented)];
}

function updateText([name, { cases, pinnedNow }]: [string, UpdatedFixture]): string {
  const changes = [
    ...(cases.size > 0 ? [`recorded ${counted(cases.size, 'result')}`] : []),
    ...(pinnedNow ? ['set `now` to the time of this run'] : []),
  ];
  return `Updated ${name}: ${listed(changes, 'and')}.`;
}

function summary({ scripts, skipped }: TestReport, colors: Colors): string[] {
  const cases = scripts.flatMap(casesIn);
  if (cases.length === 0) return [];
  const unchecked = cases.filter(isUnchecked).length;
  const gaps = skipped.length > 0 ? ` ${counted(skipped.length, 'file')} could not be used.` : '';
  const advice = `With no \`expect\`, ${counted(unchecked, 'case')} only had to run without an error. \`sneq test --update\` records results.`;
  return [
    `Ran ${counted(cases.length, 'case')}: ${tally(cases, colors)}.${gaps}`,
    ...(unchecked > 0 ? [advice] : []),
  ];
}

function isUnchecked({ result, failures }: TestedCase): boolean {
  return result.case.expect.size + failures.length === 0;
}

function tally(cases: readonly TestedCase[], { green, red, yellow }: Colors): string {
  const failed = cases.filter(({ failures }) => failures.length > 0).length;
  const unchecked = cases.filter(isUnchecked).length;
  const passed = cases.length - failed - unchecked;
  return [
    ...(passed > 0 ? [green(`${passed} passed`)] : []),
    ...(unchecked > 0 ? [yellow(`${unchecked} with no expectation`)] : []),
    ...(failed > 0 ? [red(`${failed} failed`)] : []),
  ].join(', ');
}
