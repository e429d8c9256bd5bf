// What went wrong in one run, if anything.
import type { FixturePath } from '../fixtures/path';
import { stepsSpent, withinBudget } from '../values/budget';
import { dictsIn } from '../fixtures/dicts';
import { asDecimal } from '../values/value';
import type { CheckedScript } from '../checker/check';
import type { Crashed } from '../interpreter/outcome';
import { crashOf, simulator, type CaseResult } from '../simulation/simulate';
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
    const result = withinBudget(() => simulate(subject, observation), steps);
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
  const crash = crashOf(result);
  if (!crash) return undefined;
  if (crash.atLimit && isLong) return 'The script is slow, so the search ended early.';
  if (lastCall?.node !== crash.at || checked.libraries.functions.get(lastCall.name)?.run) return undefined;
  return `Runs that call ${code(lastCall.name)} end there, as no stub answers it. Add one to the fixture's \`stubs\`.`;
}

/** The crash, invalid result or endless loop that a run ended in. */
export function failureIn(result: CaseResult, observation: Observation): Fault | undefined {
  const crash = crashOf(result);
  if (crash)
    return {
      ...faultAt('crash', crash.at, crash.message),
      isDoubtful: lacksUnknownKey(crash, result, observation),
    };
  const problem = result.problems.find(({ severity }) => severity === 'error');
  const late = result.outcomes.slice(problem?.code === 'conflict-loop' ? result.outcomes.length / 2 : -1);
  // Two lines that undo each other are one fault, whichever has the last word.
  const [at] = late.map((outcome) => outcome.at).sort((a, b) => a.start - b.start);
  if (!problem || !at) return undefined;
  return faultAt(
    problem.code === 'conflict-loop' ? problem.code : 'invalid-result',
    at,
    problem.cause ?? problem.message,
  );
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

function faultAt(kind: string, at: Span, message: string): Fault {
  return { key: `${kind} ${at.start} ${at.end}`, code: kind, at, message };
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
