import { check } from '../../server/src/checker/check';
import { compile } from '../../server/src/interpreter/interpret';
import type { Recording } from '../../server/src/interpreter/recording';
import { dictFrom, EMPTY_WORLD } from '../platform/support';

export function worldWith(context: object) {
  return { ...EMPTY_WORLD, context: dictFrom(context), report: () => {} };
}

/** Runs a script, or a single expression. */
export function run(source: string, context = {}, recording?: Recording) {
  const checked = check(/\breturn\b/.test(source) ? source : `return ${source}`);
  return { checked, outcome: compile(checked).run(worldWith(context), recording) };
}
