import type { Case } from '../fixtures/case';
import { valueAt, type FixturePath, type PathKey } from '../fixtures/path';
import { List } from '../values/list';
import { choiceIn, type Draft } from './draft';
import { TRAITS } from './earlier-bookings';
import type { Input } from './input';
import { GROUPS, isEarlier, PERSON_KEYS, type Inputs } from './inputs';
import type { Observation } from './observation';

/** The inputs that could have changed one run: those that it read, directly or through a library. */
export function inputsOfRun(
  reads: Iterable<FixturePath>,
  { calls, readsNow }: Observation,
  draft: Draft,
  subject: Case,
  inputs: Inputs,
): Input[] {
  const found = new Set<Input>();
  const add = (...keys: PathKey[]): Input | undefined => {
    const input = inputs.at(...keys);
    if (input) found.add(input);
    return input;
  };
  const [{ values }] = subject.contexts;
  let groups = 0;
  const asking = calls.filter(
    ({ name }) => name.startsWith('api.reservations.') || name === 'api.resources.available',
  );
  for (const group of asking.length > 0 ? GROUPS : []) {
    const count = add('site', 'reservations', group, 'count');
    if (!count || !choiceIn(count, draft, subject)) break;
    for (const trait of TRAITS) add('site', 'reservations', group, trait);
    add('site', 'reservations', group, 'reservable', 'reservable_id');
    groups++;
  }
  if (asking.length > 0 && valueAt(draft.base.written, ['site', 'reservations'])) add('site', 'reservations');
  for (const { args } of asking) {
    const group = args.get('usergroup_name');
    if (typeof group !== 'string') continue;
    const known = [...draft.base.site().usergroups.keys()].find(
      (name) => name.toLowerCase() === group.toLowerCase(),
    );
    add('site', 'usergroups', known ?? group);
  }
  if (readsNow) add('now');
  if (subject.origin.actualUsage) add('invoice_item_source');

  for (const read of reads) {
    for (const input of inputs.behind(read)) {
      const [variable = '', key = '', group] = input.path.keys;
      if (
        isEarlier(input)
          ? Number(group) >= groups
          : SUBJECTS.includes(variable) && !values.has(String(variable))
      )
        continue;
      if (variable === 'user_logged_in' && PERSON_KEYS.includes(String(key))) {
        // Who books for themselves is the booking's person.
        const forAnother = add('reservation', 'reserved_for');
        if (forAnother && !choiceIn(forAnother, draft, subject)) add('reservation', 'reserved_for', key);
        else found.add(input);
      } else if (input.name !== 'reservation.reserved_for') found.add(input);
      const list = input.type === 'list' ? valueAt(values, input.path.keys) : undefined;
      if (list instanceof List && typeof list.at(0) === 'string') {
        for (let index = 0; index < Math.min(list.length, 3); index++) add(...input.path.keys, index);
      }
    }
  }
  return [...found];
}

const SUBJECTS: readonly PathKey[] = ['reservation', 'actualusage'];
