import { type Builtin, countFault } from '../../platform/builtins';
import type { Call } from '../../syntax/ast';
import { TYPE_NAMES } from '../../values/value';
import { typeOfShape } from '../types/from-shape';
import { rangeOf } from '../types/ranges';
import { ANY_RANGE, constantOf } from '../types/type';
import { and, anyOf, type Condition, untracked } from './condition';
import type { Flow } from './flow';
import { type BuiltinCall, filter, find, reduce, reordered, sort } from './list-results';
import { sizeIsPositive, sizeOf } from './lookups';
import { folded, type Given } from './operands';
import { hasType, yesOrNo } from './questions';
import {
  boolWhen,
  mapVariants,
  single,
  soleConstant,
  someValue,
  type Symbolic,
  symbolicKey,
  typeOf,
  type Variant,
} from './symbolic';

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
  return flow.unknown();
}

function cast({ flow, node, builtin, args: [{ value }] }: BuiltinCall): Symbolic {
  return mapVariants(value, (each) => {
    const { atom } = each;
    const constant = constantOf(atom);
    if (atom.kind === builtin.name) return single(atom, each.term);
    if (constant !== undefined)
      return folded(flow, value.length === 1 ? node : undefined, () => builtin.run(constant));
    const term = each.term.derive(builtin.name);
    if (builtin.name === 'bool') return boolWhen(flow.ledger, isTruthy(each, node));
    if (builtin.name === 'dec' && atom.kind === 'int')
      return single({ kind: 'dec', range: rangeOf(atom) }, each.term);
    if (builtin.name !== 'int') return someValue(typeOfShape(builtin.returns), term, node);
    const range = atom.kind === 'dec' ? rangeOf(atom) : ANY_RANGE;
    const whole = { minimum: Math.trunc(range.minimum), maximum: Math.trunc(range.maximum), whole: true };
    return single({ kind: 'int', range: whole }, range.whole ? each.term : term);
  });
}

function isTruthy(each: Variant, node: Call): Condition {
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
  return mapVariants(value, (each) => [sizeOf(each)]);
}

function isinstance({ flow, args: [{ at, value }, named] }: BuiltinCall): Symbolic {
  const text = named && soleConstant(named.value);
  const type = TYPE_NAMES.find((name) => name === text);
  if (!type) return boolWhen(flow.ledger, untracked(flow.ledger));
  const matches = value.map(({ atom, term, when }) =>
    and(when, atom.kind === 'unknown' ? hasType(term, type, at) : atom.kind === type),
  );
  return boolWhen(flow.ledger, anyOf(matches));
}

function raise({ flow, node, args: [{ at, value }] }: BuiltinCall): Symbolic {
  if (!flow.resolved.raises.has(node)) return flow.unknown();
  flow.found('result', at, { raised: true, type: typeOf(value) });
  endRun(flow);
  return [];
}

function endRun(flow: Flow): void {
  flow.raises++;
  flow.path = false;
}
