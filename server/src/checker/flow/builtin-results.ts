import { type Builtin, countFault } from '../../platform/builtins';
import type { Call } from '../../syntax/ast';
import { ZERO } from '../../values/decimal';
import { TYPE_NAMES } from '../../values/value';
import { typeOfShape } from '../types/from-shape';
import { rangeOf } from '../types/ranges';
import {
  ANY_RANGE,
  constantOf,
  listAtom,
  NONE_ATOM,
  textConstantOf,
  type Type,
  UNKNOWN,
} from '../types/type';
import { fingerprint, union, widened } from '../types/union';
import { callBack } from './calls';
import { and, anyOf, type Condition, not, vague } from './condition';
import type { Flow } from './flow';
import { POSITION } from './iteration';
import { sizeIsPositive, sizeOf, withPresentKeys } from './lookups';
import { folded, type Given } from './operands';
import { hasType, yesOrNo } from './questions';
import {
  boolWhen,
  type Case,
  mapCases,
  restricted,
  single,
  someValue,
  type Symbolic,
  symbolicKey,
  typeOf,
  unknown,
} from './symbolic';
import type { Term } from './term';

interface BuiltinCall {
  readonly flow: Flow;
  readonly node: Call;
  readonly builtin: Builtin;
  readonly args: readonly [Given, ...Given[]];
  readonly term: Term;
}

const MOST_ROUNDS = 4;
const LATER_POSITION: Type = [{ kind: 'dec', range: { minimum: 1, maximum: Infinity, whole: true } }];

const RESULTS: Readonly<Record<string, (call: BuiltinCall) => Symbolic>> = {
  bool: cast,
  str: cast,
  int: cast,
  dec: cast,
  len,
  isinstance,
  find,
  filter,
  reduce,
  sort,
  unique: reordered,
  reverse: reordered,
  Exception: raise,
};

export function builtinResult(
  flow: Flow,
  node: Call,
  builtin: Builtin,
  named: ReadonlyMap<string, Given>,
): Symbolic {
  const [first, ...others] = named.values();
  const result = RESULTS[builtin.name];
  if (first && result && !countFault(builtin, named.size)) {
    const term = flow.root.derive(
      `${builtin.name}(${[first, ...others].map(({ value }) => symbolicKey(value)).join()})`,
    );
    return result({ flow, node, builtin, args: [first, ...others], term });
  }
  if (flow.resolved.raises.has(node)) endRun(flow);
  return unknown();
}

/** The items of every list that the value may be. */
export function itemsOf(value: Symbolic): Type {
  return union(value.map(({ atom }) => (atom.kind === 'list' ? atom.item : UNKNOWN)));
}

function cast({ flow, node, builtin, args: [{ value }] }: BuiltinCall): Symbolic {
  return mapCases(value, (each) => {
    const { atom } = each;
    const constant = constantOf(atom);
    if (atom.kind === builtin.name) return single(atom, each.term);
    if (constant !== undefined)
      return folded(flow, value.length === 1 ? node : undefined, () => builtin.run(constant));
    const term = each.term.derive(builtin.name);
    if (builtin.name === 'bool') return boolWhen(isTruthy(each, node));
    if (builtin.name === 'dec' && atom.kind === 'int')
      return single({ kind: 'dec', range: rangeOf(atom) }, each.term);
    if (builtin.name !== 'int') return someValue(typeOfShape(builtin.returns), term, node);
    const range = atom.kind === 'dec' ? rangeOf(atom) : ANY_RANGE;
    const whole = { minimum: Math.trunc(range.minimum), maximum: Math.trunc(range.maximum), whole: true };
    return single({ kind: 'int', range: whole }, range.whole ? each.term : term);
  });
}

function isTruthy(each: Case, node: Call): Condition {
  const { kind } = each.atom;
  if (kind === 'list' || kind === 'dict') return sizeIsPositive(each, node.arguments[0] ?? node);
  if (kind === 'datetime' || kind === 'function') return true;
  return yesOrNo(each.term, 'truthy', (answer, quote) => `${quote(node)} is ${answer ? 'True' : 'False'}`);
}

function len({ flow, node, args: [{ value }] }: BuiltinCall): Symbolic {
  for (const kind of ['str', 'dict'] as const) {
    if (value.length > 0 && value.every(({ atom }) => atom.kind === kind))
      flow.found('undocumented', node, { feature: `len-of-${kind}` });
  }
  return mapCases(value, (each) => [sizeOf(each)]);
}

