// What went wrong in one run, if anything.
import type { FixturePath } from '../fixtures/path';
import type { OtherScript } from '../fixtures/other-scripts';
import { stepsSpent, withinBudget } from '../values/budget';
import { dictsIn } from '../fixtures/dicts';
import { asDecimal } from '../values/value';
import type { CheckedScript } from '../checker/check';
import type { Crashed } from '../interpreter/outcome';
import { crashOf, failedOther, simulator, type CaseResult } from '../simulation/simulate';
import { moneyText } from '../simulation/text/quantities';
import { code } from '../text/phrases';
import type { Span } from '../text/span';
import { nearMiss } from '../text/spelling';
import { dictShapeIn } from '../fixtures/merge';
import { priceOf } from '../simulation/effects/price';
import { fieldAt } from './input-ranges';
import type { Observation } from './observation';
import type { Fault, Judge } from './trials';

/** Past this, a limit that stops a run may be the clock's, which differs between computers. */
const LONG_RUN_STEPS = 1_000_000;

interface ObservedRun {
  readonly result: CaseResult;
  /** Whether it ended for a reason that says nothing about the script. */
  readonly isCutShort: boolean;
  readonly obstacle: string | undefined;
}

export function observedRunner(
  checked: CheckedScript,
  root: FixturePath,
): (...args: Parameters<Judge>) => ObservedRun {
  const simulate = simulator(checked, root);
  return (subject, observation, steps) => {
    const before = stepsSpent();
    const result = withinBudget(() => simulate(subject, observation, observation), steps);
    const spent = stepsSpent() - before;
    const obstacle = obstacleIn(result, observation, checked, spent >= Math.min(steps, LONG_RUN_STEPS));
    return { result, obstacle, isCutShort: obstacle !== undefined || spent >= steps };
  };
}

/** Why a run crashed, if the script is not to blame. `isLong` says that it was slow, or used up the search's budget. */
function obstacleIn(
  result: CaseResult,
  { lastCall }: Observation,
  checked: CheckedScript,
  isLong: boolean,
): string | undefined {
  const { crash, script } = anyCrashOf(result);
  if (!crash) return undefined;
  if (crash.atLimit && isLong) return 'The script is slow, so the search ended early.';
  if (lastCall?.node !== crash.at || (script?.checked ?? checked).libraries.functions.get(lastCall.name)?.run)
    return undefined;
  return `Runs that call ${code(lastCall.name)} end there, as no stub answers it. Add one to the fixture's \`stubs\`.`;
}

/** `script` is the other script that crashed, if it was one. */
function anyCrashOf(result: CaseResult): { crash: Crashed | undefined; script?: OtherScript } {
  const last = result.otherRuns.at(-1);
  return last?.outcome.kind === 'crashed'
    ? { crash: last.outcome, script: last.script }
    : { crash: crashOf(result) };
}

/** The crash, invalid result or endless loop that a run ended in. */
export function failureIn(result: CaseResult, observation: Observation): Fault | undefined {
  const { crash, script } = anyCrashOf(result);
  if (crash)
    return {
      ...faultAt('crash', crash.at, crash.message, script),
      isDoubtful: lacksUnknownKey(crash, result, observation),
    };
  const problem = result.problems.find(({ severity }) => severity === 'error');
  if (!problem) return undefined;
  if (problem.code === 'conflict-loop') return loopIn(result, problem.message);
  const other = failedOther(result);
  const at = (other?.outcome ?? result.outcomes.at(-1))?.at;
  return at && faultAt('invalid-result', at, problem.cause ?? problem.message, other?.script);
}

/** Lines that undo each other are one fault, whichever has the last word. It is the script's own, if that takes part. */
function loopIn({ outcomes, otherRuns }: CaseResult, message: string): Fault | undefined {
  const half = outcomes.length / 2;
  const [first] = [
    ...outcomes.slice(half).map((outcome) => ({ outcome, script: undefined })),
    ...otherRuns.filter(({ round }) => round > half),
  ]
    .filter(({ outcome }) => outcome.kind === 'exception')
    .sort(
      (a, b) =>
        (a.script?.name ?? '').localeCompare(b.script?.name ?? '') || a.outcome.at.start - b.outcome.at.start,
    );
  return first && faultAt('conflict-loop', first.outcome.at, message, first.script);
}

export function negativePriceIn(result: CaseResult): Fault | undefined {
  const price = priceOf(result);
  const at = result.outcomes.at(-1)?.at;
  if (!price?.isNegative || !at) return undefined;
  // A credit among the default items is not the script's doing.
  const items = dictsIn(result.case.contexts[0].values.get('invoice_items'));
  const hasCredit = items.some((item) =>
    ['units', 'unit_rate'].some((key) => asDecimal(item.get(key))?.isNegative),
  );
  return hasCredit ? undefined : faultAt('negative-price', at, moneyText(price));
}

function faultAt(kind: string, at: Span, message: string, script?: OtherScript): Fault {
  return { key: `${kind} ${at.start} ${at.end}${script?.name ?? ''}`, code: kind, at, message, script };
}

/** QReserve has more keys than we know, so it may well give this one. */
function lacksUnknownKey(
  { at }: Crashed,
  { reads, case: subject }: CaseResult,
  { lastKey }: Observation,
): boolean {
  const read = lastKey?.node === at ? [...reads].findLast(({ key }) => key === lastKey.key) : undefined;
  if (!read?.parent || read.keys[0] === 'form_values' || fieldAt(read.keys, subject)) return false;
  const owner = fieldAt(read.parent.keys, subject);
  return nearMiss(String(read.key), (owner && dictShapeIn(owner.shape))?.fields.keys() ?? []) === undefined;
}
