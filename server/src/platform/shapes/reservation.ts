import {
  ANY,
  ANY_DICT,
  atLeast,
  BOOL,
  DATETIME,
  DEC,
  dictOf,
  type DictShape,
  type Field,
  listOf,
  oneOf,
  optional,
  required,
  SECONDS,
  type Shape,
  STR,
} from '../shape';
import { PERSON, PERSON_FIELDS } from './people';
import { RATE_DOCS } from './rate';
import { RESOURCE } from './resource';

const APPROVAL = dictOf(
  {
    approval_id: required(ANY, 'The id of this approval.'),
    approver: optional(PERSON, 'The person who decides.'),
    changed: required(DATETIME, 'When the status last changed.'),
    status: required(oneOf('approved', 'denied', 'pending'), 'Where the decision stands.'),
  },
  'Approval',
);

const GUEST_STATUS = required(STR, "The guest's answer to the invitation.");

const GUEST = dictOf(
  { ...PERSON_FIELDS, checked_in: required(BOOL, 'Whether the guest has checked in.'), status: GUEST_STATUS },
  'Guest',
);

const EXTERNAL_GUEST = dictOf(
  { name: required(STR, "The guest's name."), email: PERSON_FIELDS.email, status: GUEST_STATUS },
  'ExternalGuest',
);

const FORM = dictOf(
  {
    form_id: required(STR, 'The id of the form.'),
    name: required(STR, 'The name of the form.'),
    schema: required(ANY, "The definition of the form's fields."),
  },
  'Form',
);

const FORM_RESPONSE = dictOf({ form: required(FORM, 'The form that was filled in.') }, 'FormResponse');

function fromRestApi(shape: Shape, doc: string): Field {
  return optional(shape, doc, "QReserve's REST API has this key, so scripts probably get it too.");
}

export const RESERVATION: DictShape = dictOf(
  {
    start: required(DATETIME, 'When the booking begins.'),
    end: required(DATETIME, 'When the booking ends.'),
    duration: required(SECONDS, 'Its length in seconds. Divide by 3600 for hours.'),
    created: required(DATETIME, 'When the booking was made.'),
    buffer_before: required(SECONDS, 'The seconds kept free before the start.'),

    reservation_id: required(STR, 'The id of the booking.'),
    reservable: required(RESOURCE, 'The resource that is booked.'),
    units: required(atLeast(0), 'How many units of the resource are booked.'),
    reserved_for: required(PERSON, 'The person whom the booking is for.'),
    created_by: required(PERSON, 'The person who made the booking.'),

    purpose: required(STR, 'What the booking is for.'),
    note: required(STR, 'The note on the booking.'),
    admin_note: required(STR, "The administrators' note on the booking."),
    account_number: required(STR, 'The account to charge.'),
    account_number_description: required(STR, 'The description of that account.'),
    external_email: optional(STR, 'The email address of someone who booked from outside the site.'),
    denied_by_admin_reason: optional(STR, 'Why an administrator denied the booking.'),

    cancelled: required(BOOL, 'Whether the booking is cancelled.'),
    autocancelled: required(BOOL, 'Whether QReserve cancelled it automatically.'),
    current: required(BOOL, 'Whether QReserve marks the booking as current.'),
    anyapprovers: required(BOOL, 'Whether any one approver is enough.'),
    accessory_users_need_rsvp: required(BOOL, 'Whether guests have to answer their invitation.'),
    checked_in: optional(BOOL, 'Whether the booking has been checked in.'),

    cancelled_date: optional(DATETIME, 'When it was cancelled.'),
    cancelled_reason: optional(STR, 'Why it was cancelled.'),
    cancelled_by: optional(PERSON, 'The person who cancelled it.'),
    checked_in_at: optional(DATETIME, 'When it was checked in.'),
    checked_out_at: optional(DATETIME, 'When it was checked out.'),
    checkin_at: optional(DATETIME, 'The time set for checking in.'),
    checkin_before_minutes: optional(DEC, 'The minutes allowed for checking in before the booking.'),
    checkout_after_minutes: optional(DEC, 'The minutes allowed for checking out after the booking.'),
    expires_at_if_unpaid: optional(DATETIME, 'When the booking lapses unless it is paid.'),

    blocks: required(listOf(STR), "The booking's blocks."),
    approvals: required(listOf(APPROVAL), 'The approvals that the booking needs, and where each stands.'),
    accessory_users: optional(listOf(GUEST), 'The guests who are users of the site.'),
    accessory_users_external: optional(listOf(EXTERNAL_GUEST), 'The guests from outside the site.'),
    form_responses: optional(
      listOf(FORM_RESPONSE),
      'The forms filled in for the booking. Never on the parent of a multi-resource booking.',
    ),
    reservation_children: {
      get shape(): Shape {
        return listOf(RESERVATION);
      },
      doc: 'One booking for each resource. Only on the parent of a multi-resource booking; `util.reservations.all()` works either way.',
      optional: true,
    },

    rate: fromRestApi(DEC, RATE_DOCS.rate),
    rate_id: fromRestApi(DEC, 'The id of the chosen rate.'),
    rate_int: fromRestApi(DEC, RATE_DOCS.rate_int),
    rate_unit: fromRestApi(STR, RATE_DOCS.rate_unit),
    rate_basis: fromRestApi(STR, RATE_DOCS.rate_basis),
    rate_description: fromRestApi(STR, RATE_DOCS.rate_description),
    price: fromRestApi(DEC, 'The price of the booking.'),
    price_int: fromRestApi(DEC, 'The price in cents.'),
    currency: fromRestApi(STR, RATE_DOCS.currency),
    currency_code: fromRestApi(STR, RATE_DOCS.currency_code),
    is_loan: fromRestApi(BOOL, 'Whether the booking is a loan.'),
    maintenance: fromRestApi(BOOL, 'Whether the booking is for maintenance.'),
    meta_data: fromRestApi(ANY_DICT, 'Further data kept with the booking.'),
  },
  'Reservation',
);
