import { atLeast, dictOf, listOf, optional, required, STR } from '../shape';

const FROM_FIXTURE = "Here it comes from the fixture's `site.resources`. QReserve may not give this key.";

export const RESOURCE = dictOf(
  {
    reservable_id: required(STR, 'The id of the resource.'),
    name: required(STR, 'The name of the resource.'),
    units: optional(atLeast(0), 'How many units can be booked at one time.', FROM_FIXTURE),
    tags: optional(listOf(STR), 'Its tags. `api.resources.tags` always gives them.', FROM_FIXTURE),
    related: optional(
      listOf(STR),
      'The ids of its related resources. `api.resources.related` always gives them.',
      FROM_FIXTURE,
    ),
  },
  'Resource',
);
