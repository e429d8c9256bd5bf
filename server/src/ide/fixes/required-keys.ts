import { keyOf } from '../../checker/types/from-shape';
import { KINDS } from '../../platform/kinds';
import { optionsOf } from '../../platform/shape';
import type { Expression } from '../../syntax/ast';
import { code } from '../../text/phrases';
import type { TextEdit } from '../../text/span';
import { atom, codeOf, operation, replaceExpression } from './code';
import { type Fix, insert, type Site } from './fix';
import { lineEndOf, literal, marginAt, startsLine } from './layout';

/** One fix for each value that the key may have, as only the author knows which is meant. */
export function addRequiredKey(site: Site): Fix[] {
  const { checked } = site;
  const value = site.path.findLast((node) => node.kind === 'return')?.value;
  if (!value || !site.marks(value)) return [];
  const dicts = checked.typeOf(value).filter((each) => each.kind === 'dict');
  return optionsOf(KINDS[checked.kind].returns)
    .flatMap((shape) => (shape.kind === 'dict' ? [...shape.fields] : []))
    .filter(([key, { optional }]) => !optional && dicts.some((dict) => !keyOf(dict, key)))
    .flatMap(([key, { shape }]) =>
      (shape.kind === 'str' ? (shape.choices ?? []) : []).map((choice) => {
        const entry = `${literal(checked, key)}: ${literal(checked, choice)}`;
        return { title: `Add ${code(entry)}`, edits: [withEntry(site, value, entry)], safe: false };
      }),
    );
}

function withEntry(site: Site, dict: Expression, entry: string): TextEdit {
  const { checked } = site;
  // On the left, it gives way on the paths where the dict has the key.
  if (dict.kind !== 'dict')
    return replaceExpression(site, dict, operation(atom(`{${entry}}`), '+', codeOf(site, dict)));
  const last = dict.entries.at(-1);
  if (!last) return insert(dict.start + 1, entry);
  // Before the last entry, so that a comment after that one stays with it.
  return startsLine(checked, last)
    ? insert(last.start, `${entry},${lineEndOf(checked)}${marginAt(checked, last.start)}`)
    : insert(last.end, `, ${entry}`);
}
