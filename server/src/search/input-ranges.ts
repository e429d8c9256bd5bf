// What each input may be: by its shape, by what can occur, and by the fixture's `possible`.
import type { Case } from '../fixtures/case';
import { isLength } from '../fixtures/decode';
import { dictShapeIn } from '../fixtures/merge';
import { valueAt, type FixturePath, type PathKey } from '../fixtures/path';
import type { Bound } from '../fixtures/possible';
import { KINDS } from '../platform/kinds';
import { admitsType, ANY, optionsOf, type Field, type Shape } from '../platform/shape';
import { RESERVATION } from '../platform/shapes/reservation';
import { DAY, MINUTE, type Zone } from '../values/datetime';
import { List } from '../values/list';
import { typeName, type Value } from '../values/value';
import type { Start } from './exploration';
import { choiceFor, scaleOf, type Choice, type Input, type InputType, type Scale } from './input';

type Range = Pick<Input, 'type'> & Partial<Pick<Input, 'scale' | 'choices' | 'mayLack' | 'isDoubtful'>>;

export const MOST_EARLIER = 50;
const TWO_YEARS = 730 * DAY;
const [HOUR_SECONDS, DAY_SECONDS] = [3600, 86_400];
const LIST_LENGTHS = scaleOf(0, 12);
const NUMERALS = scaleOf(-1000, 1_000_000, 0.01);

/** By the end of the input's name. The first that fits counts. */
const SCALES: readonly (readonly [RegExp, Scale])[] = [
  [/^actualusage\..*duration$/, scaleOf(0, 31 * DAY_SECONDS)],
  [/\.(duration|rate_duration_\w+)$/, scaleOf(60, 31 * DAY_SECONDS, 60)],
  [/\.buffer_before$/, scaleOf(0, DAY_SECONDS, 60)],
  [/^invoice_items\.units$/, scaleOf(0, 1000, 0.01)],
  [/\.units$/, scaleOf(1, 100)],
  [/\.(unit_rate|rate|prorate_\w+)$/, scaleOf(0, 10_000, 0.01)],
  [/\.tax_rate$/, scaleOf(0, 300_000, 2500)],
  [/\.discount_rate$/, scaleOf(0, 10_000, 25)],
  [/\.(reservation_children|records)$/, scaleOf(2, 5)],
  [/_id$/, scaleOf(1, 100_000)],
];

/** What any user can bring about. All else needs something that a site may not have. */
const OPEN_TO_ALL = new RegExp(
  String.raw`^(now|invoice_item_source|previous_reservation|(user_logged_in|form_values|site\.(usergroups|reservations))\b(?!\.reservable).*|` +
    String.raw`(previous_reservation|reservation|actualusage)(\.reservation_children)?\.(start|duration|units|purpose|note|account_number\w*|reserved_for.*|user_id))$`,
);

/** `undefined` for a path that is no input. */
export function declaredInput(path: FixturePath, start: Start): Input | undefined {
  const name = path.keys.filter((key) => typeof key === 'string').join('.');
  const { possible } = start.top.origin;
  // What the site allows of one booking, it allows of the others.
  const ofAny = name.replace(
    /^(site\.reservations|previous_reservation|reservation\.reservation_children)\./,
    'reservation.',
  );
  const bound =
    possible.get(name.replace(/^site\.reservations\.count$/, 'site.reservations')) ??
    (/\.start$/.test(name) ? undefined : possible.get(ofAny));
  const range =
    specialRange(path.keys, name, start.top) ?? rangeByShape(path, name, start, bound !== undefined);
  if (!range) return undefined;
  const {
    type,
    scale,
    choices,
    mayLack = false,
    isDoubtful = type === 'guess' || !OPEN_TO_ALL.test(name),
  } = range;
  const input = { path, name, type, scale, choices, mayLack, isDoubtful, isBounded: false };
  if (!bound || name === 'site.reservations') return input;
  // The first run of earlier bookings makes up the fewest that the site has.
  const isFurtherRun = name === 'site.reservations.count' && path.keys[2] !== 0;
  const own = isFurtherRun && bound.present !== false ? { max: bound.max } : bound;
  return narrowed(input, own, start.top.now.zone);
}

function specialRange(keys: readonly PathKey[], name: string, top: Case): Range | undefined {
  const now = top.now.toMillis();
  switch (name) {
    case 'now':
      return { type: 'time', scale: scaleOf(now, now + TWO_YEARS, MINUTE) };
    case 'invoice_item_source':
      return {
        type: 'text',
        choices: top.origin.actualUsage ? ['reservation', 'actualusage'] : ['reservation'],
      };
    // Whether it is for another than the one who books.
    case 'reservation.reserved_for':
    case 'site.reservations.reserved_for':
      return { type: 'flag' };
    // Whether the fixture's own bookings are there.
    case 'site.reservations':
      return { type: 'dict', mayLack: true };
    case 'site.reservations.count':
      return { type: 'dec', scale: scaleOf(0, MOST_EARLIER) };
    // From the start of the booking to that of the first of the run, and from each one's end to the next.
    case 'site.reservations.offset':
      return { type: 'length', scale: scaleOf(-400 * DAY_SECONDS, 400 * DAY_SECONDS, 60) };
    case 'site.reservations.gap':
      return { type: 'length', scale: scaleOf(0, 7 * DAY_SECONDS, HOUR_SECONDS) };
    case 'site.resources':
      return { type: 'guess', isDoubtful: false };
  }
  if (keys[1] === 'usergroups') return { type: 'flag' };
  if (keys.at(-1) !== 'reservable_id' || !top.written.has('site')) return undefined;
  const resources = valueAt(top.written, ['site', 'resources']) ? top.site().resources : [];
  const names = top.origin.possible.get('reservation.reservable.name')?.choices;
  const ids = resources
    .filter((each) => names?.includes(each.get('name') ?? '') ?? true)
    .map((each) => each.get('reservable_id') ?? '');
  return ids.length > 0 ? { type: 'text', choices: ids, isDoubtful: false } : undefined;
}

