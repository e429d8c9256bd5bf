import type { CheckedScript } from '../checker/check';
import type { Case, Context } from '../fixtures/case';
import { compile } from '../interpreter/interpret';
import type { Outcome } from '../interpreter/outcome';
import type { Problem, World } from '../platform/world';
import type { Span } from '../text/span';
import { seededRandom } from './random';

/** The script has a mistake that keeps it from starting. */
export interface Refused {
  readonly kind: 'invalid';
  readonly message: string;
  readonly at: Span;
}

export interface CaseResult {
  readonly case: Case;
  /** One for each run, up to the first that crashed. */
  readonly outcomes: readonly [Outcome | Refused, ...Outcome[]];
  readonly problems: readonly Problem[];
}

/** Compiles the script once, for any number of cases. */
export function simulator(checked: CheckedScript): (subject: Case) => CaseResult {
  const { refusal } = checked;
  if (refusal) {
    const refused: Refused = { kind: 'invalid', message: refusal.message, at: refusal };
    return (subject) => ({ case: subject, outcomes: [refused], problems: subject.problems });
  }
  const program = compile(checked);
  return (subject) => {
    // By message, because a call in a loop reports the same problem on every pass.
    const problems = new Map(subject.problems.map((problem) => [problem.message, problem]));
    const report = (problem: Problem): void => void problems.set(problem.message, problem);
    const run = (context: Context): Outcome => program.run(worldOf(subject, context, report));

    const [first, ...others] = subject.contexts;
    const outcomes: [Outcome, ...Outcome[]] = [run(first)];
    for (const context of others) {
      if (outcomes.at(-1)?.kind === 'crashed') break;
      const outcome = run(context);
      outcomes.push(outcome);
      if (outcome.kind !== 'crashed') continue;
      const line = checked.lines.lineAt(outcome.at.start);
      const message = `The run for Actual Usage record ${outcomes.length} crashed on line ${line}: ${outcome.message}`;
      report({ code: 'later-crash', severity: 'error', message });
    }
    return { case: subject, outcomes, problems: [...problems.values()] };
  };
}

export function hasFailed({ outcomes: [{ kind }], problems }: CaseResult): boolean {
  return kind === 'crashed' || kind === 'invalid' || problems.some(({ severity }) => severity === 'error');
}

function worldOf(subject: Case, context: Context, report: World['report']): World {
  const { now, site, formValues, stubs, seed } = subject;
  const variables = new Map(context.values.entries());
  return { context: variables, now, site, formValues, stubs, report, random: seededRandom(seed) };
}
