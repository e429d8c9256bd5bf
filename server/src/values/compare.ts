import { spend, spendOnText } from './budget';
import { Crash } from './crash';
import { DateTime } from './datetime';
import { Decimal } from './decimal';
import { Dict } from './dict';
import { List } from './list';
import { described } from './print';
import { typeName, type Value } from './value';

/** Equality as it is inside lists and dicts, where values of different types are just unequal (assumed). */
export function equal(left: Value, right: Value): boolean {
  spend(1);
  if (typeof left === 'string') spendOnText(left);
  if (left === right) return true;
  if (left instanceof Decimal) return right instanceof Decimal && left.compare(right) === 0;
  if (left instanceof DateTime) return right instanceof DateTime && left.toMillis() === right.toMillis();
  const matches = (item: Value, other: Value | undefined): boolean =>
    other !== undefined && equal(item, other);
  if (left instanceof List && right instanceof List) {
    return (
      left.length === right.length && left.toArray().every((item, index) => matches(item, right.at(index)))
    );
  }
  if (left instanceof Dict && right instanceof Dict) {
    return left.size === right.size && left.entries().every(([key, item]) => matches(item, right.get(key)));
  }
  return false;
}

/** Negative, zero or positive. Crashes on values that have no order. */
export function order(left: Value, right: Value): number {
  spend(3);
  if (left instanceof Decimal && right instanceof Decimal) return left.compare(right);
  if (typeof left === 'string' && typeof right === 'string') return orderText(left, right);
  if (typeof left === 'bigint' && typeof right === 'bigint') return Number(left - right);
  if (typeof left === 'boolean' && typeof right === 'boolean') return Number(left) - Number(right);
  if (left instanceof DateTime && right instanceof DateTime) return left.toMillis() - right.toMillis();
  if (left instanceof List && right instanceof List) return orderLists(left, right);
  throw new Crash(`Cannot put ${described(left)} and ${described(right)} in order.`);
}

/** By code point (assumed). JavaScript's `<` goes by UTF-16 unit, which differs past U+FFFF. */
function orderText(left: string, right: string): number {
  spendOnText(left);
  spendOnText(right);
  let index = 0;
  while (index < left.length && left.charCodeAt(index) === right.charCodeAt(index)) index++;
  spend(index >> 2);
  return (left.codePointAt(index) ?? -1) - (right.codePointAt(index) ?? -1);
}

function orderLists(left: List, right: List): number {
  for (const [index, item] of left.toArray().entries()) {
    const other = right.at(index);
    if (other === undefined) break;
    if (!equal(item, other)) return order(item, other);
  }
  return left.length - right.length;
}

/** Text that two values share exactly when they are equal; `undefined` for a list, dict or function. */
export function scalarKey(value: Value): string | undefined {
  spend(12);
  if (value instanceof Decimal) return `dec ${value.normalized().toString()}`;
  if (value instanceof DateTime) return `datetime ${value.toMillis()}`;
  if (typeof value === 'string') spendOnText(value);
  return typeof value === 'object' && value !== null ? undefined : `${typeName(value)} ${String(value)}`;
}
