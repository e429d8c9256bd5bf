import {
  APPROVER_RESULT,
  INVOICE_RESULT,
  RATE_RESULT,
  RESERVATION_EXCEPTION,
  RESERVATION_RESULT,
  WORKFLOW_RESULT,
} from './results';
import {
  ANY,
  ANY_DICT,
  BOOL,
  either,
  type Field,
  listOf,
  NONE,
  oneOf,
  required,
  type Shape,
  STR,
} from './shape';
import { ACTUAL_USAGE } from './shapes/actual-usage';
import { INVOICE, INVOICE_ITEM } from './shapes/invoice';
import { APPROVER, USER_LOGGED_IN } from './shapes/people';
import { RESERVATION } from './shapes/reservation';
import { APPROVER_SCRIPT, RATE_SCRIPT, RESERVATION_SCRIPT } from './shapes/script';

export const KIND_NAMES = [
  'reservation',
  'rate',
  'invoice',
  'approver',
  'workflow',
  'form',
  'plain',
] as const;

export type Kind = (typeof KIND_NAMES)[number];

export function isKind(text: string): text is Kind {
  return KIND_NAMES.some((kind) => kind === text);
}

export type InvoiceSource = 'reservation' | 'actualusage';

export interface ContextVariable extends Field {
  /** Set on an invoice script's variable that exists for one source only. */
  readonly source?: InvoiceSource;
}

export interface KindDeclaration {
  /** Markdown. */
  readonly doc: string;
  readonly context: ReadonlyMap<string, ContextVariable>;
  readonly returns: Shape;
  /** What an `Exception` may hold; `undefined` if the script may not return one. */
  readonly raises: Shape | undefined;
  readonly lacksLibraries: readonly string[];
  /** A sentence that says what we assume here, where QReserve's documentation is silent. */
  readonly assumed?: string;
}

function variables(byName: Readonly<Record<string, ContextVariable>>): ReadonlyMap<string, ContextVariable> {
  return new Map(Object.entries(byName));
}

function onlyFor(source: InvoiceSource, field: Field): ContextVariable {
  const advice = `In a script that also runs for Actual Usage, read it only under \`if invoice_item_source == '${source}':\`.`;
  return { ...field, doc: `${field.doc} ${advice}`, source };
}

function reservationOrNone(doc: string): Field {
  return required(
    either(RESERVATION, NONE),
    doc,
    'We assume that it is `None` when there is no such booking.',
  );
}

const BOOKING = required(RESERVATION, 'The booking or request that is being made or changed.');
const USER = required(USER_LOGGED_IN, 'The person who is signed in, who may be booking for someone else.');
const SCRIPT_DOC = 'This script, and what it is attached to.';

export const KINDS: Readonly<Record<Kind, KindDeclaration>> = {
  reservation: {
    doc: 'Decides whether a booking or request may go ahead. It returns `True` or a result dict to allow it, or an `Exception` to block or change it.',
    context: variables({
      reservation: BOOKING,
      script: required(RESERVATION_SCRIPT, SCRIPT_DOC),
      user_logged_in: USER,
    }),
    returns: either(BOOL, RESERVATION_RESULT),
    raises: either(STR, RESERVATION_EXCEPTION),
    lacksLibraries: [],
    assumed: 'We assume that any other result, `False` included, blocks the booking.',
  },
  rate: {
    doc: 'Works out the rate of a booking. It returns a dict with `rate`, `rate_unit` and `rate_basis`, and never an `Exception`.',
    context: variables({
      reservation: BOOKING,
      script: required(RATE_SCRIPT, SCRIPT_DOC),
      user_logged_in: USER,
    }),
    returns: RATE_RESULT,
    raises: undefined,
    lacksLibraries: [],
  },
  invoice: {
    doc: 'Sets the lines that a booking or an Actual Usage record puts on an invoice. It returns a dict with `invoice_items`, `invoice` or both; `{}` changes nothing.',
    context: variables({
      invoice: required(INVOICE, 'The invoice that is being written.'),
      invoice_items: required(listOf(INVOICE_ITEM), 'The lines that QReserve would add without this script.'),
      invoice_item_source: required(
        oneOf('reservation', 'actualusage'),
        'Whether a booking or an Actual Usage record is being invoiced.',
      ),
      reservation: onlyFor('reservation', required(RESERVATION, 'The booking that is being invoiced.')),
      parent_reservation: onlyFor(
        'reservation',
        reservationOrNone('The multi-resource booking that `reservation` is a part of.'),
      ),
      actualusage: onlyFor('actualusage', required(ACTUAL_USAGE, 'The recorded use that is being invoiced.')),
    }),
    returns: INVOICE_RESULT,
    raises: ANY,
    lacksLibraries: [],
  },
  approver: {
    doc: 'Chooses who has to approve a booking. It returns a dict with `approvers`.',
    context: variables({
      approvers: required(listOf(APPROVER), 'The approvers that the booking would have without this script.'),
      reservation: BOOKING,
      previous_reservation: reservationOrNone('The booking as it was before this change.'),
      script: required(APPROVER_SCRIPT, SCRIPT_DOC),
      reservation_form: required(ANY_DICT, "The booking's form. Its keys are not documented."),
      user_logged_in: USER,
    }),
    returns: APPROVER_RESULT,
    raises: ANY,
    lacksLibraries: [],
  },
  workflow: {
    doc: 'A task in a workflow. Any result is allowed. The tasks after it heed `skip`, and `list.items` with the `for_task_id` of each.',
    context: variables({
      input_task: required(ANY_DICT, 'The task that feeds this one. Its keys are not documented.'),
    }),
    returns: WORKFLOW_RESULT,
    raises: ANY,
    lacksLibraries: [],
  },
  form: {
    doc: 'Decides whether a field of a form is shown. It returns `True` or `False`, and cannot use the `datetime` library.',
    context: variables({
      form: required(ANY_DICT, 'The form that is being filled in. Its keys are not documented.'),
    }),
    returns: BOOL,
    raises: ANY,
    lacksLibraries: ['datetime'],
    assumed: 'We assume that the result is a bool.',
  },
  plain: {
    doc: 'A script with no context variables, for trying out the language. It may return anything.',
    context: variables({}),
    returns: ANY,
    raises: ANY,
    lacksLibraries: [],
  },
};
