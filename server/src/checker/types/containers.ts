import { keyOf, knownKeys } from './from-shape';
import { type DictAtom, dictAtom, type Key, type ListAtom, listAtom, type Type, UNKNOWN } from './type';
import { sole, union } from './union';

/** Nothing goes through the keys of a larger dict, or each use would cost as much as the whole dict. */
export const MOST_KEYS = 128;

export function hasMixedItems({ items = [] }: ListAtom): boolean {
  const kinds = items.map((item) => sole(item)?.kind ?? 'unknown');
  return new Set(kinds.filter((kind) => kind !== 'unknown')).size > 1;
}

export function concatenated(left: ListAtom, right: ListAtom): ListAtom {
  const items = left.items && right.items && [...left.items, ...right.items];
  return listAtom(union([left.item, right.item]), left.nonEmpty || right.nonEmpty, items);
}

/** `left + right` */
export function overlaid(left: DictAtom, right: DictAtom): DictAtom {
  if (left.keys.size + right.keys.size > MOST_KEYS) return dictAtom([], UNKNOWN);
  const isClosed = right.rest.length === 0;
  const keys = new Map(isClosed ? left.keys : []);
  const names = isClosed ? right.keys.keys() : new Set([...knownKeys(left), ...knownKeys(right)]);
  for (const name of names) {
    const key = overlaidKey(keyOf(left, name), keyOf(right, name));
    if (key) keys.set(name, key);
  }
  return dictAtom(keys, union([left.rest, right.rest]), left.shape ?? right.shape);
}

/** Every value that the dict may hold. */
export function valuesOf(dict: DictAtom): Type {
  if (dict.keys.size > MOST_KEYS || (dict.shape && !dict.shape.values)) return UNKNOWN;
  return union([...[...dict.keys.values()].map(({ type }) => type), dict.rest]);
}

export function namesOf(dict: DictAtom): Type {
  if (dict.keys.size > MOST_KEYS || dict.rest.length > 0) return [{ kind: 'str' }];
  return union([...dict.keys.keys()].map((value) => [{ kind: 'str', value }]));
}

function overlaidKey(under: Key | undefined, over: Key | undefined): Key | undefined {
  if (!under || !over || over.presence === 'always') return over ?? under;
  return {
    type: union([under.type, over.type]),
    presence: under.presence === 'always' ? 'always' : 'unclear',
    entry: under.entry ?? over.entry,
  };
}
