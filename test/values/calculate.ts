import { Crash } from '../../server/src/values/crash';
import { Decimal } from '../../server/src/values/decimal';
import { decimalPower } from '../../server/src/values/power';

const OPERATIONS: Record<string, (left: Decimal, right: Decimal) => Decimal | number> = {
  '+': (left, right) => left.plus(right),
  '-': (left, right) => left.minus(right),
  '*': (left, right) => left.times(right),
  '/': (left, right) => left.dividedBy(right),
  '//': (left, right) => left.wholeQuotient(right),
  '%': (left, right) => left.remainder(right),
  '**': decimalPower,
  compare: (left, right) => left.compare(right),
  str: (left) => left,
};

/** The result as `str()` writes it, or `crash`. */
export function calculate(left: string, operation: string, right: string): string {
  try {
    return OPERATIONS[operation](Decimal.parse(left), Decimal.parse(right)).toString();
  } catch (error) {
    if (error instanceof Crash) return 'crash';
    throw error;
  }
}