function isinstance({ node, term, args: [{ at, value }, named] }: BuiltinCall): Symbolic {
  const [only, ...others] = named?.value ?? [];
  const text = only && others.length === 0 ? textConstantOf(only.atom) : undefined;
  if (text === undefined) return someValue([{ kind: 'bool' }], term, node);
  const type = TYPE_NAMES.find((name) => name === text);
  if (!type) return boolWhen(vague());
  return boolWhen(
    anyOf(
      value.map(({ atom, term: tested, when }) =>
        and(when, atom.kind === 'unknown' ? hasType(tested, type, at) : atom.kind === type),
      ),
    ),
  );
}

/** Calls the built-in's function on any one item, if there is one. */
function callOnItem(
  { flow, node, args: [list, callback], term }: BuiltinCall,
  keyword: string,
  others: [string, Symbolic][] = [],
): { item: Symbolic; result: Symbolic } {
  const item = someValue(itemsOf(list.value), term.derive('item'), list.at);
  if (item.length === 0 || !callback) return { item, result: [] };
  const args = new Map(
    [[keyword, item] as const, ...others].map(([name, value]) => [name, { at: list.at, value }]),
  );
  const filled = anyOf(list.value.map((each) => and(each.when, sizeIsPositive(each, list.at))));
  return { item, result: flow.assuming(filled, () => callBack(flow, callback.value, args, node)) };
}

/** The items that may pass the test. A test such as `key != None` narrows them. */
function passing(call: BuiltinCall): Type {
  const { item, result } = callOnItem(call, 'key');
  noteResult(call, result);
  const passes = anyOf(result.filter(({ atom }) => constantOf(atom) !== false).map(({ when }) => when));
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

function find(call: BuiltinCall): Symbolic {
  const { node, term } = call;
  const item = someValue(passing(call), term.derive('found'), node);
  const isFound =
    item.length > 0 && yesOrNo(term, 'found', (answer) => `\`find\` finds ${answer ? 'an item' : 'nothing'}`);
  return [...restricted(item, isFound), ...restricted(single(NONE_ATOM), not(isFound))];
}

function filter(call: BuiltinCall): Symbolic {
  return single(listAtom(passing(call), false), call.term);
}

function sort(call: BuiltinCall): Symbolic {
  const by = call.args[1]?.value ?? [];
  if (by.some(({ atom }) => atom.kind !== 'none')) noteResult(call, callOnItem(call, 'key').result);
  return reordered(call);
}

function reordered({ builtin, args: [{ value }], term }: BuiltinCall): Symbolic {
  return mapCases(value, (each) => {
    const own = term.derive(each.term.id);
    if (builtin.name !== 'unique') own.sameSizeAs = each.term.sameSizeAs ?? each.term;
    return single(
      each.atom.kind === 'list' ? listAtom(each.atom.item, each.atom.nonEmpty) : listAtom(UNKNOWN, false),
      own,
    );
  });
}

function reduce(call: BuiltinCall): Symbolic {
  const {
    flow,
    node,
    term,
    args: [list, , start],
  } = call;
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
      ...restricted(single({ kind: 'dec', value: ZERO }), isFirst),
      ...restricted(someValue(LATER_POSITION, term.derive('later idx'), node), not(isFirst)),
    ];
    const { result } = callOnItem(call, 'val', [
      ['acc', acc],
      ['idx', later.length === 0 ? single({ kind: 'dec', value: ZERO }) : idx],
      ['idx_to_end', position],
    ]);
    const grown = widened(union([left, typeOf(result)]));
    if (left === UNKNOWN || fingerprint(grown) === fingerprint(left)) break;
    left = round < MOST_ROUNDS ? grown : UNKNOWN;
    flow.findings.length = findings;
  }
  const filled =
    left.length > 0 && anyOf(list.value.map((each) => and(each.when, sizeIsPositive(each, list.at))));
  return flow.narrowed([
    ...restricted(someValue(left, term, node), filled),
    ...restricted(start?.value ?? [], not(filled)),
  ]);
}

function raise({ flow, node, args: [{ at, value }] }: BuiltinCall): Symbolic {
  if (!flow.resolved.raises.has(node)) return unknown();
  flow.found('result', at, { raised: true, type: typeOf(value) });
  endRun(flow);
  return [];
}

function endRun(flow: Flow): void {
  flow.raises++;
  flow.path = false;
}
