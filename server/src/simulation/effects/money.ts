import { TAX_RATE_PER_PERCENT } from '../../platform/shapes/rate';
import { Decimal, ZERO } from '../../values/decimal';

export const HUNDRED = Decimal.whole(100);

/** Finer than any price, and coarser than what a division loses from an amount below a billion. */
const TRUSTED_PLACES = 18;

/**
 * A `dec` cuts 600 / 3600 short, so that at 15.75 it comes to 2.62499…9. We assume that this is billed as
 * the 2.625 that it stands for, whether the hours were worked out here or by the script.
 */
export function inCents(amount: Decimal): Decimal {
  return (amount.exponent < -TRUSTED_PLACES ? amount.roundedHalfUp(TRUSTED_PLACES) : amount).roundedHalfUp(2);
}

/** What to tell the user, if that assumption decided a cent of any of these amounts. */
export function roundingNotes(amounts: readonly Decimal[]): string[] {
  const matters = amounts.some((amount) => inCents(amount).compare(amount.roundedHalfUp(2)) !== 0);
  return matters ? ['An amount that a division left just short of half a cent is rounded as the half.'] : [];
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
