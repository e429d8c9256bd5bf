import { BOOL, dictOf, type DictShape, NUMBER, optional, required, STR } from '../shape';

export const PERSON_FIELDS = {
  user_id: required(STR, 'The id that QReserve knows this person by.'),
  display_name: required(STR, "The person's name, as QReserve shows it."),
  email: required(STR, "The person's email address."),
};

export const PERSON = dictOf(PERSON_FIELDS, 'Person');

export const USER_LOGGED_IN = dictOf(
  {
    ...PERSON_FIELDS,
    is_administrator: required(BOOL, 'Whether this person administers the site.'),
    is_moderator: required(BOOL, 'Whether this person moderates the site.'),
    bot: required(BOOL, 'Whether this is an admin bot and not a person.'),
  },
  'User',
);

export const APPROVER: DictShape = {
  ...dictOf(
    {
      approver_user_id: optional(STR, 'The person who is asked to approve.'),
      approver_site_user_group_id: optional(NUMBER, 'The user group that is asked to approve.'),
      automatic: optional(BOOL, 'Whether this approval is automatic.'),
      silent: optional(BOOL, 'Whether this approval is silent.'),
    },
    'Approver',
  ),
  open: true,
};
