import { code } from '../../text/phrases';
import { Crash } from '../../values/crash';
import { type Decimal, ZERO } from '../../values/decimal';
import { Dict } from '../../values/dict';
import { List } from '../../values/list';
import { described, show } from '../../values/print';
import { asDecimal, type Value } from '../../values/value';
import type { LibraryFunction } from '../library';
import {
  ANY,
  atLeast,
  BOOL,
  DATETIME,
  dictOf,
  either,
  listOf,
  NONE,
  optional,
  required,
  STR,
} from '../shape';
import { RESOURCE } from '../shapes/resource';
import type { World } from '../world';
import {
  checked,
  givenNumber,
  givenTexts,
  type Named,
  parameters,
  reportIgnored,
  reportUnmodelled,
} from './arguments';
import {
  candidateBookings,
  intervalOf,
  isInWindow,
  resourceIdOf,
  resourceWithId,
  unitsOf,
  WINDOW_ASSUMED,
  onlyKeys,
} from './site';

const RESOURCE_ID = required(STR, 'The id of the resource.');
const IDS = listOf(STR);

/** A resource that the script takes to exist: its absence is more likely a gap in the fixture than an answer. */
function expectedResource(world: World, id: string): Dict | undefined {
  const resource = resourceWithId(world, id);
  if (!resource) {
    world.report({
      code: 'unknown-resource',
      severity: 'warning',
      message: `The fixture has no resource with the id ${code(show(id, 60))}. Add it to \`site.resources\`, or correct the id.`,
    });
  }
  return resource;
}

function listOfResource(key: string, doc: string): LibraryFunction {
  return {
    name: `api.resources.${key}`,
    doc: `${doc} Here they come from the fixture's \`site.resources\`.`,
    parameters: parameters({ reservable_id: RESOURCE_ID }),
    returns: IDS,
    complete: false,
    run: (args, world) =>
      expectedResource(world, checked(args, 'reservable_id', 'str'))?.get(key) ?? new List([]),
  };
}

const EXTRAS = {
  check_status: optional(BOOL, "Include the resource's status. Fixtures cannot model this."),
  full_training: optional(BOOL, 'Include its training in full. Fixtures cannot model this.'),
  inc_approvers: optional(BOOL, 'Include its approvers. Fixtures cannot model this.'),
  inc_rates: optional(BOOL, 'Include its rates. Fixtures cannot model this.'),
  inc_user: optional(BOOL, 'Include its user. Fixtures cannot model this.'),
  showblocks: optional(BOOL, 'Include its blocks. Fixtures cannot model this.'),
};

const fromId: LibraryFunction = {
  name: 'api.resources.from_id',
  doc: "The resource with this id, or `None` if there is none. Here it comes from the fixture's `site.resources`.",
  parameters: parameters({
    reservable_id: RESOURCE_ID,
    attribs: optional(listOf(STR), 'Keys that the resource should come with.'),
    attribs_only: optional(BOOL, 'Leave out every key that is not in `attribs`.'),
    ...EXTRAS,
  }),
  returns: either(RESOURCE, NONE),
  complete: true,
  assumed: 'What the optional arguments do is assumed from their names.',
  run(args, world) {
    reportUnmodelled(
      world,
      fromId.name,
      args,
      Object.fromEntries(Object.keys(EXTRAS).map((name) => [name, false])),
    );
    const resource = resourceWithId(world, checked(args, 'reservable_id', 'str'));
    if (!resource) return null;
    const keys = givenTexts(args, 'attribs');
    const absent = keys?.find((key) => !resource.has(key));
    if (absent !== undefined) {
      reportIgnored(
        world,
        fromId.name,
        'attribs',
        `The fixture's resource has no key ${code(show(absent, 60))}.`,
      );
    }
    if (args.get('attribs_only') !== true) return resource;
    if (keys) return onlyKeys(resource, keys);
    reportIgnored(world, fromId.name, 'attribs_only', 'Without `attribs`, every key was kept.');
    return resource;
  },
};

const FREE_UNITS = dictOf(
  {
    reservable_id: RESOURCE_ID,
    available_units: required(atLeast(0), 'How many units are free the whole time.'),
    conflict: required(ANY, 'Whether something is in the way.', 'We assume `True` or `False`.'),
  },
  'FreeUnits',
);

