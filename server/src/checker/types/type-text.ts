import { shapeText } from '../../platform/shape';
import { listed } from '../../text/phrases';
import { quoted } from '../../values/print';
import { type Atom, atomOperand, type DictAtom, type Type } from './type';
import { oneOfEachKind } from './union';

const MOST_KEYS_SHOWN = 6;

/** As a type hint would write it, with a dict's keys: `list[{'name': str}] | None`. */
export function typeText(type: Type, depth = 2): string {
  const atoms = oneOfEachKind(type);
  const noneLast = atoms.sort((a, b) => Number(a.kind === 'none') - Number(b.kind === 'none'));
  return noneLast.map((atom) => atomText(atom, depth)).join(' | ') || 'unknown';
}

/** For a sentence: `a str or None`. */
export function typePhrase(type: Type): string {
  return listed([...new Set(type.map((atom) => atomOperand(atom).phrase))], 'or');
}

function atomText(atom: Atom, depth: number): string {
  if (atom.kind === 'none') return 'None';
  if (atom.kind === 'dict') return dictText(atom, depth);
  if (atom.kind !== 'list') return atom.kind;
  const item = depth > 0 ? typeText(atom.item, depth - 1) : 'unknown';
  return item === 'unknown' ? 'list' : `list[${item}]`;
}

function dictText({ shape, keys, rest }: DictAtom, depth: number): string {
  if (shape) return shapeText(shape);
  if (depth === 0) return 'dict';
  if (keys.size === 0) {
    const values = typeText(rest, depth - 1);
    return values === 'unknown' ? 'dict' : `dict[str, ${values}]`;
  }
  const shown = [...keys]
    .slice(0, MOST_KEYS_SHOWN)
    .map(([name, { type }]) => `${quoted(name)}: ${typeText(type, depth - 1)}`);
  return `{${[...shown, ...(keys.size > shown.length || rest.length > 0 ? ['…'] : [])].join(', ')}}`;
}
