// One round of the scripts on a booking.
import type { Context } from '../../fixtures/case';
import { EMPTY } from '../../fixtures/dicts';
import type { Finished } from '../../interpreter/outcome';
import { Dict } from '../../values/dict';
import type { Value } from '../../values/value';
import type { Runner, ScriptRunner } from './runner';

/** What one script said in a round. */
export interface Turn {
  readonly script: ScriptRunner;
  /** `undefined` after a crash or an invalid result. */
  readonly result: Finished | undefined;
}

export const ASSUMED_ORDER =
  'The scripts run in this order, with the same `script` variable, and the first `Exception` ends a round.';

/** Assumed: the script itself comes first, and the first `Exception` ends the round. */
export function turnsOn(context: Context, runner: Runner): { turns: Turn[]; deciding: Turn } {
  let last: Turn = { script: runner, result: runner.run(context).result };
  const turns = [last];
  for (const script of runner.others) {
    if (last.result?.kind !== 'returned') break;
    turns.push((last = { script, result: script.run(context).result }));
  }
  const objecting = last.result?.kind === 'returned' ? turns.find(({ result }) => !allows(result)) : last;
  return { turns, deciding: objecting ?? last };
}

export function allows(result: Finished | undefined): boolean {
  return result?.kind === 'returned' && (result.value === true || result.value instanceof Dict);
}

/** The first disclaimer is shown, and no script lifts the lock of another. */
export function jointAnswer(turns: readonly Turn[]): Dict {
  const joint = new Map<string, Value>();
  for (const [key, value] of turns.flatMap(({ result }) => answerIn(result).entries()))
    if (!joint.get(key)) joint.set(key, value);
  return Dict.from([...joint]);
}

/** A result as a dict, with only the keys that QReserve reads from a result of its sort. */
function answerIn(result: Finished | undefined): Dict {
  if (!result) return EMPTY;
  const { kind, value } = result;
  if (kind === 'exception' && typeof value === 'string') return Dict.of({ conflict: value });
  if (!(value instanceof Dict)) return EMPTY;
  const isRead = (key: string): boolean =>
    key.startsWith('lock') || key.startsWith('disclaimer') === (kind === 'returned');
  return Dict.from(value.entries().filter(([key]) => isRead(key)));
}
