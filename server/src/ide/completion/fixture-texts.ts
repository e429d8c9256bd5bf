// The ids and names that only a script's fixtures know.
import type { CheckedScript } from '../../checker/check';
import type { Case } from '../../fixtures/case';
import type { Call, Expression, Node } from '../../syntax/ast';
import { withoutParentheses } from '../../syntax/walk';
import { abridged } from '../../text/phrases';
import { Dict } from '../../values/dict';
import { List } from '../../values/list';
import type { Value } from '../../values/value';
import { argumentNamed } from '../lookup/callee';
import { otherSide } from '../lookup/expected-shape';
import { contextValues, fixtureValues, itemsIn, valuesUnder } from '../lookup/fixture-values';
import type { Cursor } from './cursor';
import type { Text } from './item';

const LONGEST_DETAIL = 60;
const MOST_HOPS = 10;
const AROUND_A_VALUE = new Set<Node['kind']>(['list', 'group', 'conditional']);

export function fixtureTexts({ checked, path }: Cursor, cases: readonly Case[]): Text[] {
  const index = path.slice(0, -1).findLastIndex(({ kind }) => !AROUND_A_VALUE.has(kind));
  const [user, value] = [path[index], path[index + 1]];
  switch (user?.kind) {
    case 'call':
      return textsFor(user.arguments.find((each) => each.value === value)?.keyword?.name, cases, user);
    case 'dict': {
      const key = user.entries.find((entry) => entry.value === value)?.key;
      return key?.kind === 'string' ? textsFor(key.value, cases) : [];
    }
    case 'comparison': {
      const other = otherSide(user, value);
      const values = fixtureValues(checked, other, cases);
      const items = itemsIn(values.filter((each) => each instanceof List));
      return [...textsFor(subjectOf(checked, other, MOST_HOPS), cases), ...texts([...values, ...items])];
    }
    default:
      return [];
  }
}

/** The key or the function that a value was read from: `tags` for `api.resources.tags(...)`. */
function subjectOf(checked: CheckedScript, expression: Expression, hops: number): string | undefined {
  const node = withoutParentheses(expression);
  if (node.kind === 'index') return node.index.kind === 'string' ? node.index.value : undefined;
  if (node.kind === 'call') {
    const path = argumentNamed(node, 'path');
    return (path?.kind === 'string' ? path.value : checked.libraries.nameOf(node.callee))?.split('.').at(-1);
  }
  if (hops === 0) return undefined;
  if (node.kind === 'list-comprehension') return subjectOf(checked, node.element, hops - 1);
  const write = node.kind === 'name' ? checked.names.find(node)?.writes[0]?.node : undefined;
  if (write?.kind === 'assignment') return subjectOf(checked, write.value, hops - 1);
  return write && 'iterable' in write ? subjectOf(checked, write.iterable, hops - 1) : undefined;
}

/** The values for an argument or a key of this name. */
function textsFor(name: string | undefined, cases: readonly Case[], call?: Call): Text[] {
  switch (name) {
    case 'reservable_id':
    case 'requested':
    case 'related':
      return resourcesIn(cases).flatMap((resource) =>
        texts(valuesUnder([resource], 'reservable_id'), valuesUnder([resource], 'name')[0]),
      );
    case 'tags':
      return texts(itemsIn(valuesUnder(resourcesIn(cases), 'tags')));
    case 'usergroup_name':
      return texts(cases.flatMap(({ site }) => [...site().usergroups.keys()]));
    case 'user_id':
    case 'approver_user_id':
      return texts(cases.flatMap(({ site }) => [...site().usergroups.values()].flat()));
    case 'form_id':
      return texts(cases.flatMap(({ formValues }) => formValues.keys()));
    case 'field_id': {
      const id = call && argumentNamed(call, 'form_id');
      const all = cases.map(({ formValues }) => formValues);
      const forms = id?.kind === 'string' ? valuesUnder(all, id.value) : itemsIn(all);
      return texts(forms.flatMap((form) => (form instanceof Dict ? form.keys() : [])));
    }
    default:
      return [];
  }
}

function resourcesIn(cases: readonly Case[]): Value[] {
  const booked = contextValues(cases, 'reservation');
  const bookings = [
    ...booked,
    ...itemsIn(valuesUnder(booked, 'reservation_children')),
    ...new Set(cases.flatMap(({ site }) => site().givenBookings)),
  ];
  return [...new Set(cases.flatMap(({ site }) => site().resources)), ...valuesUnder(bookings, 'reservable')];
}

function texts(values: readonly Value[], about?: Value): Text[] {
  const detail = typeof about === 'string' ? abridged(about, LONGEST_DETAIL) : 'from the fixture';
  return values.flatMap((label) =>
    typeof label === 'string' && label ? { label, kind: 'value', detail } : [],
  );
}
