import type { Builtin } from '../../platform/builtins';
import type { Call } from '../../syntax/ast';
import type { Span } from '../../text/span';
import { ZERO } from '../../values/decimal';
import { constantOf, listAtom, NONE_ATOM, type Type, UNKNOWN } from '../types/type';
import { fingerprint, union, widened } from '../types/union';
import { callBack } from './calls';
import { and, anyOf, type Condition, not } from './condition';
import { type Flow, MOST_PASSES_IN_TURN } from './flow';
import { isTable, POSITION } from './iteration';
import { hasItems, withPresentKeys } from './lookups';
import type { Given } from './operands';
import { yesOrNo } from './questions';
import {
  isCrashed,
  mapVariants,
  restricted,
  single,
  someValue,
  type Symbolic,
  tidied,
  typeOf,
  unknown,
  type Variant,
  whenAny,
} from './symbolic';
import type { Term } from './term';
import { worded } from './witness';

// What the built-ins that go through a list give.

export interface BuiltinCall {
  readonly flow: Flow;
  readonly node: Call;
  readonly builtin: Builtin;
  readonly args: readonly [Given, ...Given[]];
  readonly term: Term;
}

const MOST_ROUNDS = 4;
const LATER_POSITION: Type = [{ kind: 'dec', range: { minimum: 1, maximum: Infinity, whole: true } }];

/** The items of every list that the value may be. */
export function itemsOf(value: Symbolic): Type {
  return union(value.map(({ atom }) => (atom.kind === 'list' ? atom.item : UNKNOWN)));
}

/** Calls the built-in's function on any one item, if there is one. */
function callOnItem(
  { flow, node, args: [list, callback], term }: BuiltinCall,
  keyword: string,
  others: [string, Symbolic][] = [],
): { item: Symbolic; result: Symbolic } {
  const item = someValue(itemsOf(list.value), term.derive('item'), anItemOf(list.at), isTable(list.value));
  if (item.length === 0 || !callback) return { item, result: [] };
  const args = new Map(
    [[keyword, item] as const, ...others].map(([name, value]) => [name, { at: list.at, value }]),
  );
  const filled = hasItems(list.value, list.at);
  return { item, result: flow.assuming(filled, () => callBack(flow, callback.value, args, node)) };
}

function anItemOf(list: Span): Span {
  return worded(list, (quoted) => `an item of ${quoted}`);
}

/** The items that may pass the test. A test such as `key != None` narrows them. */
function passing(call: BuiltinCall): Type {
  const { item, result } = callOnItem(call, 'key');
  call.term.isSearched = true;
  noteResult(call, result);
  const passes = whenAny(result.filter(({ atom }) => constantOf(atom) !== false));
  const passed = call.flow.assuming(passes, () =>
    call.flow.narrowed(item).map((each) => withPresentKeys(call.flow, each, call.args[0].at)),
  );
  // A test that nothing passes is for a run to show; an empty type would hide what follows from the checker.
  return typeOf(passed.length > 0 ? passed : item);
}

function noteResult({ flow, builtin, args: [, callback] }: BuiltinCall, result: Symbolic): void {
  const atom = callback?.value[0]?.atom;
  const name = atom?.kind === 'function' ? atom.callee?.name : undefined;
  if (callback && name) flow.found('callback-result', callback.at, { builtin, name, type: typeOf(result) });
}

function finds(term: Term): Condition {
  return yesOrNo(term, 'found', (answer) => `\`find\` finds ${answer ? 'an item' : 'nothing'}`);
}

/** Tries each row of a short table, which shows whether its rows cover every value between them. */
function findInTurn(call: BuiltinCall, rows: readonly Type[], test: Given): Symbolic {
  const { flow, node, term } = call;
  const [{ at }] = call.args;
  const [found, results]: [Variant[], Variant[]] = [[], []];
  let isOpen: Condition = true;
  for (const [index, type] of rows.entries()) {
    const value = someValue(type, term.derive(index), anItemOf(at));
    const result: Symbolic = flow.assuming(isOpen, () =>
      callBack(flow, test.value, new Map([['key', { at, value }]]), node),
    );
    const passes = anyOf(
      result.map(({ atom, term: answer, when }) =>
        and(when, typeof constantOf(atom) === 'boolean' ? constantOf(atom) === true : finds(answer)),
      ),
    );
    results.push(...result);
    found.push(...restricted(value, and(isOpen, passes)));
    isOpen = and(isOpen, not(passes));
  }
  noteResult(call, results);
  return flow.narrowed(tidied([...found, ...restricted(flow.fresh(NONE_ATOM), isOpen)]));
}

export function find(call: BuiltinCall): Symbolic {
  const { flow, node, term } = call;
  const [{ value }, test] = call.args;
  const rows = value.length === 1 && value[0]?.atom.kind === 'list' ? value[0].atom.items : undefined;
  if (test && rows && rows.length > 0 && rows.length <= MOST_PASSES_IN_TURN && flow.workLeft > 0)
    return findInTurn(call, rows, test);
  const item = someValue(passing(call), term.derive('found'), node);
  const isFound = item.length > 0 && finds(term);
  return [...restricted(item, isFound), ...restricted(flow.fresh(NONE_ATOM), not(isFound))];
}

export function filter(call: BuiltinCall): Symbolic {
  return single(listAtom(passing(call), false), call.term);
}

export function sort(call: BuiltinCall): Symbolic {
  const by = call.args[1]?.value ?? [];
  if (by.some(({ atom }) => atom.kind !== 'none')) noteResult(call, callOnItem(call, 'key').result);
  return reordered(call);
}

export function reordered({ builtin, args: [{ value }], term }: BuiltinCall): Symbolic {
  return mapVariants(value, (each) => {
    const own = term.derive(each.term.id);
    if (builtin.name !== 'unique') own.sameSizeAs = each.term.sameSizeAs ?? each.term;
    const list = each.atom.kind === 'list' ? each.atom : { item: UNKNOWN, nonEmpty: false };
    return single(listAtom(list.item, list.nonEmpty), own);
  });
}

export function reduce(call: BuiltinCall): Symbolic {
  const { flow, node, term } = call;
  const [list, , start] = call.args;
  const findings = flow.findings.length;
  const isFirst = yesOrNo(term, 'first pass');
  const position = someValue(POSITION, term.derive('idx'), node);
  let left: Type = [];
  for (let round = 1; ; round++) {
    const later = someValue(left, term.derive('acc'), node);
    const acc = [
      ...restricted(start?.value ?? [], later.length === 0 || isFirst),
      ...restricted(later, not(isFirst)),
    ];
    // The first pass is the one at index 0, which is a common way to tell.
    const idx = [
      ...restricted(flow.fresh({ kind: 'dec', value: ZERO }), isFirst),
      ...restricted(someValue(LATER_POSITION, term.derive('later idx'), node), not(isFirst)),
    ];
    const { result } = callOnItem(call, 'val', [
      ['acc', acc],
      ['idx', later.length === 0 ? flow.fresh({ kind: 'dec', value: ZERO }) : idx],
      ['idx_to_end', position],
    ]);
    const grown = widened(union([left, typeOf(result.filter((each) => !isCrashed(each)))]));
    if (left === UNKNOWN || fingerprint(grown) === fingerprint(left)) break;
    left = round < MOST_ROUNDS ? grown : UNKNOWN;
    flow.findings.length = findings;
  }
  const filled = hasItems(list.value, list.at);
  return flow.narrowed([
    ...restricted(left.length > 0 ? someValue(left, term, node) : unknown(term), filled),
    ...restricted(start?.value ?? [], not(filled)),
  ]);
}
