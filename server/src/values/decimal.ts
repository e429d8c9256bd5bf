import { uncounted } from './budget';
import { Crash } from './crash';
import {
  compact,
  digitCount,
  isMultiple,
  magnitude,
  opposite,
  product,
  quotient,
  shifted,
  sum,
  tenTo,
  timesDivisible,
  unit,
  type Whole,
} from './digits';

export const PRECISION = 28;
export const MAX_EXPONENT = 9999;
/** Exponents that differ by more leave no digit in common, and lining them up would be slow. */
const FAR_APART = 2 * PRECISION + 2;
const COEFFICIENT_LIMIT = tenTo(PRECISION);
const NEGATIVE_COEFFICIENT_LIMIT = -COEFFICIENT_LIMIT;
const SMALL_WHOLE = /^\d{1,15}$/;
const NUMBER = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;

/**
 * sneq's `dec`: `coefficient × 10^exponent`, with 28 digits, cut toward zero. Trailing zeros are kept, and
 * every result has the digits of Python's `decimal` (assumed), except that there is no negative zero.
 * It is not a library's type because those that keep trailing zeros are too slow: see docs/architecture.md.
 */
export class Decimal {
  /** Worked out when it first divides something, as a divisor is mostly a constant such as 3600. */
  private factors: Factors | undefined = undefined;

  private constructor(
    private readonly digits: Whole,
    readonly exponent: number,
  ) {}

  /** Cuts to 28 digits, and crashes outside the range of exponents. */
  static of(digits: Whole, exponent = 0): Decimal {
    if (typeof digits === 'bigint' && (digits >= COEFFICIENT_LIMIT || digits <= NEGATIVE_COEFFICIENT_LIMIT)) {
      const excess = digitCount(digits, PRECISION + 1) - PRECISION;
      digits /= tenTo(excess);
      exponent += excess;
    }
    const isOrdinary = exponent <= MAX_EXPONENT - PRECISION && exponent >= -MAX_EXPONENT;
    return new Decimal(digits, isOrdinary ? exponent : extremeExponent(BigInt(digits), exponent));
  }

  /** From a whole JavaScript number, such as a count. */
  static whole(count: number): Decimal {
    return Decimal.of(Number.isSafeInteger(count) ? count + 0 : BigInt(count));
  }

  /** `undefined` if the text is not a number. Crashes if it is one out of range. */
  static parse(text: string): Decimal | undefined {
    if (SMALL_WHOLE.test(text)) return new Decimal(Number(text), 0);
    const match = NUMBER.exec(text);
    if (!match) return undefined;
    const [, sign = '', whole = '', fraction = '', exponent = '0'] = match;
    const digits = (whole + fraction).replace(/^0+/, '');
    const kept = digits.slice(0, PRECISION);
    return Decimal.of(
      compact(BigInt(`${sign}0${kept}`)),
      Number(exponent) - fraction.length + digits.length - kept.length,
    );
  }

  get coefficient(): bigint {
    return BigInt(this.digits);
  }

  get isZero(): boolean {
    return this.digits === 0 || this.digits === 0n;
  }

  get isNegative(): boolean {
    return this.digits < 0;
  }

  get isWhole(): boolean {
    return this.exponent >= 0 || isMultiple(this.digits, unit(-this.exponent));
  }

  plus(other: Decimal): Decimal {
    if (
      this.exponent === other.exponent &&
      typeof this.digits === 'number' &&
      typeof other.digits === 'number'
    ) {
      const total = this.digits + other.digits;
      if (Number.isSafeInteger(total) && Math.abs(this.exponent) < FAR_APART)
        return new Decimal(total, this.exponent);
    }
    if (Math.abs(this.exponent - other.exponent) > FAR_APART) return this.plusDistant(other);
    const exponent = Math.min(this.exponent, other.exponent);
    return Decimal.of(sum(this.scaledTo(exponent), other.scaledTo(exponent)), exponent);
  }

  minus(other: Decimal): Decimal {
    return this.plus(other.negated());
  }

  times(other: Decimal): Decimal {
    return Decimal.of(product(this.digits, other.digits), this.exponent + other.exponent);
  }

  dividedBy(other: Decimal): Decimal {
    if (other.isZero) throw divisionByZero();
    const exponent = this.exponent - other.exponent;
    const { rest, complement, places } = (other.factors ??= uncounted(() => factorsOf(other.digits)));
    if (isMultiple(this.digits, rest)) {
      const exact = product(quotient(this.digits, rest), complement);
      const zeros = timesDivisible(exact, 10, places);
      return Decimal.of(quotient(exact, unit(zeros)), exponent - places + zeros);
    }
    // Erring low gives a digit too many, which is cut, and never one too few.
    const leading = Math.floor(Math.log10(Math.abs(Number(this.digits) / Number(other.digits))) - 1e-9);
    const shift = Math.max(0, PRECISION - 1 - leading);
    return Decimal.of(quotient(shifted(this.digits, shift), other.digits), exponent - shift);
  }

  /** `//`, which like `%` cuts toward zero. */
  wholeQuotient(other: Decimal): Decimal {
    if (other.isZero) throw divisionByZero();
    const exponent = Math.min(this.exponent, other.exponent);
    const whole = quotient(this.scaledTo(exponent), other.scaledTo(exponent));
    if (typeof whole === 'bigint' && magnitude(whole) >= COEFFICIENT_LIMIT) {
      throw new Crash(`The whole part of this division has more than ${PRECISION} digits.`);
    }
    return new Decimal(whole, 0);
  }

