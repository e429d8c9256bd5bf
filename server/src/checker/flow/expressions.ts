import type * as ast from '../../syntax/ast';
import { Decimal } from '../../values/decimal';
import { keyMismatch } from '../../values/indexing';
import type { Comprehension } from '../names';
import {
  constantOf,
  dictAtom,
  type Key,
  listAtom,
  NONE_ATOM,
  textConstantOf,
  type Type,
  UNKNOWN,
} from '../types/type';
import { union } from '../types/union';
import { arithmetic, signed } from './arithmetic';
import { call } from './calls';
import { comparison } from './comparisons';
import { and, type Condition, not } from './condition';
import type { Flow } from './flow';
import { bindPass, sourceOf } from './iteration';
import { indexed, withPresentKeys } from './lookups';
import { forgetRoot, readName, withTestedType, writeName } from './name-values';
import { folded, type Given, truthOf, usable } from './operands';
import { boolWhen, restricted, single, type Symbolic, tidied, typeOf, unknown } from './symbolic';

export function evaluate(flow: Flow, node: ast.Expression): Symbolic {
  if (flow.path === false) return [];
  flow.workLeft--;
  flow.depth++;
  const variants = valueOf(flow, node);
  flow.depth--;
  const value = variants.some(({ atom }) => atom.kind === 'unknown')
    ? variants.map((each) => withTestedType(flow, each, node))
    : variants;
  flow.record(node, value);
  return value;
}

export function evaluateCondition(flow: Flow, node: ast.Expression, user: string): Condition {
  return truthOf(flow, node, evaluate(flow, node), user);
}

function given(flow: Flow, at: ast.Expression): Given {
  return { at, value: evaluate(flow, at) };
}

function valueOf(flow: Flow, node: ast.Expression): Symbolic {
  switch (node.kind) {
    case 'number': {
      const [number] = folded(flow, node, () => Decimal.parse(node.text) ?? null);
      const value = number && constantOf(number.atom);
      return value ? flow.fresh({ kind: 'dec', value, at: node }) : flow.unknown();
    }
    case 'string':
      return flow.fresh({ kind: 'str', value: node.value, at: node });
    case 'constant':
      return flow.fresh(
        node.value === null ? { ...NONE_ATOM, at: node } : { kind: 'bool', value: node.value, at: node },
      );
    case 'name':
      return readName(flow, node);
    case 'group':
      return evaluate(flow, node.value);
    case 'list': {
      const items = node.items.map((item) => partType(flow, item));
      return single(listAtom(union(items), items.length > 0, items), flow.activation.term.derive(node.start));
    }
    case 'dict':
      return dictLiteral(flow, node);
    case 'list-comprehension':
    case 'dict-comprehension':
      return comprehension(flow, node);
    case 'index':
      return indexed(flow, node, evaluate(flow, node.target), evaluate(flow, node.index));
    case 'attribute':
      return attribute(flow, node);
    case 'call':
      return callExpression(flow, node);
    case 'unary':
      if (node.operator.text === 'not')
        return boolWhen(flow.ledger, not(evaluateCondition(flow, node.operand, 'not')));
      return signed(flow, node, node.operator.text, evaluate(flow, node.operand));
    case 'arithmetic':
      return arithmeticChain(flow, node);
    case 'comparison': {
      const [left, right] = [given(flow, node.left), given(flow, node.right)];
      return boolWhen(flow.ledger, comparison(flow, node.operator.text, left, right));
    }
    case 'logical':
      return logical(flow, node);
    case 'conditional':
      return conditional(flow, node);
    case 'unsupported':
      for (const name of node.binds) writeName(flow, name, flow.unknown());
      for (const part of node.parts) evaluate(flow, part);
      return flow.unknown();
    case 'missing':
      return flow.unknown();
  }
}

/** The type of an item of a list, or a value of a dict. */
function partType(flow: Flow, node: ast.Expression): Type {
  return typeOf(evaluate(flow, node).map((each) => withPresentKeys(flow, each, node)));
}

function entryOf(flow: Flow, entry: ast.Entry): { names: string[] | undefined; type: Type } {
  const keys = usable(flow, given(flow, entry.key), (kind) => kind === 'str', keyMismatch);
  const names = keys.flatMap(({ atom }) => textConstantOf(atom) ?? []);
  return {
    names: keys.length > 0 && names.length === keys.length ? names : undefined,
    type: partType(flow, entry.value),
  };
}

