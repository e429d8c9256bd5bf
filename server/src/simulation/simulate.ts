import type { CheckedScript } from '../checker/check';
import type { Case, Context } from '../fixtures/case';
import type { OtherScript } from '../fixtures/other-scripts';
import { FixturePath } from '../fixtures/path';
import { compile, type Program } from '../interpreter/interpret';
import type { Crashed, Outcome } from '../interpreter/outcome';
import type { Recording } from '../interpreter/recording';
import type { Kind } from '../platform/kinds';
import type { Problem, World } from '../platform/world';
import type { Span } from '../text/span';
import { withinBudget } from '../values/budget';
import { Crash, LimitReached } from '../values/crash';
import type { Dict } from '../values/dict';
import { requirePrintable } from '../values/json';
import { effectOf, type Effect } from './effects/effect';
import type { Ran, ScriptRunner } from './effects/runner';
import { problemsOfOther, programOf, type OtherRun } from './other-runs';
import { seededRandom } from './random';
import { ReadWatch, type SampleUse } from './read-watch';
import { resultProblems } from './result-check';

/** The script has a mistake that keeps it from starting. */
export interface Refused {
  readonly kind: 'invalid';
  readonly message: string;
  readonly at: Span;
}

export interface CaseResult {
  readonly case: Case;
  /** One for each round or record, up to the first that crashed or gave an invalid result. */
  readonly outcomes: readonly [Outcome | Refused, ...Outcome[]];
  /** Those of the case's other scripts, in order. */
  readonly otherRuns: readonly OtherRun[];
  readonly problems: readonly Problem[];
  /** A plain script has none, nor has a result that QReserve could not use. */
  readonly effect: Effect | undefined;
  /** The sample values that the runs or the effect read. */
  readonly samples: readonly SampleUse[];
  /** All that the runs or the effect looked at in the case. */
  readonly reads: ReadonlySet<FixturePath>;
  /** The one that was passed in, which now covers every round and record. */
  readonly recording: Recording | undefined;
}

/** `recording` is of the script itself, and `ofOthers` of the case's other scripts. */
export type Simulate = (subject: Case, recording?: Recording, ofOthers?: Recording) => CaseResult;

/** Compiles the script once, for any number of cases. Their `reads` start from `root`. */
export function simulator(checked: CheckedScript, root = new FixturePath()): Simulate {
  const { refusal } = checked;
  if (refusal) {
    const outcomes = [{ kind: 'invalid', message: refusal.message, at: refusal }] as const;
    return (subject, recording) => {
      return {
        case: subject,
        outcomes,
        otherRuns: [],
        problems: subject.problems,
        effect: undefined,
        samples: [],
        reads: new Set(),
        recording,
      };
    };
  }
  const program = compile(checked);
  return (subject, recording, ofOthers) =>
    simulate(checked, program, subject, new ReadWatch(subject, root), recording, ofOthers);
}

export function hasFailed({ outcomes: [{ kind }], problems }: CaseResult): boolean {
  return kind === 'crashed' || kind === 'invalid' || problems.some(isError);
}

export function crashOf({ outcomes }: CaseResult): Crashed | undefined {
  return outcomes.find((outcome) => outcome.kind === 'crashed');
}

/** The run in which another script crashed or gave an invalid result. */
export function failedOther({ otherRuns }: CaseResult): OtherRun | undefined {
  const last = otherRuns.at(-1);
  return last && problemsOfOther(last).some(isError) ? last : undefined;
}

/** Whether the script returned something that QReserve could not use. */
export function hasInvalidResult({ problems }: CaseResult): boolean {
  return problems.some((problem) => problem.code === 'invalid-result' && isError(problem));
}

/** What a case's runs are called: `round 2`, `record 2`. */
export function runNoun(kind: Kind): 'round' | 'record' {
  return kind === 'invoice' ? 'record' : 'round';
}

