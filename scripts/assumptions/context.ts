import { type Assumption, shows, type Topic } from './assumption';

const REST_KEYS =
  'rate rate_id rate_int rate_unit rate_basis rate_description price price_int currency currency_code is_loan maintenance meta_data'.split(
    ' ',
  );
const RESOURCE_KEYS = ['units', 'tags', 'related'];
const WHOLE_KEYS = ['net_days', 'discount_rate', 'deposit_amount'];
const ITEM_KEYS = ['item', 'description', 'date', 'units', 'unit_rate', 'units_name'];

const under = (dict: string, keys: readonly string[]): string[] => keys.map((key) => `${dict}.${key}`);
const listOf = (keys: readonly string[]): string => `[${keys.map((key) => `'${key}'`).join(', ')}]`;
const noneOf = (keys: readonly string[]): string => `{${keys.map((key) => `'${key}': False`).join(', ')}}`;

function inMemo(claim: string, expression: string, gives: string, ...covers: string[]): Assumption {
  return {
    claim,
    script: `# sneq: invoice\nreturn {'invoice': {'memo': str(${expression})}}`,
    gives: [gives],
    covers,
  };
}

export const CONTEXT_TOPICS: readonly Topic[] = [
  {
    title: 'Context',
    intro:
      'An invoice script writes its answer in the memo: attach it, and draft an invoice for a booking of one resource.',
    assumptions: [
      shows(
        "A booking may have the keys of QReserve's REST API. The sample leaves them out; any `True` there confirms one.",
        `{k: k in reservation for i, k in ${listOf(REST_KEYS)}}`,
        noneOf(REST_KEYS),
        ...under('Reservation', REST_KEYS),
      ),
      shows(
        'A resource may have these keys.',
        `{k: k in reservation['reservable'] for i, k in ${listOf(RESOURCE_KEYS)}}`,
        noneOf(RESOURCE_KEYS),
        ...under('Resource', RESOURCE_KEYS),
      ),
      inMemo(
        'A default item always has these keys. Its texts are our guess, and its `units` are the hours.',
        'invoice_items',
        "[{'item': 'Sample resource', 'description': 'Reservation of Sample resource', 'date': 2026-03-03T10:00:00-05:00, 'units': 2, 'unit_rate': 50, 'units_name': 'hours'}]",
        ...under('InvoiceItem', ITEM_KEYS),
      ),
      {
        ...inMemo(
          'The fields that QReserve calls integers arrive as `dec`. Use a taxed rate, and an invoice with terms, a discount and a deposit.',
          `{k: isinstance(util.dicts.get(d=invoice + invoice_items[0], path=k), 'dec') for i, k in ${listOf([...WHOLE_KEYS, 'tax_rate'])}}`,
          "{'net_days': True, 'discount_rate': True, 'deposit_amount': True, 'tax_rate': True}",
          ...under('Invoice', WHOLE_KEYS),
          'InvoiceItem.tax_rate',
        ),
        fixture: {
          invoice: { net_days: 30, discount_rate: 500, deposit_amount: 100 },
          invoice_items: [{ tax_rate: 130000 }],
        },
      },
      inMemo(
        '`parent_reservation` is `None` without a parent.',
        'parent_reservation',
        'None',
        'parent_reservation',
      ),
      {
        claim:
          '`previous_reservation` is `None` for a new booking. If so, a new request is approved automatically.',
        script: "# sneq: approver\nreturn {'approvers': [{'automatic': previous_reservation == None}]}",
        gives: ['- automatic'],
        covers: ['previous_reservation'],
      },
      {
        claim:
          'A merged Actual Usage record spans its records, and lasts as long as they do together. Invoice one hour at 09:00 merged with one at 12:00.',
        script:
          "# sneq: invoice actualusage\nreturn {'invoice': {'memo': str([util.dicts.get(d=actualusage, path=k) for k in ['start', 'end', 'duration']])}}",
        gives: ['[2026-03-01T09:00:00-05:00, 2026-03-01T13:00:00-05:00, 7200]'],
        fixture: {
          actualusage: {
            records: [
              { start: '2026-03-01 09:00', duration: 3600 },
              { start: '2026-03-01 12:00', duration: 3600 },
            ],
          },
        },
      },
    ],
  },
];
