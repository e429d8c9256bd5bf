import type { DateTime } from 'luxon';
import { ONE, type Decimal } from '../../values/decimal';

export const WIDTH = 100;

/** A label and its text. A row without text is left out. */
export type Fact = readonly [label: string, text: string | false | null | undefined];

export function factLines(facts: readonly Fact[]): string[] {
  const shown = facts.flatMap(([label, text]) => (text ? [{ label, text }] : []));
  const width = shown.reduce((widest, { label }) => Math.max(widest, label.length), 0) + 2;
  return shown.flatMap(({ label, text }) =>
    harmless(text)
      .split('\n')
      .map((line, index) => ((index === 0 ? label : '').padEnd(width) + line).trimEnd()),
  );
}

/** A script's own text must not move the cursor or change the terminal's colours. */
export function harmless(text: string): string {
  return text.replace(/\r\n/g, '\n').replace(/[^\P{Cc}\n]/gu, ' ');
}

/** Breaks between the parts, and indents the lines after the first. */
export function wrapped(parts: readonly string[], width = WIDTH): string[] {
  const lines: string[] = [];
  for (const part of parts) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + part.length < width - 2)
      lines[lines.length - 1] = `${last} ${part}`;
    else lines.push(last === undefined ? part : `  ${part}`);
  }
  return lines;
}

export function capitalized(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** `Tue 3 Mar 2026 10:00` */
export function momentText(moment: DateTime): string {
  return `${dayText(moment)} ${clockText(moment)}`;
}

export function dayText(moment: DateTime): string {
  return moment.toFormat('ccc d LLL yyyy', { locale: 'en-US' });
}

export function clockText(moment: DateTime): string {
  return moment.toFormat(moment.second === 0 ? 'HH:mm' : 'HH:mm:ss', { locale: 'en-US' });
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
