// The report's figures as text, for any layout.
import { moneyText } from '../simulation/text/quantities';
import type { Decimal } from '../values/decimal';

/** `12,500` */
export function countText(count: number): string {
  return withCommas(String(count));
}

/** `1,234.50` */
export function amountText(amount: Decimal): string {
  return withCommas(moneyText(amount));
}

/** `+1,234.50` */
export function differenceText(difference: Decimal): string {
  return `${difference.isNegative || difference.isZero ? '' : '+'}${amountText(difference)}`;
}

function withCommas(number: string): string {
  return number.replace(/\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ','));
}
