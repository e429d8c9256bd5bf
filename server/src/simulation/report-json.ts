import type { CheckedScript } from '../checker/check';
import type { Crashed } from '../interpreter/outcome';
import type { Lines } from '../text/lines';
import { jsonListParts } from '../values/json';
import type { CaseResult, Refused } from './simulate';
import { traceOf } from './trace';

export function jsonReport(checked: CheckedScript, results: Iterable<CaseResult>): string {
  return [...jsonReportParts(checked, results)].join('');
}

/** What `sneq run --format json` prints, a case at a time. */
export function jsonReportParts(checked: CheckedScript, results: Iterable<CaseResult>): Iterable<string> {
  return jsonListParts(results, (result) => caseData(result, checked));
}

export function caseData(result: CaseResult, { kind, lines }: CheckedScript): object {
  const { case: subject, outcomes, problems, effect, samples, recording } = result;
  const [first] = outcomes;
  return {
    case: subject.name,
    fixture: subject.fixture,
    kind,
    now: subject.now,
    timezone: subject.now.zone.name,
    outcome: first.kind,
    ...('value' in first ? { value: first.value } : { error: errorOf(first, lines) }),
    problems,
    effect: effect ?? null,
    samples,
    trace: recording && traceOf(recording, lines),
  };
}

function errorOf(outcome: Crashed | Refused, lines: Lines): object {
  const stack = outcome.kind === 'crashed' ? outcome.stack : [];
  return {
    message: outcome.message,
    ...lines.positionAt(outcome.at.start),
    stack: stack.map(({ name, at }) => ({ name, line: lines.lineAt(at.start) })),
  };
}
