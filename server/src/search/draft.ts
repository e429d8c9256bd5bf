// A booking as the search holds it: a case to start from, and a choice for some inputs.
import type { Case } from '../fixtures/case';
import { caseFrom } from '../fixtures/case-from';
import { dictAt, dictsIn, EMPTY, textAt, withKeys } from '../fixtures/dicts';
import { dictShapeIn, merged } from '../fixtures/merge';
import { newItem } from '../fixtures/new-items';
import { valueAt, type PathKey } from '../fixtures/path';
import { ANY } from '../platform/shape';
import { orUnusable, Unusable } from '../text/unusable';
import { Dict } from '../values/dict';
import { List } from '../values/list';
import type { Value } from '../values/value';
import { earlierBookings, earlierDefault } from './earlier-bookings';
import { choiceFor, valueFor, type Choice, type Input } from './input';
import { fieldAt, itemShapeOf } from './input-ranges';
import { isEarlier, subjectIn, type Inputs } from './inputs';
import { ANOTHER, canOccur, isForAnother, settled, withPeople, withWholeTimes } from './situations';

export interface Draft {
  readonly base: Case;
  readonly choices: ReadonlyMap<Input, Choice>;
}

/** An `undefined` choice goes back to what the base has. */
export type Change = readonly [Input, Choice | undefined];

export function changed({ base, choices }: Draft, changes: readonly Change[]): Draft {
  const next = new Map(choices);
  for (const [input, choice] of changes) {
    if (choice === undefined) next.delete(input);
    else next.set(input, choice);
  }
  return { base, choices: next };
}

/** `undefined` if no such booking can occur. */
export function caseOf(draft: Draft, inputs: Inputs): Case | undefined {
  if (draft.choices.size === 0) return draft.base;
  // Nor can one occur that a fixture could not hold, such as one that ends after the year 9999.
  const subject = orUnusable(() => caseWithChoices(draft, inputs));
  return subject instanceof Unusable || !canOccur(subject, draft) ? undefined : subject;
}

function caseWithChoices(draft: Draft, inputs: Inputs): Case {
  const { base, choices } = draft;
  const tree: Branch = { below: new Map() };
  let changesSite = false;
  for (const [input, choice] of choices) {
    const { keys } = input.path;
    if (keys[0] === 'site') changesSite = true;
    else if (input.name !== 'reservation.reserved_for') branchAt(tree, keys).own = [input, choice];
  }
  const overrides = withPeople(
    withWholeTimes(dictOfBranch(tree, base.written, [], base), base),
    draft,
    inputs,
  );
  let subject = caseFrom(base, overrides);
  const corrections = settled(subject, draft, overrides);
  if (corrections.size > 0) subject = caseFrom(subject, corrections);
  return changesSite ? caseFrom(subject, Dict.of({ site: siteOf(draft, subject, inputs) })) : subject;
}

/** What the input is in a draft, whether that was chosen or comes from the base. */
export function choiceIn(input: Input, draft: Draft, subject: Case): Choice {
  const chosen = draft.choices.get(input);
  if (chosen !== undefined) return chosen;
  const { keys } = input.path;
  const [{ values }] = subject.contexts;
  if (input.name === 'now') return subject.now.toMillis();
  if (input.name === 'reservation.reserved_for') return isForAnother(subject);
  if (isEarlier(input)) return earlierDefault(input, subjectIn(values));
  if (keys[1] === 'usergroups')
    return subject.site().usergroups.get(String(keys[2]))?.includes(personIdIn(values)) ?? false;
  if (keys[0] === 'site') return choiceFor(input, input.type === 'dict' ? EMPTY : undefined);
  const booker = keys[0] === 'user_logged_in' &&
    !values.has('user_logged_in') && ['reservation', 'created_by', ...keys.slice(1)];
  return choiceFor(input, valueAt(keys[0] === 'form_values' ? subject.written : values, booker || keys));
}

interface Branch {
  own?: readonly [Input, Choice];
  readonly below: Map<PathKey, Branch>;
}

function branchAt(tree: Branch, keys: readonly PathKey[]): Branch {
  let branch = tree;
  for (const key of keys) {
    let next = branch.below.get(key);
    if (!next) branch.below.set(key, (next = { below: new Map() }));
    branch = next;
  }
  return branch;
}

