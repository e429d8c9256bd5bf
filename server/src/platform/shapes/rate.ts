import { Decimal } from '../../values/decimal';
import {
  ANY,
  ANY_DICT,
  atLeast,
  BOOL,
  DEC,
  dictOf,
  either,
  INT,
  NONE,
  oneOf,
  optional,
  required,
  type Shape,
  STR,
} from '../shape';

export const RATE_UNIT = oneOf(
  ...['per hour', 'per day', 'per week', 'per month', 'per block'],
  ...['per use', 'each', 'per request', 'per session', 'per sample', 'per person'],
  ...['per km', 'per mile', 'per mL', 'per L'],
);

export const RATE_BASIS = oneOf('per unit', 'per reservable');

/** QReserve stores 13% as 130000. */
export const TAX_RATE_PER_PERCENT = Decimal.whole(10_000);

/** For the keys that mean the same in a rate, a rate script's result and an invoice item. */
export const RATE_DOCS = {
  rate: 'The amount charged for one `rate_unit`, such as `12.50`.',
  rate_int: 'The rate in cents: `1250` for 12.50.',
  rate_unit: 'What the rate is charged for, such as an hour or a use.',
  rate_basis: 'Whether each booked unit is charged, or the resource once.',
  rate_description: 'The words that people see beside the rate.',
  tax_rate: 'The tax percentage times 10000: 13% is `130000`.',
  tax_code: 'The code that identifies the tax.',
  tax_note: 'A remark about the tax.',
  sku: 'The product code (SKU) for your accounts.',
  meta_data: 'Data of your own, kept with the rate.',
  prorate_half_interval_multiplier: 'The factor used when half an interval is prorated.',
  currency: 'The currency of the amounts.',
  currency_code: 'The code of the currency.',
};

export const IN_CENTS: Shape = { kind: 'integer', scale: 'It counts cents: write 12.50 as `1250`.' };
export const TAX_RATE: Shape = { kind: 'integer', scale: 'Write 13% as `130000`.' };

const SECONDS_OR_NONE = either({ ...atLeast(0, 'int'), inSeconds: true }, NONE);

export const RATE = dictOf(
  {
    rate: required(DEC, RATE_DOCS.rate),
    rate_unit: required(RATE_UNIT, RATE_DOCS.rate_unit),
    rate_basis: required(RATE_BASIS, RATE_DOCS.rate_basis),
    rate_description: required(STR, RATE_DOCS.rate_description),
    public: required(BOOL, 'Whether the rate is public.'),
    invoice_automatically: required(BOOL, 'Whether bookings at this rate are invoiced automatically.'),
    require_account_number: required(BOOL, 'Whether a booking at this rate needs an account number.'),
    blackouts: required(ANY, "The rate's blackouts. Their form is not documented."),
    rate_duration_minimum: required(
      SECONDS_OR_NONE,
      "The rate's minimum duration in seconds, if it has one.",
    ),
    rate_duration_maximum: required(
      SECONDS_OR_NONE,
      "The rate's maximum duration in seconds, if it has one.",
    ),
    rate_duration_step: required(SECONDS_OR_NONE, "The rate's duration step in seconds, if it has one."),
    usergroup_id: required(either(INT, NONE), 'The user group that the rate is for, if any.'),
    site_reservation_script_id: required(
      either(STR, DEC, NONE),
      "The id of the rate's script, if it has one.",
    ),
    rate_int: optional(INT, RATE_DOCS.rate_int),
    usergroup_name: optional(STR, 'The name of the user group that the rate is for.'),
    sku: optional(STR, RATE_DOCS.sku),
    meta_data: optional(ANY_DICT, RATE_DOCS.meta_data),
    prorate_half_interval_multiplier: optional(DEC, RATE_DOCS.prorate_half_interval_multiplier),
    tax_rate: optional(DEC, RATE_DOCS.tax_rate),
    tax_code: optional(STR, RATE_DOCS.tax_code),
    tax_note: optional(STR, RATE_DOCS.tax_note),
    currency: optional(STR, RATE_DOCS.currency),
    currency_code: optional(STR, RATE_DOCS.currency_code),
    currency_decimal: optional(STR, 'The mark written before the decimals of an amount.'),
    currency_thousand: optional(STR, 'The mark written between the thousands of an amount.'),
  },
  'Rate',
);
