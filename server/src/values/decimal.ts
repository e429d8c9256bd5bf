import { Crash } from './crash';
import { digitCount, magnitude, tenTo, trailingZeros } from './digits';

export const PRECISION = 28;
export const MAX_EXPONENT = 9999;
const COEFFICIENT_LIMIT = tenTo(PRECISION);
const NEGATIVE_COEFFICIENT_LIMIT = -COEFFICIENT_LIMIT;
const NUMBER = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;

/**
 * sneq's `dec`: `coefficient × 10^exponent`, with 28 digits, cut toward zero. Trailing zeros are kept, and
 * every result has the digits of Python's `decimal` (assumed), except that there is no negative zero.
 * It is not a library's type because those that keep trailing zeros are too slow: see docs/architecture.md.
 */
export class Decimal {
  private constructor(
    readonly coefficient: bigint,
    readonly exponent: number,
  ) {}

  /** Cuts to 28 digits, and crashes outside the range of exponents. */
  static of(coefficient: bigint, exponent = 0): Decimal {
    if (coefficient >= COEFFICIENT_LIMIT || coefficient <= NEGATIVE_COEFFICIENT_LIMIT) {
      const excess = digitCount(coefficient) - PRECISION;
      coefficient /= tenTo(excess);
      exponent += excess;
    }
    if (exponent > MAX_EXPONENT - PRECISION || exponent < -MAX_EXPONENT) {
      if (coefficient === 0n)
        exponent = Math.max(1 - PRECISION - MAX_EXPONENT, Math.min(exponent, MAX_EXPONENT));
      else requireInRange(exponent + digitCount(coefficient) - 1);
    }
    return new Decimal(coefficient, exponent);
  }

  /** From a whole JavaScript number, such as a count. */
  static whole(count: number): Decimal {
    return Decimal.of(BigInt(count));
  }

  /** `undefined` if the text is not a number. Crashes if it is one out of range. */
  static parse(text: string): Decimal | undefined {
    const match = NUMBER.exec(text);
    if (!match) return undefined;
    const [, sign = '', whole = '', fraction = '', exponent = '0'] = match;
    const digits = (whole + fraction).replace(/^0+/, '');
    const kept = digits.slice(0, PRECISION);
    return Decimal.of(
      BigInt(`${sign}0${kept}`),
      Number(exponent) - fraction.length + digits.length - kept.length,
    );
  }

  get isZero(): boolean {
    return this.coefficient === 0n;
  }

  get isNegative(): boolean {
    return this.coefficient < 0n;
  }

  get isWhole(): boolean {
    return this.exponent >= 0 || this.coefficient % tenTo(-this.exponent) === 0n;
  }

  plus(other: Decimal): Decimal {
    const exponent = Math.min(this.exponent, other.exponent);
    return Decimal.of(this.scaledTo(exponent) + other.scaledTo(exponent), exponent);
  }

  minus(other: Decimal): Decimal {
    const exponent = Math.min(this.exponent, other.exponent);
    return Decimal.of(this.scaledTo(exponent) - other.scaledTo(exponent), exponent);
  }

  times(other: Decimal): Decimal {
    return Decimal.of(this.coefficient * other.coefficient, this.exponent + other.exponent);
  }

  dividedBy(other: Decimal): Decimal {
    const divisor = nonZero(other.coefficient);
    const exponent = this.exponent - other.exponent;
    if (this.coefficient % divisor === 0n) return Decimal.of(this.coefficient / divisor, exponent);
    const shift = PRECISION + digitCount(divisor) - digitCount(this.coefficient);
    const dividend = this.coefficient * tenTo(shift);
    const quotient = dividend / divisor;
    if (quotient * divisor !== dividend) return Decimal.of(quotient, exponent - shift);
    // An exact quotient keeps only the decimals that it needs.
    const zeros = trailingZeros(quotient, shift);
    return Decimal.of(quotient / tenTo(zeros), exponent - shift + zeros);
  }

