import {
  ANY_DICT,
  BOOL,
  DATETIME,
  DEC,
  dictOf,
  type DictShape,
  either,
  type Field,
  INTEGER,
  NUMBER,
  optional,
  required,
  type Shape,
  STR,
} from '../shape';
import { IN_CENTS, RATE_DOCS, TAX_RATE } from './rate';

// An invoice and its items have the same keys coming in and going out, but not the same number types.

const DATE = either(DATETIME, STR);
const DISCOUNT_RATE: Shape = { kind: 'integer', scale: 'Write 7.5% as `750`.' };

function invoiceOf(typed: (whole: Shape) => Shape, assumed?: string): DictShape {
  return dictOf(
    {
      invoice_date: optional(DATE, 'The date on the invoice.'),
      due_date: optional(DATE, 'When payment is due.'),
      net_days: optional(typed(INTEGER), 'How many days the customer has to pay.', assumed),
      discount_rate: optional(
        typed(DISCOUNT_RATE),
        'The discount percentage times 100: 7.5% is `750`.',
        assumed,
      ),
      deposit_amount: optional(typed(IN_CENTS), 'The deposit to ask for, in cents.', assumed),
      bill_to_name: optional(STR, "The customer's name."),
      bill_to_email: optional(STR, "The customer's email address."),
      bill_to_address: optional(STR, "The customer's postal address."),
      bill_to_account_number: optional(STR, "The customer's account number."),
      bill_to_user_id: optional(STR, "The customer's user id, of 32 letters and digits."),
      invoice_address: optional(STR, 'The address of whoever sends the invoice.'),
      invoice_number_prefix: optional(STR, 'The text before the invoice number.'),
      purchase_order_number: optional(STR, 'The purchase order that the invoice refers to.'),
      memo: optional(STR, 'A message printed on the invoice.'),
      hidden_note: optional(STR, 'A note that the customer does not see.'),
      payment_instructions: optional(STR, 'How to pay.'),
      custom_fields: optional(ANY_DICT, "The values of your site's own invoice fields."),
      status: optional(STR, 'Where the invoice stands.'),
      status_detail: optional(STR, 'More about the status.'),
      request_acceptance: optional(BOOL, 'Whether the customer is asked to accept the invoice or quote.'),
      accepted_notification_emails: optional(STR, 'The email addresses that are told when it is accepted.'),
      enable_stripe: optional(BOOL, 'Whether it can be paid through Stripe, if your site has that set up.'),
      enable_bambora: optional(
        BOOL,
        'Whether it can be paid through Worldline (Bambora), if that is set up.',
      ),
      enable_portico: optional(
        BOOL,
        'Whether it can be paid through Heartland (Portico), if that is set up.',
      ),
    },
    'Invoice',
  );
}

function itemOf(main: (shape: Shape, doc: string) => Field, number: Shape, taxRate: Field): DictShape {
  return dictOf(
    {
      item: main(STR, 'A short name for the line.'),
      description: main(STR, 'The longer text of the line.'),
      date: main(DATE, 'The date of the line.'),
      units: main(number, 'The quantity that is charged.'),
      unit_rate: main(number, 'The price of one unit.'),
      units_name: main(STR, "What the units are, such as `'hours'`."),
      sku: optional(STR, RATE_DOCS.sku),
      tax_rate: taxRate,
      tax_code: optional(STR, RATE_DOCS.tax_code),
      tax_note: optional(STR, RATE_DOCS.tax_note),
    },
    'InvoiceItem',
  );
}

const ARRIVES_AS_DEC = 'QReserve calls this an integer. We assume that a script gets it as a dec.';

export const INVOICE = invoiceOf(() => DEC, ARRIVES_AS_DEC);

export const INVOICE_ITEM = itemOf(
  (shape, doc) => required(shape, doc, 'We assume that every default item has this key.'),
  DEC,
  optional(DEC, RATE_DOCS.tax_rate, ARRIVES_AS_DEC),
);

export const RETURNED_INVOICE = invoiceOf((whole) => whole);

export const RETURNED_INVOICE_ITEM = itemOf(optional, NUMBER, optional(TAX_RATE, RATE_DOCS.tax_rate));