  remainder(other: Decimal): Decimal {
    const exponent = Math.min(this.exponent, other.exponent);
    const taken = product(this.wholeQuotient(other).digits, other.scaledTo(exponent));
    return Decimal.of(sum(this.scaledTo(exponent), opposite(taken)), exponent);
  }

  negated(): Decimal {
    return new Decimal(opposite(this.digits), this.exponent);
  }

  /** Negative, zero or positive. */
  compare(other: Decimal): number {
    if (Math.abs(this.exponent - other.exponent) > FAR_APART) return this.compareDistant(other);
    const exponent = Math.min(this.exponent, other.exponent);
    const left = this.scaledTo(exponent);
    const right = other.scaledTo(exponent);
    return left < right ? -1 : left > right ? 1 : 0;
  }

  /** The whole part. */
  truncated(): bigint {
    return BigInt(this.exponent >= 0 ? this.scaledTo(0) : quotient(this.digits, unit(-this.exponent)));
  }

  /** To exactly `places` decimals; a half goes away from zero. */
  roundedHalfUp(places: number): Decimal {
    if (this.exponent >= -places) return Decimal.of(this.scaledTo(-places), -places);
    const step = unit(-places - this.exponent);
    return Decimal.of(quotient(sum(this.digits, quotient(step, this.isNegative ? -2 : 2)), step), -places);
  }

  /** Without trailing zeros, so that equal numbers have equal digits. */
  normalized(): Decimal {
    if (this.isZero) return new Decimal(0, 0);
    const zeros = timesDivisible(this.digits, 10);
    return new Decimal(quotient(this.digits, unit(zeros)), this.exponent + zeros);
  }

  /** The nearest float, for positions and charts: never for money. */
  toNumber(): number {
    return this.exponent === 0 ? Number(this.digits) : Number(this.toString());
  }

  /** What `str()` gives: `75.00`, `4E+1`. */
  toString(): string {
    const digits = this.unsignedDigits();
    const leading = this.exponent + digits.length - 1;
    if (this.exponent <= 0 && leading >= -6) return this.toPlainString();
    const mantissa = digits.length > 1 ? `${digits.charAt(0)}.${digits.slice(1)}` : digits;
    return `${this.isNegative ? '-' : ''}${mantissa}E${leading < 0 ? '' : '+'}${leading}`;
  }

  /** What our own displays write: `40` for `4E+1`, unless that takes a screenful of zeros. */
  toPlainString(): string {
    if (Math.abs(this.exponent) > 100) return this.toString();
    if (this.exponent >= 0) return this.scaledTo(0).toString();
    const digits = this.unsignedDigits().padStart(1 - this.exponent, '0');
    return `${this.isNegative ? '-' : ''}${digits.slice(0, this.exponent)}.${digits.slice(this.exponent)}`;
  }

  /** Of a number far smaller than the other, only the sign can show in 28 digits. */
  private plusDistant(other: Decimal): Decimal {
    if (this.exponent < other.exponent) return other.plusDistant(this);
    return this.isZero ? other : this.plus(new Decimal(other.sign, this.exponent - PRECISION - 2));
  }

  private compareDistant(other: Decimal): number {
    return this.isZero || (this.exponent < other.exponent && !other.isZero) ? 0 - other.sign : this.sign;
  }

  private get sign(): number {
    return Math.sign(Number(this.digits));
  }

  private unsignedDigits(): string {
    return String(this.isNegative ? opposite(this.digits) : this.digits);
  }

  /** The coefficient at an exponent no larger than this one's. */
  private scaledTo(exponent: number): Whole {
    return shifted(this.digits, this.exponent - exponent);
  }
}

export const ZERO = Decimal.whole(0);
export const ONE = Decimal.whole(1);

export function nonZero(divisor: bigint): bigint {
  if (divisor === 0n) throw divisionByZero();
  return divisor;
}

/** `divisor × complement = rest × 10^places`. A quotient ends exactly when `rest` goes into the dividend. */
interface Factors {
  readonly rest: Whole;
  readonly complement: Whole;
  readonly places: number;
}

function factorsOf(divisor: Whole): Factors {
  const [twos, fives] = [timesDivisible(divisor, 2), timesDivisible(divisor, 5)];
  const places = Math.max(twos, fives);
  let complement: Whole = 1;
  for (let count = Math.abs(twos - fives); count > 0; count--)
    complement = product(complement, twos > fives ? 5 : 2);
  return { rest: quotient(product(divisor, complement), unit(places)), complement, places };
}

function divisionByZero(): Crash {
  return new Crash('Division by zero. Test the divisor with an `if` first.');
}

/** Crashes if the number is out of range. Zero never is: its exponent is brought into range instead. */
function extremeExponent(digits: bigint, exponent: number): number {
  if (digits === 0n) return Math.max(1 - PRECISION - MAX_EXPONENT, Math.min(exponent, MAX_EXPONENT));
  requireInRange(exponent + digitCount(digits) - 1);
  return exponent;
}

/** `leading` is the power of ten of a number's first digit. */
export function requireInRange(leading: number): void {
  if (leading > MAX_EXPONENT) throw new Crash('Overflow: a dec must stay below 1E+10000.');
  if (leading < -MAX_EXPONENT) throw new Crash('Underflow: a dec other than 0 must be at least 1E-9999.');
}