function dictOfBranch(
  { below }: Branch,
  written: Value | undefined,
  keys: readonly PathKey[],
  base: Case,
): Dict {
  const values = new Map<string, Value>();
  for (const [key, branch] of below) {
    const value = valueOfBranch(branch, valueAt(written, [key]), [...keys, key], base);
    if (value !== undefined) values.set(String(key), value);
  }
  // The name that the base gives is that of another resource.
  const id =
    keys.at(-1) === 'reservable' && valueAt(written, ['name']) ? values.get('reservable_id') : undefined;
  if (id !== undefined && !values.has('name')) {
    values.set(
      'name',
      base
        .site()
        .resources.find((each) => each.get('reservable_id') === id)
        ?.get('name') ?? id,
    );
  }
  return Dict.over(values);
}

function valueOfBranch(
  branch: Branch,
  written: Value | undefined,
  keys: readonly PathKey[],
  base: Case,
): Value | undefined {
  const [input, choice] = branch.own ?? [];
  if (choice === null) return null;
  if (input?.type === 'list' || (!input && typeof branch.below.keys().next().value === 'number')) {
    return listOfBranch(branch, written, keys, base);
  }
  const isDict = !input || input.type === 'dict' || choice instanceof Dict;
  return isDict ? dictOfBranch(branch, written, keys, base) : valueFor(input, choice ?? null, base.now.zone);
}

/** A list replaces the base's, so it is written out whole. */
function listOfBranch(
  { own, below }: Branch,
  written: Value | undefined,
  keys: readonly PathKey[],
  base: Case,
): List | undefined {
  const present =
    written instanceof List ? written.toArray() : keys[0] === 'invoice_items' ? [EMPTY] : undefined;
  const length = typeof own?.[1] === 'number' ? own[1] : present?.length;
  if (length === undefined) return undefined;
  const shape = dictShapeIn(itemShapeOf(fieldAt(keys, base)?.shape ?? ANY));
  const items = Array.from({ length }, (_, index): Value => {
    const item =
      present?.[index] ??
      (shape ? undefined : present?.at(-1)) ??
      newItem(keys, index, shape !== undefined, base);
    const branch = below.get(index);
    const upper = branch && valueOfBranch(branch, item, [...keys, index], base);
    return item instanceof Dict && upper instanceof Dict ? merged(item, upper, shape) : (upper ?? item);
  });
  return new List(items);
}

export function personIdIn(variables: Dict): string {
  const subject = subjectIn(variables);
  return textAt(dictAt(subject, 'reserved_for'), 'user_id') ?? textAt(subject, 'user_id') ?? '';
}

function siteOf(draft: Draft, subject: Case, inputs: Inputs): Dict {
  const [{ values, given }] = subject.contexts;
  const person = personIdIn(values);
  const groups = new Map<string, Value>();
  let resources: List | undefined;
  for (const [{ path, name }, choice] of draft.choices) {
    if (path.keys[1] === 'usergroups') {
      const group = String(path.keys[2]);
      const others = (subject.site().usergroups.get(group) ?? [textAt(ANOTHER, 'user_id') ?? '']).filter(
        (id) => id !== person,
      );
      groups.set(group, new List(choice ? [...others, person] : others));
    } else if (name === 'site.resources' && choice instanceof List) {
      // The booked resource is listed too, or the list would say that it does not exist.
      const { reservable_id, name } = Object.fromEntries(dictAt(subjectIn(values), 'reservable').entries());
      const own = withKeys(dictAt(subjectIn(given), 'reservable'), { reservable_id, name });
      const named = dictsIn(choice).filter((each) => each.get('reservable_id') !== reservable_id);
      resources = new List([own, ...named]);
    }
  }
  const reservations = earlierBookings(draft, subject, inputs, (group) => {
    const tree: Branch = { below: new Map() };
    for (const [input, choice] of draft.choices) {
      if (isEarlier(input) && input.path.keys[2] === group && !OWN_TRAITS.test(input.name)) {
        branchAt(tree, input.path.keys.slice(3)).own = [input, choice];
      }
    }
    return dictOfBranch(tree, undefined, ['site', 'reservations', group], draft.base);
  });
  return Dict.of({ resources, reservations, usergroups: groups.size > 0 ? Dict.over(groups) : undefined });
}

/** These shape a run of bookings, and are no keys of each. */
const OWN_TRAITS = /^site\.reservations\.(count|offset|gap|reserved_for)$/;
