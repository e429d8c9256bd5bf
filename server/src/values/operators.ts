import type { ArithmeticOperator, ComparisonOperator } from '../syntax/ast';
import { spend, spendOnText } from './budget';
import { equal, order, scalarKey } from './compare';
import { Crash } from './crash';
import { Decimal, nonZero } from './decimal';
import { Dict } from './dict';
import { List } from './list';
import {
  conditionMismatch,
  memberMismatch,
  MIXED_LIST_FAULT,
  operandMismatch,
  signMismatch,
  valueOperand,
} from './mismatch';
import { decimalPower, intPower } from './power';
import { described } from './print';
import { checkedInt, requireTextRoom, typeName, type TypeName, type Value, type ValueOfType } from './value';

// Which operands each operator takes. The checker and the interpreter both ask here, so they cannot disagree.

type Operation<T extends TypeName> = (left: ValueOfType[T], right: ValueOfType[T]) => ValueOfType[T];

/** Both operands and the result are always of one type. */
export const ARITHMETIC: Readonly<
  Record<ArithmeticOperator, { readonly [T in TypeName]?: Operation<T> } & { readonly dec: Operation<'dec'> }>
> = {
  '+': {
    dec: (left, right) => left.plus(right),
    int: (left, right) => checkedInt(left + right),
    str: joinText,
    list: (left, right) => left.concat(right),
    dict: (left, right) => left.merge(right),
  },
  '-': {
    dec: (left, right) => left.minus(right),
    int: (left, right) => checkedInt(left - right),
    list: without,
  },
  '*': { dec: (left, right) => left.times(right), int: (left, right) => checkedInt(left * right) },
  '/': { dec: (left, right) => left.dividedBy(right), int: (left, right) => left / nonZero(right) },
  '//': { dec: (left, right) => left.wholeQuotient(right), int: (left, right) => left / nonZero(right) },
  '%': { dec: (left, right) => left.remainder(right), int: (left, right) => left % nonZero(right) },
  '**': { dec: decimalPower, int: intPower },
};

export type OrderOperator = '<' | '<=' | '>' | '>=';
export type MembershipOperator = 'in' | 'not in' | 'has';

/** Whether each ordering holds, given `order`'s answer. */
export const ORDERINGS: Readonly<Record<OrderOperator, (sign: number) => boolean>> = {
  '<': (sign) => sign < 0,
  '<=': (sign) => sign <= 0,
  '>': (sign) => sign > 0,
  '>=': (sign) => sign >= 0,
};

export function isOrdering(operator: string): operator is OrderOperator {
  return Object.hasOwn(ORDERINGS, operator);
}

export function isMembership(operator: string): operator is MembershipOperator {
  return operator === 'in' || operator === 'not in' || operator === 'has';
}

function isArithmetic(operator: string): operator is ArithmeticOperator {
  return Object.hasOwn(ARITHMETIC, operator);
}

export function accepts(
  operator: ArithmeticOperator | ComparisonOperator,
  left: TypeName,
  right: TypeName,
): boolean {
  if (isArithmetic(operator)) return left === right && left in ARITHMETIC[operator];
  if (isOrdering(operator))
    return left === right && left !== 'none' && left !== 'dict' && left !== 'function';
  if (!isMembership(operator)) return left === right || left === 'none' || right === 'none';
  const side = containerSide(operator, left, right);
  const [container, member] = side === 'left' ? [left, right] : [right, left];
  return side !== undefined && (container !== 'dict' || member === 'str' || member === 'none');
}

/** Which operand of `in` or `has` is searched. Either may be the container; of two, the natural one is. */
export function containerSide(
  operator: MembershipOperator,
  left: TypeName,
  right: TypeName,
): 'left' | 'right' | undefined {
  const natural = operator === 'has' ? 'left' : 'right';
  const [inLeft, inRight] = [left === 'list' || left === 'dict', right === 'list' || right === 'dict'];
  if (inLeft !== inRight) return inLeft ? 'left' : 'right';
  return inLeft || (left === 'str' && right === 'str') ? natural : undefined;
}

export function applyArithmetic(operator: ArithmeticOperator, left: Value, right: Value): Value {
  requireAccepted(operator, left, right);
  // `accepts` has shown that the operands are of the type that this operation takes.
  const operation = ARITHMETIC[operator][typeName(left)] as (left: Value, right: Value) => Value;
  return operation(left, right);
}

export function applyComparison(operator: ComparisonOperator, left: Value, right: Value): boolean {
  requireAccepted(operator, left, right);
  if (isOrdering(operator)) return ORDERINGS[operator](order(left, right));
  if (!isMembership(operator)) return equal(left, right) === (operator === '==' || operator === 'is');
  const inLeft = containerSide(operator, typeName(left), typeName(right)) === 'left';
  return (inLeft ? contains(left, right) : contains(right, left)) !== (operator === 'not in');
}

export function applySign(sign: '-' | '+', value: Value): Value {
  if (value instanceof Decimal) return sign === '-' ? value.negated() : value;
  if (typeof value === 'bigint') return sign === '-' ? -value : value;
  throw new Crash(signMismatch(sign, valueOperand(value)));
}

/** `user` is the word that wants the bool: `if`, `and`, `or` or `not`. */
export function requireBool(user: string, value: Value): boolean {
  if (typeof value !== 'boolean') throw new Crash(conditionMismatch(user, valueOperand(value)));
  return value;
}

function requireAccepted(operator: ArithmeticOperator | ComparisonOperator, left: Value, right: Value): void {
  if (!accepts(operator, typeName(left), typeName(right))) {
    throw new Crash(operandMismatch(operator, valueOperand(left), valueOperand(right)));
  }
}

function joinText(left: string, right: string): string {
  requireTextRoom(left.length + right.length);
  return left + right;
}

function without(list: List, dropped: List): List {
  const items = dropped.toArray();
  const scalars = new Set(items.map(scalarKey));
  const isDropped = (item: Value): boolean => {
    const key = scalarKey(item);
    return key === undefined ? items.some((other) => equal(item, other)) : scalars.has(key);
  };
  return new List(list.toArray().filter((item) => !isDropped(item)));
}

function contains(container: Value, member: Value): boolean {
  if (container instanceof List) return listContains(container.toArray(), member);
  if (typeof member !== 'string') return false;
  if (typeof container !== 'string') return container instanceof Dict && container.has(member);
  spendOnText(container);
  const found = container.indexOf(member);
  spend((found < 0 ? container.length : found) >> 9);
  return found >= 0;
}

function listContains(items: Value[], member: Value): boolean {
  const [first] = items;
  if (first === undefined) return false;
  const itemType = typeName(first);
  spend(items.length >> 1);
  const odd = items.find((item) => typeName(item) !== itemType);
  if (odd !== undefined) {
    throw new Crash(`${MIXED_LIST_FAULT} This one holds ${described(first)} and ${described(odd)}.`);
  }
  if (member !== null && typeName(member) !== itemType) {
    throw new Crash(memberMismatch(valueOperand(member), itemType));
  }
  return items.some((item) => equal(item, member));
}
