import {
  ANY,
  BOOL,
  DATETIME,
  dictOf,
  type DictShape,
  either,
  listOf,
  NONE,
  optional,
  required,
  SECONDS,
  type Shape,
  STR,
  wholeDec,
} from '../shape';
import { RESOURCE } from './resource';

export const ACTUAL_USAGE: DictShape = dictOf(
  {
    actual_usage_id: required(either(STR, NONE), 'The id of the record, or `None` if several were merged.'),
    start: required(DATETIME, 'When the use began.'),
    end: required(either(DATETIME, NONE), 'When the use ended, or `None` if it has no end yet.'),
    duration: required(SECONDS, 'Its length in seconds. Divide by 3600 for hours.'),
    in_use: required(BOOL, 'Whether the use is still going on.'),
    reservable: required(RESOURCE, 'The resource that was used.'),
    reservable_id: required(STR, 'The id of that resource.'),
    source: required(STR, 'Where the record came from.'),
    metrics: required(listOf(ANY), 'The measurements that belong to the record.'),
    user_id: optional(STR, 'The id of the user, if QReserve knows who it was.'),
    user_identifier_string: optional(STR, 'What identifies a user from outside, or one who was not matched.'),
    reservation_id: optional(STR, 'The id of the booking that the use is linked to.'),
    num_merged: optional(wholeDec(0), 'How many records were merged into this one.'),
    records: {
      get shape(): Shape {
        return listOf(ACTUAL_USAGE);
      },
      doc: 'The records that were merged into this one.',
      optional: true,
    },
  },
  'ActualUsage',
);
