import { spendOnText } from './budget';
import { Crash } from './crash';
import { DateTime } from './datetime';
import { Decimal } from './decimal';
import { Dict } from './dict';
import { List } from './list';
import { described } from './print';
import { checkedInt, SneqFunction, type Value } from './value';

/** Python's truthiness (assumed). */
export function toBool(value: Value): boolean {
  if (value instanceof Decimal) return !value.isZero;
  if (value instanceof List) return value.length > 0;
  if (value instanceof Dict) return value.size > 0;
  return value instanceof DateTime || value instanceof SneqFunction || Boolean(value);
}

export function toInt(value: Value): bigint {
  if (typeof value === 'bigint' || typeof value === 'boolean') return BigInt(value);
  const isWholeText = typeof value === 'string' && /^[+-]?\d+$/.test(value.trim());
  if (value instanceof Decimal || isWholeText) return checkedInt(toDec(value).truncated());
  const hasDecimals = typeof value === 'string' && Decimal.parse(value.trim()) !== undefined;
  throw castFailure(value, 'an int', hasDecimals ? ' For text with decimals, write `int(dec(...))`.' : '');
}

export function toDec(value: Value): Decimal {
  if (value instanceof Decimal) return value;
  if (typeof value === 'bigint' || typeof value === 'boolean') return Decimal.of(BigInt(value));
  if (typeof value === 'string') spendOnText(value);
  const number = typeof value === 'string' ? Decimal.parse(value.trim()) : undefined;
  if (!number) throw castFailure(value, 'a dec', '');
  return number;
}

function castFailure(value: Value, target: string, advice: string): Crash {
  return new Crash(`DSLTypeError: ${described(value)} cannot be turned into ${target}.${advice}`);
}
