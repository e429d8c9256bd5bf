// Runs of the other scripts on a booking. Their places are in their own files, so no problem here has a `line`.
import type { OtherScript } from '../fixtures/other-scripts';
import { compile, type Program } from '../interpreter/interpret';
import type { Outcome } from '../interpreter/outcome';
import type { Problem } from '../platform/world';
import { resultProblems } from './result-check';

export interface OtherRun {
  readonly script: OtherScript;
  /** From 1. */
  readonly round: number;
  readonly outcome: Outcome;
}

const programs = new WeakMap<OtherScript, Program>();

export function programOf(script: OtherScript): Program {
  const program = programs.get(script) ?? compile(script.checked);
  programs.set(script, program);
  return program;
}

export function problemsOfOther({ script: { name, checked }, round, outcome }: OtherRun): Problem[] {
  const { line } = checked.lines.positionAt(outcome.at.start);
  if (outcome.kind === 'crashed') {
    const message = `${name} crashed on line ${line}${round > 1 ? `, in round ${round}` : ''}: ${outcome.message}`;
    return [{ code: 'other-script-crash', severity: 'error', message, cause: outcome.message }];
  }
  return resultProblems(checked.kind, outcome).map((problem) => ({
    ...problem,
    message: `${name}, line ${line}: ${problem.message}`,
    cause: problem.message,
  }));
}
