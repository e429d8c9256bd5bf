import { DEC, dictOf, either, NONE, optional, required, STR } from '../shape';
import { RATE } from './rate';

/** QReserve has ids of both types, and does not say which these are. */
const ID = either(STR, DEC);

const ATTACHED_TO = required(STR, 'The id of the resource that this script is attached to.');

const SCRIPT_FIELDS = {
  attached_to_reservable_id: ATTACHED_TO,
  attached_to_named_unit_id: optional(
    either(ID, NONE),
    'The id of the named unit that this script is attached to, if any.',
  ),
  site_reservation_script_id: required(ID, 'The id of this script.'),
};

export const RESERVATION_SCRIPT = dictOf(SCRIPT_FIELDS, 'Script');

export const RATE_SCRIPT = dictOf(
  { ...SCRIPT_FIELDS, rate: required(RATE, 'The rate that this script is attached to.') },
  'Script',
);

export const APPROVER_SCRIPT = dictOf(
  {
    attached_to_reservable_id: ATTACHED_TO,
    site_reservation_approvers_script_id: required(ID, 'The id of this script.'),
  },
  'Script',
);
