import type { CheckedScript } from '../checker/check';
import type { Crashed } from '../interpreter/outcome';
import type { Lines } from '../text/lines';
import { toJson } from '../values/json';
import type { CaseResult, Refused } from './simulate';
import { traceOf } from './trace';

/** What `sneq run --format json` prints. */
export function jsonReport({ kind, lines }: CheckedScript, results: readonly CaseResult[]): string {
  return toJson(
    results.map(
      ({ case: { name, fixture, now }, outcomes: [first], problems, effect, samples, recording }) => ({
        case: name,
        fixture,
        kind,
        now,
        timezone: now.zone.name,
        outcome: first.kind,
        ...('value' in first ? { value: first.value } : { error: errorOf(first, lines) }),
        problems,
        effect: effect ?? null,
        samples,
        trace: recording && traceOf(recording, lines),
      }),
    ),
  );
}

function errorOf(outcome: Crashed | Refused, lines: Lines): object {
  const stack = outcome.kind === 'crashed' ? outcome.stack : [];
  return {
    message: outcome.message,
    ...lines.positionAt(outcome.at.start),
    stack: stack.map(({ name, at }) => ({ name, line: lines.lineAt(at.start) })),
  };
}
