import { Decimal as Transcendental } from 'decimal.js';
import { spend } from './budget';
import { Crash } from './crash';
import { Decimal, MAX_EXPONENT, nonZero, ONE, PRECISION, requireInRange, ZERO } from './decimal';
import { digitCount, magnitude, tenTo } from './digits';
import { checkedInt, MAX_INT } from './value';

// `**` takes the same intermediate roundings as Python's `decimal`, because they show in the last digit.

const STEPS_PER_POWER = 60;
const STEPS_PER_PRODUCT = 30;
const STEPS_PER_FRACTIONAL_POWER = 60_000;
const MAX_BASE = Decimal.of(MAX_INT);
const MAX_POWER = Decimal.whole(MAX_EXPONENT);
const FRACTIONAL_POWER_DIGITS = PRECISION + 23;

/** A number with more digits than a dec holds. */
type Wide = readonly [coefficient: bigint, exponent: number];

export function decimalPower(base: Decimal, power: Decimal): Decimal {
  requireAllowed(base, power);
  spend(STEPS_PER_POWER);
  if (power.isZero) return ONE;
  if (base.isZero) return ZERO;
  if (base.isNegative && !power.isWhole) throw new Crash('A negative number has no fractional power.');
  const size = base.isNegative ? base.negated() : base;
  const raise = size.compare(ONE) === 0 ? powerOfOne : power.isWhole ? wholePower : fractionalPower;
  const result = raise(size, power);
  return base.isNegative && power.truncated() % 2n !== 0n ? result.negated() : result;
}

export function intPower(base: bigint, power: bigint): bigint {
  spend(STEPS_PER_POWER);
  requireAllowed(Decimal.of(base), Decimal.of(power));
  if (power >= 0n) return checkedInt(base ** power);
  return magnitude(base) === 1n ? base ** (-power % 2n) : 0n;
}

function requireAllowed(base: Decimal, power: Decimal): void {
  if (base.compare(MAX_BASE) > 0) throw new Crash(`The base of \`**\` may be at most ${MAX_INT}.`);
  if (power.compare(MAX_POWER) > 0) throw new Crash(`The exponent of \`**\` may be at most ${MAX_EXPONENT}.`);
  if (base.isZero && power.isZero) throw new Crash('`0 ** 0` has no value.');
  if (power.isNegative) nonZero(base.coefficient);
}

function powerOfOne(one: Decimal, power: Decimal): Decimal {
  if (power.isWhole && power.isNegative) return ONE;
  const zeros = Math.min(power.isWhole ? -one.exponent * power.toNumber() : Infinity, PRECISION - 1);
  return Decimal.of(tenTo(zeros), 0 - zeros);
}

function wholePower(base: Decimal, power: Decimal): Decimal {
  const count = magnitude(power.truncated());
  const digits = PRECISION + digitCount(count) + (power.isNegative ? 3 : 2);
  const factor: Wide = power.isNegative ? reciprocal(base, digits) : [base.coefficient, base.exponent];
  let result = factor;
  for (const bit of count.toString(2).slice(1)) {
    result = product(result, result, digits);
    if (bit === '1') result = product(result, factor, digits);
    requireInRange(result[1] + digitCount(result[0]) - 1);
  }
  return Decimal.of(...result);
}

function reciprocal({ coefficient, exponent }: Decimal, digits: number): Wide {
  let shift = digits + digitCount(coefficient) + 1;
  let quotient = tenTo(shift) / coefficient;
  // The added 1 stands for the digits that follow, so that rounding sees no false tie.
  if (quotient * coefficient !== tenTo(shift))
    return halfEven([quotient * 10n + 1n, -exponent - shift - 1], digits);
  for (; shift > 0 && quotient % 10n === 0n; shift--) quotient /= 10n;
  return halfEven([quotient, 0 - exponent - shift], digits);
}

function product(left: Wide, right: Wide, digits: number): Wide {
  spend(STEPS_PER_PRODUCT);
  return halfEven([left[0] * right[0], left[1] + right[1]], digits);
}

function halfEven([coefficient, exponent]: Wide, digits: number): Wide {
  const excess = digitCount(coefficient) - digits;
  if (excess <= 0) return [coefficient, exponent];
  const unit = tenTo(excess);
  const [kept, twiceDropped] = [coefficient / unit, (coefficient % unit) * 2n];
  const up = twiceDropped > unit || (twiceDropped === unit && kept % 2n === 1n);
  return [up ? kept + 1n : kept, exponent + excess];
}

function fractionalPower(base: Decimal, power: Decimal): Decimal {
  spend(STEPS_PER_FRACTIONAL_POWER);
  const Precise = Transcendental.clone({
    precision: FRACTIONAL_POWER_DIGITS,
    rounding: Transcendental.ROUND_HALF_EVEN,
  });
  const logarithm = new Precise(base.toString()).ln().times(power.toString());
  // A rough look first: far out of range, `exp` would give zero or infinity.
  requireInRange(Math.trunc(logarithm.toNumber() / Math.LN10 / 2));
  const result = logarithm.exp();
  const [digits = ''] = result.toExponential(PRECISION - 1, Transcendental.ROUND_DOWN).split('e');
  return Decimal.of(BigInt(digits.replace('.', '')), result.e - PRECISION + 1);
}