const AVAILABILITY = dictOf(
  {
    all_available: required(BOOL, 'Whether the user may book all of them, whatever the time.'),
    all_available_for_times: required(BOOL, 'Whether all of them are free at that time.'),
    available: required(IDS, 'The resources that the user may book.'),
    not_available: required(IDS, 'The resources that the user may not book.'),
    available_for_times: required(
      listOf(FREE_UNITS),
      'How much of each resource is free at that time.',
      'We assume an item for every resource asked about, free or not.',
    ),
    not_available_for_times: required(IDS, 'The resources with too few units free at that time.'),
    availability_combined: required(IDS, 'The resources that the user may book and that are free.'),
    not_availability_combined: required(IDS, 'The resources that are not in `availability_combined`.'),
  },
  'Availability',
);

const available: LibraryFunction = {
  name: 'api.resources.available',
  doc: 'Which of some resources a person can book at a time. The booking being made already takes up its own resources.',
  parameters: parameters({
    requested: required(listOf(listOf(ANY)), "Pairs of resource id and units: `[['laser', 1]]`."),
    start: required(DATETIME, 'When they are needed from.'),
    end: required(
      DATETIME,
      'When they are needed until. Take a second off, or a booking that starts then is in the way.',
    ),
    user_id: optional(
      STR,
      'The person who would book.',
      "Here everyone may book every resource in the fixture's `site`.",
    ),
    check_self_blocks: optional(
      BOOL,
      "Whether to check the resources' own blocks. Fixtures cannot model this.",
    ),
    ignore_buffer: optional(BOOL, 'Treat the buffer before each booking as free.'),
  }),
  returns: AVAILABILITY,
  complete: false,
  assumed: WINDOW_ASSUMED,
  run(args, world) {
    reportUnmodelled(world, available.name, args, { check_self_blocks: false });
    const answers = checked(args, 'requested', 'list')
      .toArray()
      .map((pair) => answerFor(pair, args, world));
    const ids = (test: (answer: Answer) => boolean): List =>
      new List(answers.filter(test).map(({ id }) => id));
    return Dict.of({
      all_available: answers.every(({ exists }) => exists),
      all_available_for_times: answers.every(({ isFree }) => isFree),
      available: ids(({ exists }) => exists),
      not_available: ids(({ exists }) => !exists),
      available_for_times: new List(
        answers.map(({ id, free, isFree }) =>
          Dict.of({ reservable_id: id, available_units: free, conflict: !isFree }),
        ),
      ),
      not_available_for_times: ids(({ isFree }) => !isFree),
      availability_combined: ids(({ isFree }) => isFree),
      not_availability_combined: ids(({ isFree }) => !isFree),
    });
  },
};

interface Answer {
  readonly id: string;
  readonly exists: boolean;
  readonly free: Decimal;
  readonly isFree: boolean;
}

function answerFor(pair: Value, args: Named, world: World): Answer {
  const [id, units, extra] = pair instanceof List ? pair.toArray() : [];
  const wanted = asDecimal(units);
  if (typeof id !== 'string' || !wanted || extra !== undefined) {
    throw new Crash(
      `Each item of \`requested\` must be a resource id and a number of units, as in \`['laser', 1]\`, not ${described(pair)}.`,
    );
  }
  const resource = expectedResource(world, id);
  if (!resource) return { id, exists: false, free: ZERO, isFree: false };
  const left = unitsOf(resource).minus(mostUnitsTaken(id, args, world));
  const free = left.isNegative ? ZERO : left;
  return { id, exists: true, free, isFree: free.compare(wanted) >= 0 };
}

/** At the busiest moment: two bookings one after the other take the same unit. */
function mostUnitsTaken(id: string, args: Named, world: World): Decimal {
  const window = intervalOf(args);
  // A later booking's buffer may reach back into the window, however far off it is.
  const reach = { start: window.start, end: args.get('ignore_buffer') === true ? window.end : Infinity };
  const changes = candidateBookings(world, { window: reach, resource: id })
    .filter((booking) => resourceIdOf(booking) === id && booking.get('cancelled') !== true)
    .flatMap((booking) => {
      const buffer = args.get('ignore_buffer') === true ? 0 : (givenNumber(booking, 'buffer_before') ?? 0);
      const { start, end } = intervalOf(booking);
      const held = { start: start - buffer * 1000, end };
      if (!isInWindow(held, window)) return [];
      return [
        { time: held.start, units: unitsOf(booking) },
        { time: held.end, units: unitsOf(booking).negated() },
      ];
    })
    .sort((a, b) => a.time - b.time || a.units.compare(b.units));
  let [taken, most] = [ZERO, ZERO];
  for (const { units } of changes) {
    taken = taken.plus(units);
    if (taken.compare(most) > 0) most = taken;
  }
  return most;
}

export const RESOURCE_FUNCTIONS = [
  listOfResource('tags', 'The tags of a resource.'),
  listOfResource('related', 'The ids of the resources related to this one.'),
  fromId,
  available,
];
