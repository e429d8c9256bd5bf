import { TAX_RATE_PER_PERCENT } from '../../platform/shapes/rate';
import { Decimal, ZERO } from '../../values/decimal';

export const HUNDRED = Decimal.whole(100);

export function inCents(amount: Decimal): Decimal {
  return amount.roundedHalfUp(2);
}

export function taxPercent(taxRate: Decimal): Decimal {
  return taxRate.dividedBy(TAX_RATE_PER_PERCENT).normalized();
}

export function percentOf(percent: Decimal, amount: Decimal): Decimal {
  return amount.times(percent).dividedBy(HUNDRED);
}

export function sum(amounts: readonly Decimal[]): Decimal {
  return amounts.reduce((total, amount) => total.plus(amount), inCents(ZERO));
}
