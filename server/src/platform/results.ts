import {
  ANY,
  ANY_DICT,
  atLeast,
  BOOL,
  DATETIME,
  dictOf,
  either,
  INTEGER,
  listOf,
  NUMBER,
  oneOf,
  optional,
  required,
  STR,
} from './shape';
import { RETURNED_INVOICE, RETURNED_INVOICE_ITEM } from './shapes/invoice';
import { APPROVER } from './shapes/people';
import { IN_CENTS, RATE_BASIS, RATE_DOCS, RATE_UNIT, TAX_RATE } from './shapes/rate';

const LOCKS = {
  lockNote: optional(BOOL, 'Stops the user from editing the note.'),
  lockPurpose: optional(BOOL, 'Stops the user from editing the purpose.'),
};

/** The dict with which a reservation script lets the booking go ahead. */
export const RESERVATION_RESULT = dictOf(
  {
    disclaimer_top: optional(STR, 'Markdown to show above the resources in the booking window.'),
    disclaimer_resource: optional(
      STR,
      'Markdown to show under the resource that this script is attached to.',
    ),
    ...LOCKS,
  },
  'ReservationResult',
);

const ALERT = dictOf(
  {
    title: required(STR, 'The heading of the pop-up.'),
    text: required(STR, 'The message in the pop-up.'),
    confirmText: optional(STR, 'The label of its button.'),
    type: optional(oneOf('error', 'info', 'question', 'success', 'warning'), 'The style of the pop-up.'),
  },
  'Alert',
);

const TIMES = dictOf(
  {
    start: optional(DATETIME, 'Moves the start. The script then runs again.'),
    end: optional(DATETIME, 'Moves the end. The script then runs again.'),
    lockStart: optional(BOOL, 'Locks the start until this conflict is cleared.'),
    lockEnd: optional(BOOL, 'Locks the end until this conflict is cleared.'),
    lockStartPermanent: optional(BOOL, 'Locks the start for good.'),
    lockEndPermanent: optional(BOOL, 'Locks the end for good.'),
  },
  'Times',
);

const CHOSEN_RESOURCE = dictOf(
  {
    reservable_id: required(STR, 'The id of the resource to book.'),
    units: optional(atLeast(1, 'number'), 'How many units to book; 1 if left out.'),
    rate_id: optional(INTEGER, 'The id of the rate to book it at.'),
  },
  'ChosenResource',
);

/** The dict in a reservation script's `Exception`. */
export const RESERVATION_EXCEPTION = dictOf(
  {
    conflict: optional(STR, 'Tells the user why the booking cannot go ahead.'),
    alert: optional(ALERT, 'Shows a pop-up.'),
    times: optional(TIMES, 'Moves or locks the start and the end.'),
    reservables: optional(
      listOf(CHOSEN_RESOURCE),
      'Replaces the booked resources. The script then runs again.',
    ),
    note: optional(STR, 'Replaces the note. The script then runs again.'),
    purpose: optional(STR, 'Replaces the purpose. The script then runs again.'),
    ...LOCKS,
  },
  'ReservationException',
);

export const RATE_RESULT = dictOf(
  {
    rate: optional(NUMBER, RATE_DOCS.rate),
    rate_int: optional(IN_CENTS, RATE_DOCS.rate_int),
    rate_unit: required(RATE_UNIT, RATE_DOCS.rate_unit),
    rate_basis: required(RATE_BASIS, RATE_DOCS.rate_basis),
    rate_description: optional(STR, RATE_DOCS.rate_description),
    tax_rate: optional(TAX_RATE, RATE_DOCS.tax_rate),
    tax_code: optional(STR, RATE_DOCS.tax_code),
    tax_note: optional(STR, RATE_DOCS.tax_note),
    prorate_half_interval_multiplier: optional(NUMBER, RATE_DOCS.prorate_half_interval_multiplier),
    sku: optional(STR, RATE_DOCS.sku),
    meta_data: optional(ANY_DICT, RATE_DOCS.meta_data),
  },
  'RateResult',
);

export const INVOICE_RESULT = dictOf(
  {
    invoice: optional(RETURNED_INVOICE, 'The fields to change on the invoice.'),
    invoice_items: optional(
      listOf(RETURNED_INVOICE_ITEM),
      'The lines to use in place of the default ones. Leave it out to keep them; `[]` charges nothing.',
    ),
  },
  'InvoiceResult',
);

export const APPROVER_RESULT = dictOf(
  {
    approvers: required(listOf(APPROVER), 'Who has to approve the booking.'),
    anyapprovers: optional(BOOL, 'Whether any one of them is enough.'),
  },
  'ApproverResult',
);

/** A workflow script may return anything, but these keys steer the tasks after it. */
export const WORKFLOW_RESULT = either(
  {
    ...dictOf(
      {
        skip: optional(ANY, 'Steers whether later tasks are skipped.'),
        list: optional(ANY, "Its `items` go to later tasks, and an item's `for_task_id` says to which."),
      },
      'WorkflowResult',
    ),
    values: ANY,
  },
  ANY,
);
