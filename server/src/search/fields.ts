// The fields of the booking form: one for each input that a script reads, and no others.
import type { CheckedScript } from '../checker/check';
import type { Case } from '../fixtures/case';
import { dictsIn } from '../fixtures/dicts';
import { valueAt, type PathKey } from '../fixtures/path';
import { momentAsWritten } from '../fixtures/smallest';
import { lengthText } from '../fixtures/time-text/length';
import { momentText } from '../simulation/text/quantities';
import { capitalized } from '../text/phrases';
import { DateTime } from '../values/datetime';
import { Decimal } from '../values/decimal';
import { Dict } from '../values/dict';
import { toJson } from '../values/json';
import { List } from '../values/list';
import type { Value } from '../values/value';
import { personIdIn } from './draft';
import type { Start } from './exploration';
import { judgeOf } from './explore';
import { valueFor, type InputType } from './input';
import { search } from './search';
import { ORDINARY } from './texts';

/** An input as plain data, with `0` for any position in a list. */
export interface FormInput {
  readonly keys: readonly PathKey[];
  readonly type: InputType;
  readonly mayLack: boolean;
  /** Whether `options` are all that it may be. Otherwise they are texts that the script looks for. */
  readonly isClosed: boolean;
  readonly options: readonly string[];
}

/** `path` and a text make a `ValueSetting`. */
export interface Field {
  readonly path: string;
  readonly section: string;
  readonly label: string;
  /** A `flag` takes `true` or `false`, and a `count` the length of a list. */
  readonly control: 'text' | 'time' | 'length' | 'number' | 'flag' | 'count' | 'choice';
  /** `null` if it is left out. Setting it to the text `null` leaves it out. */
  readonly value: string | null;
  /** The value in words, where they say more: a time with its weekday. */
  readonly reading?: string;
  readonly mayLack: boolean;
  /** For a `choice`, all that it may be. For text, suggestions. */
  readonly options: readonly { readonly label: string; readonly value: string }[];
}

/** Enough to get behind the tests that hide an input, and quick enough to follow typing. */
const RUNS = 250;
const MOST_ITEMS_SHOWN = 12;

export function formInputs(checked: CheckedScript, start: Start): FormInput[] {
  const trials = search([checked], start, (inputs) => judgeOf(checked, inputs), { runs: RUNS });
  const names = (key: string): boolean => trials.inputs.names(key);
  const found = new Map<string, FormInput>();
  for (const input of trials.read) {
    const { path, name, type, mayLack, choices } = input;
    const tried = trials.pioneers
      .map(({ draft }) => draft.choices.get(input))
      .filter(
        (choice) => typeof choice === 'string' && choice !== '' && choice !== ORDINARY && choice !== 'a few',
      );
    const options = (choices ?? tried).flatMap((choice) =>
      choice === null || choice === undefined
        ? []
        : textOf(valueFor(input, choice, start.top.now.zone), type),
    );
    for (const keys of ownKeys(
      path.keys.map((key) => (typeof key === 'number' ? 0 : key)),
      name,
      names,
    )) {
      const own = name.endsWith('.count')
        ? 'list'
        : name.endsWith('.offset')
          ? 'time'
          : name === 'site.reservations.reserved_for'
            ? 'text'
            : type;
      const known = found.get(keys.join('.'))?.options ?? [];
      found.set(keys.join('.'), {
        keys,
        type: own,
        mayLack,
        isClosed: choices !== undefined,
        options: [...new Set([...known, ...options])],
      });
    }
  }
  return [...found.values()];
}

/** The search has a few inputs of its own making. These are the keys that a fixture has for them. */
function ownKeys(
  keys: readonly PathKey[],
  name: string,
  names: (key: string) => boolean,
): (readonly PathKey[])[] {
  const earlier = ['site', 'reservations'];
  if (/^(site\.reservations(\.gap)?|reservation\.reserved_for)$/.test(name)) return [];
  if (name === 'site.reservations.count') return [earlier];
  if (name === 'site.reservations.offset') return [[...earlier, 0, 'start']];
  if (name === 'site.reservations.reserved_for') return [[...keys, 'display_name']];
  const key = /^(user_logged_in|reservation\.reserved_for)\.(user_id|email|display_name)$/.exec(name)?.[2];
  if (key === undefined) return [keys];
  const people = [['user_logged_in'], ['reservation', 'reserved_for'], ['reservation', 'created_by']];
  return people.filter((person) => names(person.at(-1) ?? '')).map((person) => [...person, key]);
}

/** With the values of this case, in the order of a booking form. */
export function fieldsFor(inputs: readonly FormInput[], subject: Case): Field[] {
  const [{ values }] = subject.contexts;
  const site = inputs.some(({ keys }) => keys[1] === 'reservations')
    ? Dict.of({ reservations: new List([...subject.site().reservations]) })
    : undefined;
  const whole = Dict.from([
    ...values.entries(),
    ...Dict.of({ now: subject.now, form_values: subject.formValues, site }).entries(),
  ]);
  const spread = (keys: readonly PathKey[], from = 0): (readonly PathKey[])[] => {
    const at = keys.findIndex((key, index) => index >= from && typeof key === 'number');
    if (at < 0) return [keys];
    const list = valueAt(whole, keys.slice(0, at));
    const length = Math.min(list instanceof List ? list.length : 0, MOST_ITEMS_SHOWN);
    return Array.from({ length }, (_, index) => spread(keys.with(at, index), at + 1)).flat();
  };
  const isThere = ({ keys: [variable = ''] }: FormInput): boolean =>
    whole.has(String(variable)) || variable === 'site';
  const fields = inputs.filter(isThere).flatMap((input) =>
    spread(input.keys).map((keys) => ({
      keys,
      field: fieldOf(input, keys, valueAt(whole, keys), subject),
    })),
  );
  const rank = (keys: readonly PathKey[]): number[] => [
    SECTIONS.findIndex(([pattern]) => pattern.test(nameOf(keys))),
    keys.find((key) => typeof key === 'number') ?? -1,
    Object.keys(LABELS).findIndex((key) => nameOf(keys).endsWith(key)) >>> 0,
  ];
  const order = (a: number[], b: number[]): number =>
    a.map((each, index) => each - (b[index] ?? 0)).find(Boolean) ?? 0;
  return fields.sort((a, b) => order(rank(a.keys), rank(b.keys))).map(({ field }) => field);
}

