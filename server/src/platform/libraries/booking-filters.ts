import { spend } from '../../values/budget';
import type { Dict } from '../../values/dict';
import type { Signature } from '../library';
import { ANY, BOOL, DATETIME, listOf, optional, STR } from '../shape';
import type { World } from '../world';
import { given, givenTexts, type Named, reportIgnored, reportUnmodelled } from './arguments';
import {
  candidateBookings,
  dictsAt,
  intervalOf,
  isInWindow,
  resourceIdOf,
  resourceWithId,
  userIdOf,
} from './site';

export const COMMON_FILTERS = {
  reservable_id: optional(STR, 'Only bookings of this resource.'),
  user_id: optional(STR, 'Only bookings for this person.'),
  account_number: optional(STR, 'Only bookings charged to this account.'),
  start: optional(DATETIME, 'Only bookings that end after this.'),
  end: optional(DATETIME, 'Only bookings that start at or before this.'),
  tags: optional(
    listOf(STR),
    'Only bookings of resources with these tags, in upper or lower case.',
    'We assume that any one of the tags is enough.',
  ),
  usergroup_name: optional(STR, 'Only bookings for members of this user group, in upper or lower case.'),
  requests: optional(BOOL, 'Whether to look at requests. Fixtures cannot model this.'),
  include_cancelled: optional(BOOL, 'Count cancelled bookings too. `False` if left out.'),
  include_blocked: optional(BOOL, 'Count blocked time too. `False` if left out. Fixtures cannot model this.'),
  include_ical_feeds: optional(
    BOOL,
    'Count events from calendar feeds too. `False` if left out. Fixtures cannot model this.',
  ),
  include_templates: optional(BOOL, 'Count templates too. `True` if left out. Fixtures cannot model this.'),
};

export const MAINTENANCE_FILTERS = {
  include_maintenance: optional(BOOL, 'Count maintenance too. `False` if left out.'),
  include_maintenance_nonblocking: optional(
    BOOL,
    'Count maintenance that leaves the resource bookable too. `False` if left out. Fixtures cannot model this.',
  ),
};

export const USAGE_FILTERS = {
  include_checked_in: optional(BOOL, 'Count bookings that are checked in. `True` if left out.'),
  include_not_checked_in: optional(BOOL, 'Count bookings that are not checked in. `True` if left out.'),
  include_filtered_user_if_guest: optional(
    BOOL,
    'Count bookings where `user_id` is a guest too. `True` if left out.',
  ),
  rate_meta_data_query: optional(
    ANY,
    "What to look for in the `meta_data` of a booking's rate. Fixtures cannot model this.",
  ),
  rate_meta_data_query_path: optional(ANY, 'Where in that `meta_data` to look. Fixtures cannot model this.'),
};

const UNMODELLED_DEFAULTS = {
  requests: false,
  include_blocked: false,
  include_ical_feeds: false,
  include_templates: true,
  include_maintenance_nonblocking: false,
  rate_meta_data_query: undefined,
  rate_meta_data_query_path: undefined,
};

type Test = (booking: Dict) => boolean;

/** The bookings that pass the filters of a call to one of `api.reservations`. */
export function filteredBookings(called: Signature, args: Named, world: World): Dict[] {
  reportUnmodelled(world, called.name, args, UNMODELLED_DEFAULTS);
  const window = intervalOf(args);
  const user = given(args, 'user_id', 'str');
  const resource = given(args, 'reservable_id', 'str');
  const account = given(args, 'account_number', 'str');
  const countsGuests =
    called.parameters.has('include_filtered_user_if_guest') &&
    args.get('include_filtered_user_if_guest') !== false;
  const tests = [
    (booking: Dict) => isInWindow(intervalOf(booking), window) && hasWantedState(booking, args),
    testFor(resource, (id) => (booking) => resourceIdOf(booking) === id),
    testFor(account, (number) => (booking) => booking.get('account_number') === number),
    testFor(user, (id) => userTest(id, countsGuests)),
    testFor(givenTexts(args, 'tags'), (tags) => tagTest(tags, world)),
    testFor(given(args, 'usergroup_name', 'str'), (name) => groupTest(name, called, world)),
  ].filter((test) => test !== undefined);
  return candidateBookings(world, { window, user, resource, account }).filter((booking) =>
    tests.every((test) => test(booking)),
  );
}

function testFor<T>(filter: T | undefined, makeTest: (filter: T) => Test): Test | undefined {
  return filter === undefined ? undefined : makeTest(filter);
}

function hasWantedState(booking: Dict, args: Named): boolean {
  if (booking.get('cancelled') === true && args.get('include_cancelled') !== true) return false;
  if (booking.get('maintenance') === true && args.get('include_maintenance') !== true) return false;
  return (
    args.get(booking.get('checked_in') === true ? 'include_checked_in' : 'include_not_checked_in') !== false
  );
}

function userTest(id: string, countsGuests: boolean): Test {
  return (booking) =>
    userIdOf(booking) === id ||
    (countsGuests && dictsAt(booking, 'accessory_users').some((guest) => guest.get('user_id') === id));
}

/** An empty list names no tag to ask for, so it filters nothing (assumed). */
function tagTest(tags: readonly string[], world: World): Test {
  const wanted = new Set(tags.map((tag) => tag.toLowerCase()));
  return (booking) => {
    const resource = resourceWithId(world, resourceIdOf(booking)) ?? given(booking, 'reservable', 'dict');
    const present = (resource && givenTexts(resource, 'tags')) ?? [];
    return wanted.size === 0 || present.some((tag) => wanted.has(tag.toLowerCase()));
  };
}

function groupTest(name: string, called: Signature, world: World): Test {
  const groups = [...world.site.usergroups].filter(([group]) => group.toLowerCase() === name.toLowerCase());
  if (groups.length === 0) {
    const reason = "The fixture's `site.usergroups` has no group of that name, so no booking matched.";
    reportIgnored(world, called.name, 'usergroup_name', reason);
  }
  const members = new Set<string | undefined>(groups.flatMap(([, ids]) => ids));
  spend(members.size);
  return (booking) => members.has(userIdOf(booking));
}
