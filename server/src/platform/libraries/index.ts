import { closest, nearMiss } from '../../text/spelling';
import type { LibraryFunction } from '../library';
import { RESERVATION_FUNCTIONS } from './api-reservations';
import { RESOURCE_FUNCTIONS } from './api-resources';
import { DATETIME_FUNCTIONS } from './datetime';
import { UTIL_FUNCTIONS } from './util';

export { FORMAT_TOKENS } from './format-tokens';

/** The functions that we know, by full name. QReserve has more. */
export const LIBRARY: ReadonlyMap<string, LibraryFunction> = new Map(
  [...DATETIME_FUNCTIONS, ...UTIL_FUNCTIONS, ...RESERVATION_FUNCTIONS, ...RESOURCE_FUNCTIONS].map(
    (declaration) => [declaration.name, declaration],
  ),
);

/** The known function that a full name is likely a slip for. A long shared prefix is no evidence. */
export function similarFunction(name: string, names = [...LIBRARY.keys()]): string | undefined {
  const prefix = name.slice(0, name.lastIndexOf('.') + 1);
  const siblings = names
    .filter((known) => known.startsWith(prefix))
    .map((known) => known.slice(prefix.length));
  const sibling = closest(name.slice(prefix.length), siblings);
  if (sibling !== undefined) return prefix + sibling;
  const namesakes = names.filter((known) => known.endsWith(name.slice(prefix.length - 1)));
  return nearMiss(name, names) ?? closest(name, namesakes);
}