const SECTIONS: readonly (readonly [RegExp, string])[] = [
  [/^(now|invoice_item_source|reservation\.(?!reserved_for|created_by|reservation_children))/, 'Booking'],
  [/^actualusage/, 'Actual Usage'],
  [/^reservation\.reservation_children/, 'Resources booked together'],
  [/^(user_logged_in|reservation|site\.usergroups)/, 'Who'],
  [/^form_values/, 'Form answers'],
  [/^site/, 'Other bookings'],
  [/^invoice_items/, 'Items before the script runs'],
  [/^approvers/, 'Approvers before the script runs'],
  [/^/, 'More'],
];

/** By the end of the name. The first that fits counts. */
const LABELS: Readonly<Record<string, string>> = {
  invoice_item_source: 'What is invoiced',
  'site.reservations': 'How many',
  reservation_children: 'How many',
  '.start': 'Day and time',
  '.duration': 'Length',
  '.units': 'Units',
  'reservable.reservable_id': 'Resource',
  'reservable.name': 'Resource name',
  'reserved_for.display_name': 'For (name)',
  'reserved_for.email': 'For (email)',
  'reserved_for.user_id': 'For (user id)',
  'user_logged_in.display_name': 'Signed in (name)',
  'user_logged_in.email': 'Signed in (email)',
  'user_logged_in.user_id': 'Signed in (user id)',
  is_moderator: 'Moderator',
  is_administrator: 'Administrator',
  '.records': 'Merged records',
  invoice_items: 'How many',
  approvers: 'How many',
  now: 'Booked on',
};

const CONTROLS: Readonly<Record<InputType, Field['control']>> = {
  flag: 'flag',
  text: 'text',
  guess: 'text',
  numeral: 'text',
  dec: 'number',
  int: 'number',
  length: 'length',
  time: 'time',
  list: 'count',
  dict: 'choice',
};

function nameOf(keys: readonly PathKey[]): string {
  return keys.filter((key) => typeof key === 'string').join('.');
}

function fieldOf(
  { type, mayLack, isClosed, options }: FormInput,
  keys: readonly PathKey[],
  value: Value | undefined,
  subject: Case,
): Field {
  const name = nameOf(keys);
  const section = SECTIONS.find(([pattern]) => pattern.test(name))?.[1] ?? '';
  const position = keys.findLast((key) => typeof key === 'number');
  const known =
    keys[0] === 'form_values'
      ? String(keys.at(-1))
      : Object.entries(LABELS).find(([ending]) => name.endsWith(ending))?.[1];
  const words = capitalized(
    name
      .replace(/^(reservation|actualusage|user_logged_in|invoice_items|approvers|site\.reservations)\./, '')
      .replace(/[._]/g, ' '),
  );
  const owner =
    section === 'More' && known && keys.length > 1
      ? `${capitalized(String(keys[0]).replaceAll('_', ' '))}: `
      : '';
  const common = {
    path: keys.join('.'),
    section,
    label: `${owner}${known ?? words}${position === undefined ? '' : ` ${position + 1}`}`,
    mayLack,
  };
  if (keys[1] === 'usergroups') {
    const person = personIdIn(subject.contexts[0].values);
    const members = subject.site().usergroups.get(String(keys[2])) ?? [];
    const others = members.filter((id) => id !== person);
    const [no, yes] = [JSON.stringify(others), JSON.stringify([...others, person])];
    const both = [
      { label: 'No', value: no },
      { label: 'Yes', value: yes },
    ];
    return {
      ...common,
      label: `In the group ${keys[2]}`,
      control: 'choice',
      value: members.includes(person) ? yes : no,
      options: both,
    };
  }
  const choices =
    type === 'dict'
      ? [
          { label: 'None', value: 'null' },
          { label: 'There is one', value: '{}' },
        ]
      : options.map((each) => ({ label: each, value: each }));
  const text =
    type === 'list'
      ? String(value instanceof List ? value.length : dictsIn(value).length)
      : value === undefined || value === null
        ? null
        : textOf(value, type);
  return {
    ...common,
    control: isClosed && type !== 'list' ? 'choice' : CONTROLS[type],
    value: text,
    reading: value instanceof DateTime ? momentText(value) : undefined,
    options: choices,
  };
}

function textOf(value: Value, type: InputType): string {
  if (typeof value === 'string') return value;
  if (value instanceof DateTime) return momentAsWritten(value);
  if (value instanceof Decimal && type === 'length' && value.isWhole) return lengthText(value.toNumber());
  return type === 'dict' ? '{}' : toJson(value, '');
}
