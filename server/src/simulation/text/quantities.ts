// Times, amounts and money as a person reads them.
import { dayName, monthName } from '../../platform/libraries/format-tokens';
import { padded, type DateTime } from '../../values/datetime';
import { ONE, type Decimal } from '../../values/decimal';

/** `Tue 3 Mar 2026 10:00` */
export function momentText(moment: DateTime): string {
  return `${dayText(moment)} ${clockText(moment)}`;
}

export function dayText(moment: DateTime): string {
  return `${dayName(moment).slice(0, 3)} ${moment.day} ${monthName(moment).slice(0, 3)} ${padded(moment.year, 4)}`;
}

export function clockText(moment: DateTime): string {
  const parts = [moment.hour, moment.minute, ...(moment.second === 0 ? [] : [moment.second])];
  return parts.map((part) => padded(part, 2)).join(':');
}

/** To four decimals at most, with `…` if there are more than a sum of thirds leaves behind. */
export function quantityText(quantity: Decimal): string {
  const rounded = quantity.roundedHalfUp(4);
  return (
    rounded.normalized().toPlainString() + (rounded.compare(quantity.roundedHalfUp(20)) === 0 ? '' : '…')
  );
}

/** `1 hour`, `1.5 hours` */
export function measureText(quantity: Decimal, noun: string): string {
  return `${quantityText(quantity)} ${noun}${quantity.compare(ONE) === 0 ? '' : 's'}`;
}

/** With cents, and with finer digits if it has any. */
export function moneyText(amount: Decimal): string {
  const cents = amount.roundedHalfUp(2);
  return cents.compare(amount) === 0 ? cents.toPlainString() : quantityText(amount);
}