function dictLiteral(flow: Flow, node: ast.DictLiteral): Symbolic {
  const keys = new Map<string, Key>();
  const others: Type[] = [];
  for (const entry of node.entries) {
    const { names: [name, ...more] = [], type } = entryOf(flow, entry);
    if (name === undefined || more.length > 0) others.push(type);
    else keys.set(name, { type, presence: 'always', entry });
  }
  // A key that is worked out may be any of the written ones.
  const rest = union(others);
  if (rest.length > 0)
    for (const [name, key] of keys) keys.set(name, { ...key, type: union([key.type, rest]) });
  // What a half-typed dict was meant to hold is unknown.
  const isBroken = node.entries.some(({ value }) => value.kind === 'missing');
  const dict = dictAtom(keys, isBroken ? UNKNOWN : rest);
  return single({ ...dict, isExact: dict.rest.length === 0 }, flow.activation.term.derive(node.start));
}

function comprehension(flow: Flow, node: Comprehension): Symbolic {
  const source = sourceOf(flow, node, evaluate(flow, node.iterable), node.kind === 'dict-comprehension');
  const outerTerm = flow.activation.term;
  const term = outerTerm.derive(node.start);
  flow.activation.term = term.derive('pass');
  const { names, type } = flow.assuming(source.filled, () => {
    bindPass(flow, node, source.anyPass);
    for (const clause of node.extraClauses) {
      for (const name of clause.variables) writeName(flow, name, flow.unknown());
    }
    for (const clause of node.extraClauses) evaluate(flow, clause.value);
    // What an `if` would have ruled out must not be blamed on the element.
    const findings = flow.findings.length;
    const item =
      node.kind === 'list-comprehension'
        ? { names: undefined, type: partType(flow, node.element) }
        : entryOf(flow, node.entry);
    if (node.extraClauses.length > 0) flow.findings.length = findings;
    return item;
  });
  flow.activation.term = outerTerm;
  if (node.extraClauses.length > 0) return flow.unknown();
  if (node.kind === 'list-comprehension') return single(listAtom(type, source.filled === true), term);
  const keys = names?.map((name): [string, Key] => [name, { type, presence: 'unclear' }]);
  return single(keys ? dictAtom(keys, []) : dictAtom([], type), term);
}

function attribute(flow: Flow, node: ast.Attribute): Symbolic {
  const { libraries } = flow.resolved;
  const name = libraries.nameOf(node);
  if (name === undefined) {
    evaluate(flow, node.target);
    return flow.unknown();
  }
  const signature = libraries.functions.get(name);
  return signature
    ? flow.fresh({ kind: 'function', callee: { kind: 'library', name, signature } })
    : unknown(flow.root.derive(name));
}

function callExpression(flow: Flow, node: ast.Call): Symbolic {
  const callee = evaluate(flow, node.callee);
  const values = node.arguments.map(({ value }) => evaluate(flow, value));
  const result = call(flow, node, callee, values);
  if (node.callee.kind === 'attribute' && flow.resolved.libraries.nameOf(node.callee) === undefined)
    forgetRoot(flow, node.callee);
  return result;
}

function arithmeticChain(flow: Flow, node: ast.Arithmetic): Symbolic {
  let left = { at: { start: node.start, end: node.first.end }, value: evaluate(flow, node.first) };
  for (const { operator, operand } of node.steps) {
    const value = arithmetic(flow, operator.text, left, given(flow, operand));
    left = { at: { start: node.start, end: operand.end }, value };
  }
  return left.value;
}

function logical(flow: Flow, { operator, operands }: ast.Logical): Symbolic {
  // The runs in which no operand has yet settled the answer.
  let unsettled: Condition = true;
  for (const operand of operands) {
    const holds: Condition = flow.assuming(unsettled, () => evaluateCondition(flow, operand, operator));
    unsettled = and(unsettled, operator === 'and' ? holds : not(holds));
  }
  return boolWhen(flow.ledger, operator === 'and' ? unsettled : not(unsettled));
}

function conditional(flow: Flow, node: ast.Conditional): Symbolic {
  const holds = evaluateCondition(flow, node.condition, 'if');
  const side = (when: Condition, branch: ast.Expression): Symbolic => {
    const value = flow.assuming(when, () => evaluate(flow, branch));
    return restricted(value, when);
  };
  return tidied([...side(holds, node.whenTrue), ...side(not(holds), node.whenFalse)]);
}