  /** `//`, which like `%` cuts toward zero. */
  wholeQuotient(other: Decimal): Decimal {
    const exponent = Math.min(this.exponent, other.exponent);
    const quotient = this.scaledTo(exponent) / nonZero(other.scaledTo(exponent));
    if (magnitude(quotient) >= COEFFICIENT_LIMIT) {
      throw new Crash(`The whole part of this division has more than ${PRECISION} digits.`);
    }
    return new Decimal(quotient, 0);
  }

  remainder(other: Decimal): Decimal {
    const exponent = Math.min(this.exponent, other.exponent);
    const taken = this.wholeQuotient(other).coefficient * other.scaledTo(exponent);
    return Decimal.of(this.scaledTo(exponent) - taken, exponent);
  }

  negated(): Decimal {
    return new Decimal(-this.coefficient, this.exponent);
  }

  /** Negative, zero or positive. */
  compare(other: Decimal): number {
    const exponent = Math.min(this.exponent, other.exponent);
    const left = this.scaledTo(exponent);
    const right = other.scaledTo(exponent);
    return left < right ? -1 : left > right ? 1 : 0;
  }

  /** The whole part. */
  truncated(): bigint {
    return this.exponent >= 0 ? this.scaledTo(0) : this.coefficient / tenTo(-this.exponent);
  }

  /** To exactly `places` decimals; a half goes away from zero. */
  roundedHalfUp(places: number): Decimal {
    if (this.exponent >= -places) return Decimal.of(this.scaledTo(-places), -places);
    const unit = tenTo(-places - this.exponent);
    const half = this.isNegative ? -unit / 2n : unit / 2n;
    return Decimal.of((this.coefficient + half) / unit, -places);
  }

  /** Without trailing zeros, so that equal numbers have equal digits. */
  normalized(): Decimal {
    if (this.isZero) return new Decimal(0n, 0);
    const zeros = trailingZeros(this.coefficient, PRECISION);
    return new Decimal(this.coefficient / tenTo(zeros), this.exponent + zeros);
  }

  /** The nearest float, for positions and charts: never for money. */
  toNumber(): number {
    return Number(this.toString());
  }

  /** What `str()` gives: `75.00`, `4E+1`. */
  toString(): string {
    const digits = magnitude(this.coefficient).toString();
    const leading = this.exponent + digits.length - 1;
    if (this.exponent <= 0 && leading >= -6) return this.toPlainString();
    const mantissa = digits.length > 1 ? `${digits.charAt(0)}.${digits.slice(1)}` : digits;
    return `${this.isNegative ? '-' : ''}${mantissa}E${leading < 0 ? '' : '+'}${leading}`;
  }

  /** What our own displays write: `40` for `4E+1`, unless that takes a screenful of zeros. */
  toPlainString(): string {
    if (Math.abs(this.exponent) > 100) return this.toString();
    if (this.exponent >= 0) return this.scaledTo(0).toString();
    const digits = magnitude(this.coefficient)
      .toString()
      .padStart(1 - this.exponent, '0');
    return `${this.isNegative ? '-' : ''}${digits.slice(0, this.exponent)}.${digits.slice(this.exponent)}`;
  }

  /** The coefficient at an exponent no larger than this one's. */
  private scaledTo(exponent: number): bigint {
    return exponent === this.exponent ? this.coefficient : this.coefficient * tenTo(this.exponent - exponent);
  }
}

export const ZERO = Decimal.whole(0);
export const ONE = Decimal.whole(1);

export function nonZero(divisor: bigint): bigint {
  if (divisor === 0n) throw new Crash('Division by zero. Test the divisor with an `if` first.');
  return divisor;
}

/** `leading` is the power of ten of a number's first digit. */
export function requireInRange(leading: number): void {
  if (leading > MAX_EXPONENT) throw new Crash('Overflow: a dec must stay below 1E+10000.');
  if (leading < -MAX_EXPONENT) throw new Crash('Underflow: a dec other than 0 must be at least 1E-9999.');
}
