import type { Colors } from 'picocolors/types';
import { abridged, counted, listed } from '../../text/phrases';
import { DateTime } from '../../values/datetime';
import { show } from '../../values/print';
import type { Value } from '../../values/value';
import type { Defaults, InvoiceEffect } from '../effects/invoice';
import type { InvoiceItem } from '../effects/invoice-items';
import { taxPercent } from '../effects/money';
import { factLines, harmless, WIDTH } from './layout';
import { momentText, moneyText, quantityText } from './quantities';

interface Column {
  readonly title: string;
  readonly isNumber?: boolean;
  readonly cell: (item: InvoiceItem) => string | undefined;
}

const CELL_LENGTH = 36;
const GAP = '  ';

export const COLUMNS: readonly Column[] = [
  { title: 'Item', cell: ({ item }) => item || '(no name)' },
  { title: 'SKU', cell: ({ sku }) => sku },
  { title: 'Records', cell: ({ records }) => records.join(', ') },
  { title: 'Units', isNumber: true, cell: ({ units }) => quantityText(units) },
  { title: '', cell: ({ units_name: name }) => name },
  { title: 'Rate', isNumber: true, cell: ({ unit_rate: rate }) => moneyText(rate) },
  {
    title: 'Tax',
    isNumber: true,
    cell: ({ tax_rate: rate }) => rate && `${quantityText(taxPercent(rate))}%`,
  },
  { title: 'Amount', isNumber: true, cell: ({ amount }) => moneyText(amount) },
];

export function invoiceLines(effect: InvoiceEffect, colors: Colors): string[] {
  const { items, total, invoice, defaults } = effect;
  const verdict = items.length > 0 ? `Invoice total ${moneyText(total)}` : 'Nothing is invoiced';
  const fields = factLines(invoice.entries().map(([key, value]) => [`  ${key}`, fieldText(value)]));
  return [
    `${colors.bold(colors.green(verdict))}: the default items are ${defaultsText(defaults)}`,
    ...(items.length > 0 ? ['', ...tableLines(effect, colors)] : []),
    ...(fields.length > 0 ? ['', 'Set on the invoice:', ...fields] : []),
  ];
}

function defaultsText(defaults: readonly Defaults[]): string {
  if (defaults.length === 1) return defaults.join('');
  const count = (fate: Defaults): number => defaults.filter((each) => each === fate).length;
  return listed(
    [...new Set(defaults)].map((fate) => `${fate} for ${counted(count(fate), 'record')}`),
    'and',
  );
}

export function fieldText(value: Value): string {
  if (value instanceof DateTime) return momentText(value);
  return typeof value === 'string' && value !== '' ? value : show(value, WIDTH);
}

function tableLines(effect: InvoiceEffect, colors: Colors): string[] {
  const { items } = effect;
  const columns = COLUMNS.filter(({ cell }) => items.some(cell)).map(({ title, isNumber, cell }) => {
    const cells = [title, ...items.map((item) => harmless(abridged(cell(item) ?? '', CELL_LENGTH)))];
    const width = cells.reduce((widest, text) => Math.max(widest, text.length), 0);
    return cells.map((text) => (isNumber ? text.padStart(width) : text.padEnd(width)));
  });
  const row = (index: number): string => columns.map((cells) => cells[index]).join(GAP);
  const width = row(0).length;
  const rule = colors.dim('─'.repeat(width));
  const sumLine = ([label, amount]: readonly [string, string]): string =>
    label + GAP + amount.padStart(width - label.length - GAP.length);
  return [
    colors.bold(row(0)),
    rule,
    ...items.flatMap(({ description }, index) => [
      row(index + 1),
      ...(description ? [colors.dim(GAP + harmless(abridged(description, WIDTH - 4)))] : []),
    ]),
    rule,
    ...sumRows(effect).map(sumLine),
    colors.bold(sumLine(['Total', moneyText(effect.total)])),
  ];
}

/** The rows between the items and the total. */
export function sumRows({
  subtotal,
  discount,
  discountPercent,
  taxes,
}: InvoiceEffect): (readonly [string, string])[] {
  const discountRow = [`Discount ${quantityText(discountPercent)}%`, moneyText(discount.negated())] as const;
  return [
    ['Subtotal', moneyText(subtotal)],
    ...(discountPercent.isZero ? [] : [discountRow]),
    ...taxes.map(
      ({ percent, on, amount }) =>
        [`Tax ${quantityText(percent)}% of ${moneyText(on)}`, moneyText(amount)] as const,
    ),
  ];
}
