import { basename } from 'node:path';
import type { Case } from '../../fixtures/case';
import type { Coverage } from '../../simulation/testing/coverage';
import { contrastOf, failureText } from '../../simulation/testing/failure-text';
import { indented, PLAIN } from '../../simulation/text/layout';
import { problemText } from '../../simulation/text/report';
import type { Lines } from '../../text/lines';
import { code } from '../../text/phrases';
import { orUnusable, Unusable } from '../../text/unusable';
import { summaryOf } from '../../views/case';
import type { Files } from '../../workspace/files';
import { readFixture } from '../../workspace/fixtures';
import { type LoadedScript, loadScript } from '../../workspace/load';
import { type TestedCase, type Tester, testerOf } from '../../workspace/test';
import { fileAt, lineRange, locationOf } from './locations';
import type { ScriptCoverage, TestRunRequest, TestTarget, Verdict } from './messages';

type Finding = Omit<Verdict, 'index'>;

/** Tells each target's verdict as soon as it is known. Gives the coverage, if that was asked for. */
export function runTests(
  files: Files,
  { targets, coverage }: TestRunRequest,
  tell: (verdict: Verdict) => void,
): ScriptCoverage[] {
  const clock = Date.now();
  const byScript = new Map<string, [number, TestTarget][]>();
  for (const [index, target] of targets.entries()) {
    const group = byScript.get(target.scriptUri) ?? [];
    byScript.set(target.scriptUri, group);
    group.push([index, target]);
  }
  return [...byScript].flatMap(([uri, group]) => {
    const tellEach = (judge: (target: TestTarget) => Finding): void => {
      for (const [index, target] of group) {
        const finding = judge(target);
        tell({ ...finding, index, report: `${titleOf(target)}: ${finding.report}` });
      }
    };
    const script = orUnusable(() => loadScript(files, { path: fileAt(uri), clock }));
    if (script instanceof Unusable) {
      tellEach(() => errored(script));
      return [];
    }
    const tester = testerOf(script.checked);
    tellEach(judgeWith(files, script, tester));
    return coverage ? [{ uri, statements: statementsOf(tester.coverage(), script.checked.lines) }] : [];
  });
}

export function noSuchCase(name: string, fixture: string): Unusable {
  return new Unusable(`${basename(fixture)} has no case named ${code(name)}.`);
}

function judgeWith(files: Files, script: LoadedScript, tester: Tester): (target: TestTarget) => Finding {
  const fixtures = new Map<string, Map<string, Case> | Unusable>();
  const read = (path: string): Map<string, Case> =>
    new Map(script.casesOf(readFixture(files, path)).map((subject) => [subject.name, subject]));
  return ({ scriptUri, fixtureUri, caseName }) => {
    if (fixtureUri === undefined) return skipped('it has no fixture');
    const path = fileAt(fixtureUri);
    const cases = fixtures.get(path) ?? orUnusable(() => read(path));
    fixtures.set(path, cases);
    if (cases instanceof Unusable) return errored(cases);
    if (caseName === undefined) return skipped('no case was chosen');
    const subject = cases.get(caseName);
    if (!subject) return errored(noSuchCase(caseName, path));
    return findingOf(tester.test(subject), scriptUri, script.checked.lines);
  };
}

function findingOf({ result, failures, seconds }: TestedCase, uri: string, lines: Lines): Finding {
  const status = failures.length > 0 ? 'failed' : 'passed';
  const details = [
    ...failures.map((failure) => failureText(failure, basename(fileAt(uri)), PLAIN)),
    ...result.problems
      .filter(({ severity }) => severity !== 'error')
      .map((problem) => problemText(problem, PLAIN)),
  ];
  return {
    status,
    milliseconds: seconds * 1000,
    messages: failures.map((failure) => ({
      text: failure.message,
      location: failure.line === undefined ? undefined : { uri, range: lineRange(lines, failure.line) },
      contrast: contrastOf(failure),
    })),
    result: summaryOf(result),
    report: [
      status === 'passed' && result.case.expect.size === 0 ? 'ran, with no expectation' : status,
      ...details.map(indented),
    ].join('\n'),
  };
}

function errored({ message, place }: Unusable): Finding {
  const messages = [{ text: message, location: place && locationOf(place) }];
  return { status: 'errored', messages, report: `not run. ${message}` };
}

function skipped(reason: string): Finding {
  return { status: 'skipped', messages: [], report: `not tested, as ${reason}` };
}

function titleOf({ scriptUri, caseName }: TestTarget): string {
  return basename(fileAt(scriptUri)) + (caseName === undefined ? '' : ` › ${caseName}`);
}

/** A condition belongs to the last statement that starts on or before its line. */
function statementsOf({ lines: steps, conditions }: Coverage, lines: Lines): ScriptCoverage['statements'] {
  let next = 0;
  return steps.map(({ line, hits }, index) => {
    const [first, end] = [next, steps[index + 1]?.line ?? Infinity];
    while ((conditions[next]?.line ?? Infinity) < end) next++;
    const branches = conditions.slice(first, next).flatMap((condition) => {
      const range = lineRange(lines, condition.line);
      return [
        { label: 'true', range, hits: condition.held },
        { label: 'false', range, hits: condition.failed },
      ];
    });
    return { range: lineRange(lines, line), hits, branches };
  });
}
