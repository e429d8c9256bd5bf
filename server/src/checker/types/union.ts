import { scalarKey } from '../../values/compare';
import { Decimal } from '../../values/decimal';
import { keyOf } from './from-shape';
import { loosened, rangeOf, spanningRange } from './ranges';
import {
  type Atom,
  bareAtom,
  constantOf,
  type DictAtom,
  dictAtom,
  type Key,
  type ListAtom,
  listAtom,
  type Type,
  UNKNOWN,
  UNKNOWN_ATOM,
  writtenAt,
} from './type';

/** Past this many, alternatives of one kind are merged into one. */
export const MOST_ALTERNATIVES = 16;
const MOST_DICT_FORMS = 4;

export function union(types: readonly Type[]): Type {
  const [first = []] = types;
  if (types.every((type) => type === first)) return first;
  return unionOfAtoms(types.flat());
}

export function unionOfAtoms(atoms: readonly Atom[]): Type {
  if (atoms.length < 2) return atoms;
  const distinct = groupBy(atoms, identityOf).map(([atom]) => atom);
  return distinct.length > MOST_ALTERNATIVES ? oneOfEachKind(distinct) : distinct;
}

export function oneOfEachKind(type: Type): Atom[] {
  return groupBy(type, ({ kind }) => kind).map(merged);
}

/** One atom for several of one kind. */
export function merged(atoms: readonly Atom[]): Atom {
  const [first = UNKNOWN_ATOM] = atoms;
  if (atoms.every((atom) => atom === first)) return first;
  if (first.kind === 'list') return mergedLists(atoms.filter((atom) => atom.kind === 'list'));
  if (first.kind === 'dict') return mergedDicts(atoms.filter((atom) => atom.kind === 'dict'));
  if (first.kind === 'dec' || first.kind === 'int')
    return { kind: first.kind, range: spanningRange(atoms.map(rangeOf)) };
  return bareAtom(first.kind);
}

/** Without what changes from one pass of a loop to the next: computed values, and the lengths of lists. */
export function widened(type: Type): Type {
  const atoms = unionOfAtoms(type.map(widenedAtom));
  const groups = groupBy(atoms, formOf);
  const hasManyDicts = groups.filter(([atom]) => atom.kind === 'dict').length > MOST_DICT_FORMS;
  return (hasManyDicts ? groupBy(atoms, ({ kind }) => kind) : groups).map(merged);
}

/** Text that two widened types share exactly when they allow the same values. */
export function fingerprint(type: Type): string {
  return type.map(atomFingerprint).sort().join('|');
}

/** The item of a list that has exactly one. */
export function sole<T>(items: readonly T[] | undefined): T | undefined {
  return items?.length === 1 ? items[0] : undefined;
}

export type Group<T> = [T, ...T[]];

export function groupBy<T>(items: readonly T[], keyFor: (item: T) => unknown): Group<T>[] {
  const groups = new Map<unknown, Group<T>>();
  for (const item of items) {
    const key = keyFor(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return [...groups.values()];
}

/** The same for two atoms that say the same, as far as a quick look shows. */
export function identityOf(atom: Atom): unknown {
  if (atom.kind === 'list' || atom.kind === 'dict') return atom;
  if (atom.kind === 'function') return atom.callee ?? atom.kind;
  const value = constantOf(atom);
  // 2 and 2.0 are equal, but `str` tells them apart.
  if (value !== undefined) return value instanceof Decimal ? `dec ${value.toString()}` : scalarKey(value);
  if (atom.kind !== 'dec' && atom.kind !== 'int') return atom.kind;
  const { minimum, maximum, whole } = rangeOf(atom);
  return `${atom.kind} from ${minimum} to ${maximum} ${whole}`;
}

function mergedLists(lists: readonly ListAtom[]): ListAtom {
  return listAtom(
    union(lists.map(({ item }) => item)),
    lists.every(({ nonEmpty }) => nonEmpty),
  );
}

function mergedDicts(dicts: readonly DictAtom[]): Atom {
  const shapes = new Set(dicts.map(({ shape }) => shape));
  const [shape] = shapes;
  const names = new Set(dicts.flatMap(({ keys }) => [...keys.keys()]));
  // Many dicts with keys of their own would take the square of their number.
  if (names.size * dicts.length > 64 * (names.size + dicts.length)) return bareAtom('dict');
  const keys = [...names].map((name) => [name, mergedKey(dicts.map((dict) => keyOf(dict, name)))] as const);
  if (shapes.size > 1) return dictAtom(keys, UNKNOWN);
  return dictAtom(keys, union(dicts.map(({ rest }) => rest)), shape);
}

function mergedKey(keys: readonly (Key | undefined)[]): Key {
  const present = keys.filter((key) => key !== undefined);
  return {
    type: union(present.map(({ type }) => type)),
    presence: keys.every((key) => key?.presence === 'always') ? 'always' : 'unclear',
    entry: present.find(({ entry }) => entry)?.entry,
  };
}

function widenedAtom(atom: Atom): Atom {
  switch (atom.kind) {
    case 'dec':
    case 'int':
      return writtenAt(atom) ? atom : { kind: atom.kind, range: loosened(rangeOf(atom)) };
    case 'str':
      return atom.at || atom.choices ? atom : { kind: 'str' };
    case 'list':
      return listAtom(widened(atom.item), atom.nonEmpty);
    case 'dict':
      if (atom.keys.size === 0 && atom.shape) return atom;
      return dictAtom(
        [...atom.keys].map(([name, key]) => [name, { ...key, type: widened(key.type) }]),
        widened(atom.rest),
        atom.shape,
      );
    default:
      return atom;
  }
}

function formOf(atom: Atom): unknown {
  if (atom.kind === 'dict') return `dict ${atom.shape?.name} ${JSON.stringify([...atom.keys.keys()].sort())}`;
  // Each pass makes new functions, so a loop cannot keep them apart.
  return constantOf(atom) === undefined ? atom.kind : identityOf(atom);
}

function atomFingerprint(atom: Atom): string {
  if (atom.kind === 'list') return `[${fingerprint(atom.item)}]${atom.nonEmpty}`;
  if (atom.kind === 'function') return `function ${atom.callee?.name}`;
  if (atom.kind !== 'dict') return JSON.stringify(identityOf(atom));
  const keys = [...atom.keys].map(
    ([name, key]) => `${JSON.stringify(name)} ${key.presence} ${fingerprint(key.type)}`,
  );
  return `{${keys.sort().join(',')} ${fingerprint(atom.rest)} ${atom.shape?.fields.size}}`;
}
