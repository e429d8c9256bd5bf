import { dictAt, dictsIn, textAt } from '../../fixtures/dicts';
import { HOUR } from '../../fixtures/times';
import { ZERO, type Decimal } from '../../values/decimal';
import type { Dict } from '../../values/dict';
import { asDecimal, type Value } from '../../values/value';
import { inCents } from './money';

/** The fields have the names that a script gives them. */
export interface InvoiceItem {
  readonly item?: string;
  readonly description?: string;
  readonly date?: Value;
  readonly sku?: string;
  readonly units: Decimal;
  readonly units_name?: string;
  readonly unit_rate: Decimal;
  readonly tax_rate?: Decimal;
  readonly tax_code?: string;
  readonly tax_note?: string;
  readonly amount: Decimal;
  /** The ids of the Actual Usage records behind it. */
  readonly records: readonly string[];
}

/** What one run puts on the invoice. */
export interface Charge {
  readonly items: readonly Dict[];
  readonly variables: Dict;
}

/** The first item of a run joins an earlier run's first item that is like it. The others stay apart. */
export function groupedItems(charges: readonly Charge[]): InvoiceItem[] {
  const groups: [InvoiceItem, ...InvoiceItem[]][] = [];
  const byKey = new Map<string, InvoiceItem[]>();
  for (const { items, variables } of charges) {
    for (const [index, written] of items.entries()) {
      const item = itemOf(written, variables);
      const key =
        index === 0 && charges.length > 1 ? groupKey(item, dictAt(variables, 'actualusage')) : undefined;
      const earlier = key === undefined ? undefined : byKey.get(key);
      if (earlier) {
        earlier.push(item);
        continue;
      }
      const group: [InvoiceItem] = [item];
      groups.push(group);
      if (key !== undefined) byKey.set(key, group);
    }
  }
  return groups.map(combined);
}

function combined(group: readonly [InvoiceItem, ...InvoiceItem[]]): InvoiceItem {
  const [first] = group;
  const units = group.map((item) => item.units).reduce((total, each) => total.plus(each));
  const records = group.flatMap((item) => item.records);
  return { ...first, units, amount: inCents(units.times(first.unit_rate)), records };
}

function itemOf(written: Dict, variables: Dict): InvoiceItem {
  const isUsage = variables.has('actualusage');
  const source = dictAt(variables, isUsage ? 'actualusage' : 'reservation');
  const units =
    asDecimal(written.get('units')) ?? (asDecimal(source.get('duration')) ?? ZERO).dividedBy(HOUR);
  const rate = asDecimal(written.get('unit_rate')) ?? ZERO;
  return {
    item: textAt(written, 'item'),
    description: textAt(written, 'description'),
    date: written.get('date'),
    sku: textAt(written, 'sku'),
    units,
    units_name: textAt(written, 'units_name'),
    unit_rate: rate,
    tax_rate: asDecimal(written.get('tax_rate')),
    tax_code: textAt(written, 'tax_code'),
    tax_note: textAt(written, 'tax_note'),
    amount: inCents(units.times(rate)),
    records: isUsage ? recordIds(source) : [],
  };
}

function recordIds(usage: Dict): string[] {
  const inner = dictsIn(usage.get('records'));
  if (inner.length > 0) return inner.flatMap(recordIds);
  const id = textAt(usage, 'actual_usage_id');
  return id === undefined ? [] : [id];
}

function groupKey(item: InvoiceItem, usage: Dict): string {
  const userId = textAt(usage, 'user_id');
  return JSON.stringify([
    textAt(usage, 'reservable_id'),
    userId ?? [textAt(usage, 'user_identifier_string')],
    ...[item.item, item.sku, item.units_name, item.tax_code, item.tax_note],
    ...[item.unit_rate, item.tax_rate].map((number) => number?.normalized().toString()),
  ]);
}