function simulate(
  checked: CheckedScript,
  program: Program,
  subject: Case,
  watch: ReadWatch,
  recording?: Recording,
  ofOthers?: Recording,
): CaseResult {
  const outcomes: Outcome[] = [];
  const otherRuns: OtherRun[] = [];
  // By message, because a call in a loop reports the same problem on every pass.
  const problems = new Map(subject.problems.map((problem) => [problem.message, problem]));
  const report = (problem: Problem): void => void problems.set(problem.message, problem);

  const ran = (outcome: Outcome, found: readonly Problem[], variables: Dict): Ran => {
    found.forEach(report);
    return { result: outcome.kind === 'crashed' || found.some(isError) ? undefined : outcome, variables };
  };
  const run = (context: Context): Ran => {
    const variables = watch.variables(context);
    const outcome = program.run(worldOf(subject, watch, variables, report), recording);
    outcomes.push(outcome);
    return ran(outcome, problemsOf(outcome, outcomes.length, checked), variables);
  };
  const runnerOf = (script: OtherScript): ScriptRunner => ({
    path: script.path,
    lines: script.checked.lines,
    run(context) {
      const variables = watch.variables(context);
      const outcome = programOf(script).run(worldOf(subject, watch, variables, report), ofOthers);
      const otherRun = { script, round: outcomes.length, outcome };
      otherRuns.push(otherRun);
      return ran(outcome, problemsOfOther(otherRun), variables);
    },
  });
  const others = subject.others.map(runnerOf);
  const runner = {
    case: subject,
    path: subject.origin.scriptName,
    lines: checked.lines,
    run,
    others,
    report,
  };

  let effect: Effect | undefined;
  try {
    effect = withinBudget(() => effectOf(checked.kind, runner));
    // The effect of one run is hardly larger than its result, which has been measured.
    if (outcomes.length > 1) requirePrintable(effect);
  } catch (error) {
    if (!(error instanceof Crash)) throw error;
    effect = undefined;
    const { message } = error;
    const atLimit = error instanceof LimitReached;
    const last = outcomes.at(-1);
    if (!last) outcomes.push({ kind: 'crashed', message, atLimit, at: { start: 0, end: 0 }, stack: [] });
    else if (last.kind !== 'crashed' || !last.atLimit)
      report({
        code: 'no-effect',
        severity: 'error',
        message: `The effect could not be worked out. ${message}`,
      });
  }
  const texts = subject.others.reduce(
    (all, other) => `${all}\n${other.checked.script.text}`,
    checked.script.text,
  );
  watch.unreadKeys(texts).forEach(report);
  const samples = watch.samplesUsed(texts);
  const all = outcomes as [Outcome, ...Outcome[]];
  return {
    case: subject,
    outcomes: all,
    otherRuns,
    problems: [...problems.values()],
    effect,
    samples,
    reads: watch.reads,
    recording,
  };
}

/** `number` counts the runs from 1. Only the first one's crash shows as the case's outcome. */
function problemsOf(outcome: Outcome, number: number, { kind, lines }: CheckedScript): Problem[] {
  const found = outcome.kind === 'crashed' ? undefined : resultProblems(kind, outcome);
  if (found?.length === 0) return found;
  const which = `${kind === 'invoice' ? 'Actual Usage ' : ''}${runNoun(kind)} ${number}`;
  const position = lines.positionAt(outcome.at.start);
  if (outcome.kind === 'crashed') {
    const message = `The run for ${which} crashed on line ${position.line}: ${outcome.message}`;
    return number === 1 ? [] : [{ code: 'later-crash', severity: 'error', message, ...position }];
  }
  return (found ?? []).map((problem) => {
    const lead = number > 1 && isError(problem) ? `In ${which}, line` : 'Line';
    return {
      ...problem,
      message: `${lead} ${position.line}: ${problem.message}`,
      cause: problem.message,
      ...position,
    };
  });
}

function isError({ severity }: Problem): boolean {
  return severity === 'error';
}

function worldOf(
  { now, stubs, seed }: Case,
  { site, formValues }: ReadWatch,
  context: Dict,
  report: World['report'],
): World {
  return { context, now, site, formValues, stubs, report, random: seededRandom(seed) };
}
