import { dictAt, dictsIn, EMPTY } from '../../fixtures/dicts';
import type { Problem } from '../../platform/world';
import { ZERO, type Decimal } from '../../values/decimal';
import { Dict } from '../../values/dict';
import { asDecimal } from '../../values/value';
import { groupedItems, type Charge, type InvoiceItem } from './invoice-items';
import { HUNDRED, inCents, percentOf, roundingNotes, sum, taxPercent } from './money';
import type { Runner } from './runner';

export interface InvoiceEffect {
  readonly kind: 'invoice';
  readonly items: readonly InvoiceItem[];
  /** For each run, what became of the default items. */
  readonly defaults: readonly Defaults[];
  /** The fields that the script set on the invoice. */
  readonly invoice: Dict;
  readonly subtotal: Decimal;
  readonly discountPercent: Decimal;
  readonly discount: Decimal;
  readonly taxes: readonly Tax[];
  readonly tax: Decimal;
  readonly total: Decimal;
  readonly assumed: readonly string[];
}

export type Defaults = 'kept' | 'replaced' | 'removed';

/** The tax on all the items that share a rate. */
export interface Tax {
  readonly percent: Decimal;
  /** After the discount. */
  readonly on: Decimal;
  readonly amount: Decimal;
}

interface InvoiceRun extends Charge {
  readonly defaults: Defaults;
  readonly fields: Dict;
}

/** There is none if any record has no usable result, as a part of an invoice would pass for the whole. */
export function invoiceEffect(runner: Runner): InvoiceEffect | undefined {
  const runs: InvoiceRun[] = [];
  for (const context of runner.case.contexts) {
    const { result, variables } = runner.run(context);
    if (result?.kind === 'exception' && runs.length > 0) runner.report(laterException(runs.length + 1));
    if (result?.kind !== 'returned' || !(result.value instanceof Dict)) return undefined;
    runs.push(invoiceRun(result.value, variables));
  }
  const items = groupedItems(runs);
  const invoice = Dict.from(runs.flatMap(({ fields }) => fields.entries()));
  const before = dictAt(runs[0]?.variables ?? EMPTY, 'invoice');
  const discountRate = asDecimal(invoice.get('discount_rate') ?? before.get('discount_rate')) ?? ZERO;
  const discountPercent = discountRate.dividedBy(HUNDRED).normalized();
  const subtotal = sum(items.map(({ amount }) => amount));
  const discount = inCents(percentOf(discountPercent, subtotal));
  const taxes = taxesOn(items, discountPercent);
  const tax = sum(taxes.map(({ amount }) => amount));
  return {
    kind: 'invoice',
    items,
    defaults: runs.map(({ defaults }) => defaults),
    invoice,
    subtotal,
    discountPercent,
    discount,
    taxes,
    tax,
    total: subtotal.minus(discount).plus(tax),
    assumed: [
      ...assumptions(runs, !discount.isZero && taxes.length > 0),
      ...roundingNotes(items.map((item) => item.units.times(item.unit_rate))),
    ],
  };
}

function laterException(record: number): Problem {
  const message = `The run for Actual Usage record ${record} returned an \`Exception\`. To charge nothing for a record, return \`{'invoice_items': []}\`.`;
  return { code: 'no-effect', severity: 'warning', message };
}

function invoiceRun(result: Dict, variables: Dict): InvoiceRun {
  const fields = dictAt(result, 'invoice');
  const returned = result.get('invoice_items');
  const items = dictsIn(returned ?? variables.get('invoice_items'));
  if (returned === undefined) return { items, variables, fields, defaults: 'kept' };
  return { items, variables, fields, defaults: items.length > 0 ? 'replaced' : 'removed' };
}

function taxesOn(items: readonly InvoiceItem[], discountPercent: Decimal): Tax[] {
  const byRate = new Map<string, { percent: Decimal; lines: Decimal }>();
  for (const { tax_rate: rate, amount } of items) {
    if (!rate || rate.isZero) continue;
    const percent = taxPercent(rate);
    const key = percent.toString();
    byRate.set(key, { percent, lines: amount.plus(byRate.get(key)?.lines ?? ZERO) });
  }
  return [...byRate.values()].map(({ percent, lines }) => {
    const on = lines.minus(inCents(percentOf(discountPercent, lines)));
    return { percent, on, amount: inCents(percentOf(percent, on)) };
  });
}

function assumptions(runs: readonly InvoiceRun[], taxesDiscounted: boolean): string[] {
  const items = runs.flatMap((run) => run.items);
  const omits = (key: string): boolean => items.some((item) => !item.has(key));
  const notes: [applies: boolean, note: string][] = [
    [items.length > 0, 'Amounts are rounded to cents, with a half going up.'],
    [taxesDiscounted, 'The discount is taken off before tax.'],
    [omits('units'), "An item without `'units'` has the hours that were booked or used."],
    [omits('unit_rate'), "An item without `'unit_rate'` costs nothing."],
    [
      runs.length > 1,
      'The site groups Actual Usage items by resource, and a group has the description of its first.',
    ],
    [
      runs.filter(({ fields }) => fields.size > 0).length > 1,
      'Of records that set the same invoice field, the last wins.',
    ],
  ];
  return notes.filter(([applies]) => applies).map(([, note]) => note);
}
