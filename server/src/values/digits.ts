import { spend } from './budget';

/**
 * An exact whole number of any size. It is a `number` while that is exact, because BigInt division takes as
 * long as a whole decimal operation in CPython, and money mostly has few digits.
 */
export type Whole = number | bigint;

const STEPS_PER_LONG_OPERATION = 15;
const POWERS_OF_TEN = Array.from({ length: 128 }, (_, power) => 10n ** BigInt(power));
const SMALL_POWERS_OF_TEN = POWERS_OF_TEN.slice(0, 16).map(Number);

export function tenTo(power: number): bigint {
  const known = POWERS_OF_TEN[power];
  if (known !== undefined) return known;
  spend(power);
  return 10n ** BigInt(power);
}

export function compact(value: bigint): Whole {
  return value > Number.MAX_SAFE_INTEGER || value < Number.MIN_SAFE_INTEGER ? value : Number(value);
}

export function sum(a: Whole, b: Whole): Whole {
  if (typeof a === 'number' && typeof b === 'number' && Number.isSafeInteger(a + b)) return a + b;
  spend(STEPS_PER_LONG_OPERATION);
  return big(a) + big(b);
}

export function product(a: Whole, b: Whole): Whole {
  // Adding 0 turns a negative zero into zero.
  if (typeof a === 'number' && typeof b === 'number' && Number.isSafeInteger(a * b)) return a * b + 0;
  spend(STEPS_PER_LONG_OPERATION);
  return big(a) * big(b);
}

export function opposite(value: Whole): Whole {
  return typeof value === 'number' ? 0 - value : -value;
}

/** Cut toward zero. */
export function quotient(a: Whole, b: Whole): Whole {
  if (b === 1) return a;
  return typeof a === 'number' && typeof b === 'number' ? (a - (a % b)) / b + 0 : big(a) / big(b);
}

export function isMultiple(value: Whole, of: Whole): boolean {
  if (of === 1) return true;
  return typeof value === 'number' && typeof of === 'number' ? value % of === 0 : big(value) % big(of) === 0n;
}

/** `10^power` */
export function unit(power: number): Whole {
  return power < SMALL_POWERS_OF_TEN.length ? (SMALL_POWERS_OF_TEN[power] ?? 1) : tenTo(power);
}

/** `value × 10^power` */
export function shifted(value: Whole, power: number): Whole {
  if (power === 0) return value;
  return typeof value === 'number' && power < SMALL_POWERS_OF_TEN.length
    ? product(value, unit(power))
    : big(value) * tenTo(power);
}

export function magnitude(value: bigint): bigint {
  return value < 0n ? -value : value;
}

/** Zero has one digit. The count starts at `fewest`, which saves time when that is known. */
export function digitCount(value: bigint, fewest = 1): number {
  const size = magnitude(value);
  for (let count = fewest; count < POWERS_OF_TEN.length; count++) if (size < tenTo(count)) return count;
  return size.toString().length;
}

/** How many times the factor goes into a value other than zero, counting no further than `most`. */
export function timesDivisible(value: Whole, factor: number, most = Infinity): number {
  let count = 0;
  for (let rest = value; count < most && isMultiple(rest, factor); count++) rest = quotient(rest, factor);
  return count;
}

function big(value: Whole): bigint {
  if (typeof value === 'bigint') return value;
  // V8 converts a 32-bit integer several times faster than a float.
  return (value | 0) === value ? BigInt(value | 0) : BigInt(value);
}
