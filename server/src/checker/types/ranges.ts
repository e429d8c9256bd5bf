import type { ArithmeticOperator } from '../../syntax/ast';
import { asDecimal } from '../../values/value';
import { ANY_RANGE, type Atom, constantOf, type Range } from './type';

/** The atom's one value, if that is a number. */
export function numberOf(atom: Atom): number | undefined {
  return asDecimal(constantOf(atom))?.toNumber();
}

export function rangeOf(atom: Atom): Range {
  const number = asDecimal(constantOf(atom));
  if (number) {
    const value = number.toNumber();
    return Number.isFinite(value) ? { minimum: value, maximum: value, whole: number.isWhole } : ANY_RANGE;
  }
  return ('range' in atom ? atom.range : undefined) ?? { ...ANY_RANGE, whole: atom.kind === 'int' };
}

export function spanningRange(ranges: readonly Range[]): Range {
  return ranges.reduce((a, b) => ({
    minimum: Math.min(a.minimum, b.minimum),
    maximum: Math.max(a.maximum, b.maximum),
    whole: a.whole && b.whole,
  }));
}

/** Keeps only what stays true however often a loop adds to the number. */
export function loosened({ minimum, whole }: Range): Range {
  return { minimum: minimum >= 0 ? 0 : -Infinity, maximum: Infinity, whole };
}

/** Little more than sign and wholeness: enough to know that `n == 0` and `n >= 1` cover a count. */
export function rangeAfter(operator: ArithmeticOperator, left: Range, right: Range): Range {
  const whole = operator === '//' || (left.whole && right.whole && operator !== '/' && operator !== '**');
  if (operator === '-' || left.minimum < 0 || right.minimum < 0) return { ...ANY_RANGE, whole };
  const maximum = operator === '%' ? right.maximum - (whole ? 1 : 0) : Infinity;
  return { minimum: 0, maximum: Math.max(0, maximum), whole };
}