function rangeByShape(path: FixturePath, name: string, start: Start, isBounded: boolean): Range | undefined {
  const field = fieldAt(path.keys, start.top);
  if (!field || field.shape.kind === 'any') return rangeByExample(path, start);
  const { shape } = field;
  const mayLack =
    (field.optional === true && name !== 'reservation.reservable.units') || admitsType(shape, 'none');
  // The rest of `script` describes the site, and nobody who books can change it.
  if (path.keys[0] === 'script' && !mayLack && !isBounded) return undefined;
  const scale = SCALES.find(([pattern]) => pattern.test(name))?.[1];
  const [first] = optionsOf(shape);
  const now = start.top.now.toMillis();
  switch (first?.kind) {
    case 'bool':
      return { type: 'flag', mayLack };
    case 'str':
      return {
        type: 'text',
        mayLack,
        choices: first.choices,
        scale: /account_number$|note$|purpose$/.test(name) ? NUMERALS : undefined,
      };
    case 'datetime':
      return {
        type: 'time',
        mayLack,
        scale: scaleOf(/\.start$/.test(name) ? now : now - TWO_YEARS / 2, now + TWO_YEARS, MINUTE),
      };
    case 'list':
      return {
        type: 'list',
        mayLack,
        scale: scale && /children$|records$/.test(name) ? scale : LIST_LENGTHS,
      };
    case 'dict':
      return mayLack ? { type: 'dict', mayLack } : undefined;
    default:
      return {
        type: first?.kind === 'int' ? 'int' : isLength(shape) ? 'length' : 'dec',
        mayLack,
        scale: scale ?? scaleOf(0, 100_000),
      };
  }
}

const TYPES_BY_EXAMPLE: Readonly<Record<string, InputType>> = {
  str: 'text',
  bool: 'flag',
  dec: 'dec',
  int: 'int',
};

/** Where no shape says what a key holds, the fixture may show it. */
function rangeByExample({ keys }: FixturePath, { top, cases }: Start): Range | undefined {
  const isAnswer = keys[0] === 'form_values';
  const example = [top, ...cases]
    .map(({ written }) => valueAt(written, keys) ?? null)
    .find((value) => value !== null);
  if (example === undefined) return { type: isAnswer ? 'text' : 'guess', scale: NUMERALS, mayLack: isAnswer };
  if (example instanceof List) return { type: 'list', scale: LIST_LENGTHS, mayLack: isAnswer };
  const type = TYPES_BY_EXAMPLE[typeName(example)];
  const scale = type === 'text' ? NUMERALS : scaleOf(0, 100_000, type === 'dec' ? 0.01 : 1);
  if (type) return { type, scale: type === 'flag' ? undefined : scale, mayLack: isAnswer };
  return isAnswer ? { type: 'guess', choices: [example, null] } : undefined;
}

/** `undefined` for a key that no shape declares. */
export function fieldAt(keys: readonly PathKey[], { origin }: Case): Field | undefined {
  const isEarlier = keys[0] === 'site';
  let field = isEarlier ? { shape: RESERVATION, doc: '' } : KINDS[origin.kind].context.get(String(keys[0]));
  // An invoice script has no `user_logged_in`, but its booking was made by someone.
  if (keys[0] === 'user_logged_in') field = KINDS.reservation.context.get('user_logged_in');
  for (const key of keys.slice(isEarlier ? 3 : 1)) {
    if (!field) return undefined;
    field =
      typeof key === 'number'
        ? { shape: itemShapeOf(field.shape), doc: '' }
        : dictShapeIn(field.shape)?.fields.get(key);
  }
  return field;
}

export function itemShapeOf(shape: Shape): Shape {
  return optionsOf(shape).find((option) => option.kind === 'list')?.item ?? ANY;
}

function narrowed(input: Input, { choices, present, min, max, step }: Bound, zone: Zone): Input {
  const chosen = (value: Value | undefined): Choice | undefined =>
    value === undefined ? undefined : choiceFor({ type: 'dec', scale: undefined }, value);
  const bounded = {
    ...input,
    isBounded: true,
    isDoubtful: false,
    mayLack: input.mayLack && present !== true,
  };
  if (present === false)
    return { ...bounded, choices: [input.mayLack ? null : input.scale && input.type !== 'text' ? 0 : ''] };
  if (choices) return { ...bounded, choices: choices.map((value) => choiceFor(input, value)) };
  const [low, high, size] = [min, max, step]
    .map(chosen)
    .map((each) => (typeof each === 'number' ? each : undefined));
  const { scale } = input;
  const fewest =
    present && (input.type === 'list' || input.name === 'site.reservations.count') ? 1 : -Infinity;
  if (!scale) return bounded;
  const isNumeral = input.type === 'text' && [low, high, size].some((each) => each !== undefined);
  const unit = size === undefined ? scale.step : input.type === 'time' ? size * 1000 : size;
  const least = low ?? Math.max(scale.min, fewest);
  return {
    ...bounded,
    type: isNumeral ? 'numeral' : input.type,
    mayLack: bounded.mayLack && !isNumeral && low === undefined,
    scale: {
      min: Math.min(least, high ?? Infinity),
      max: high ?? Math.max(scale.max, least),
      step: unit,
      origin: size === undefined ? 0 : low,
      zone: input.type === 'time' && size !== undefined ? zone : undefined,
    },
  };
}
