import { LIMITS } from '../text/limits';
import { Crash, LimitReached } from './crash';
import { DateTime } from './datetime';
import { Decimal } from './decimal';
import { Dict } from './dict';
import { List } from './list';

/** The JavaScript form of each sneq type. */
export interface ValueOfType {
  none: null;
  bool: boolean;
  int: bigint;
  dec: Decimal;
  str: string;
  list: List;
  dict: Dict;
  /** Always valid, and in the site's zone. */
  datetime: DateTime;
  function: SneqFunction;
}

export type TypeName = keyof ValueOfType;
export type Value = ValueOfType[TypeName];

export const TYPE_NAMES: readonly TypeName[] = [
  'dec',
  'int',
  'str',
  'bool',
  'none',
  'list',
  'dict',
  'datetime',
  'function',
];

export abstract class SneqFunction {
  abstract readonly name: string;
  /** The keywords that it takes. */
  abstract readonly parameters: readonly string[];
  /** `keywords[i]` names `values[i]`, or is `undefined` for an argument given by position. */
  abstract call(keywords: readonly (string | undefined)[], values: readonly Value[]): Value;
}

export function typeName(value: Value): TypeName {
  if (value instanceof Decimal) return 'dec';
  if (typeof value === 'string') return 'str';
  if (typeof value === 'boolean') return 'bool';
  if (typeof value === 'bigint') return 'int';
  if (value === null) return 'none';
  if (value instanceof List) return 'list';
  if (value instanceof Dict) return 'dict';
  return value instanceof DateTime ? 'datetime' : 'function';
}

/** `a dec`, `an int`, `None` */
export function aType(type: TypeName): string {
  if (type === 'none') return 'None';
  return `${type === 'int' ? 'an' : 'a'} ${type}`;
}

/** An int or a dec, as a dec. */
export function asDecimal(value: Value | undefined): Decimal | undefined {
  if (typeof value === 'bigint') return Decimal.of(value);
  return value instanceof Decimal ? value : undefined;
}

/** An int or a whole dec, as a JavaScript number. */
export function asWhole(value: Value | undefined): number | undefined {
  if (typeof value === 'bigint') return Number(value);
  return value instanceof Decimal && value.isWhole ? Number(value.truncated()) : undefined;
}

export const MAX_INT = 9223372036854775807n;

export function checkedInt(value: bigint): bigint {
  if (value > MAX_INT || value < -MAX_INT) throw new Crash(`Overflow: an int must stay within ±${MAX_INT}.`);
  return value;
}

export function requireTextRoom(length: number): void {
  if (length > LIMITS.textLength.value) {
    throw new LimitReached(`This text would pass the limit of ${LIMITS.textLength.label}.`);
  }
}
