import type { Builtin } from '../../platform/builtins';
import type { LibraryFunction } from '../../platform/library';
import type { DictShape } from '../../platform/shape';
import type { Def } from '../../syntax/ast';
import type { Span } from '../../text/span';
import { aType, TYPE_NAMES, type TypeName, type Value } from '../../values/value';
import type { Operand } from '../../values/mismatch';

/** The alternatives that a value may be. Empty where there is no value, as in a list that has no items. */
export type Type = readonly Atom[];

export type Atom = UnknownAtom | ScalarAtom | ListAtom | DictAtom | FunctionAtom;

/** Any value at all. Nothing is ever reported about it. */
export interface UnknownAtom {
  readonly kind: 'unknown';
}

export interface ScalarAtom {
  readonly kind: 'none' | 'bool' | 'int' | 'dec' | 'str' | 'datetime';
  readonly value?: Value;
  /** Where the script spells the value out. */
  readonly at?: Span;
  /** For a str that is one of QReserve's listed values: all of them. */
  readonly choices?: readonly string[];
  /** For a number whose value is not known. */
  readonly range?: Range;
}

export interface Range {
  readonly minimum: number;
  readonly maximum: number;
  readonly whole: boolean;
}

export interface ListAtom {
  readonly kind: 'list';
  readonly item: Type;
  /** Item by item, for a short list of known length. */
  readonly items: readonly Type[] | undefined;
  readonly nonEmpty: boolean;
  readonly weight: number;
}

export interface DictAtom {
  readonly kind: 'dict';
  /** The keys that the script put in. */
  readonly keys: ReadonlyMap<string, Key>;
  /** What lies under them, for a dict that came from QReserve. */
  readonly shape: DictShape | undefined;
  /** The values of any other keys. Empty if there can be none. */
  readonly rest: Type;
  /** Whether `keys` is the whole dict, in its order. */
  readonly isExact?: boolean;
  readonly weight: number;
}

export interface Key {
  readonly type: Type;
  /** `unclear`: we cannot tell whether it is there, so reading it is not questioned. */
  readonly presence: 'always' | 'optional' | 'unclear';
  /** The `key: value` that put it there. */
  readonly entry?: { readonly key: Span; readonly value: Span };
}

export interface FunctionAtom {
  readonly kind: 'function';
  readonly callee?: Callee;
}

export type Callee =
  | { readonly kind: 'def'; readonly name: string; readonly node: Def }
  | { readonly kind: 'builtin'; readonly name: string; readonly signature: Builtin }
  | { readonly kind: 'library'; readonly name: string; readonly signature: LibraryFunction };

export const UNKNOWN_ATOM: Atom = { kind: 'unknown' };
export const UNKNOWN: Type = [UNKNOWN_ATOM];
export const NONE_ATOM: ScalarAtom = { kind: 'none', value: null };
export const ANY_RANGE: Range = { minimum: -Infinity, maximum: Infinity, whole: false };

/** A part heavier than this loses its detail, so that a type that doubles on each line stays small. */
const HEAVIEST_PART = 1000;
const MOST_KNOWN_ITEMS = 32;

export function listAtom(item: Type, nonEmpty: boolean, items?: readonly Type[]): ListAtom {
  const known = items && items.length <= MOST_KNOWN_ITEMS ? items.map(asPart) : undefined;
  const part = asPart(item);
  return { kind: 'list', item: part, items: known, nonEmpty, weight: totalWeight([part, ...(known ?? [])]) };
}

export function dictAtom(keys: Iterable<readonly [string, Key]>, rest: Type, shape?: DictShape): DictAtom {
  const parts = new Map<string, Key>();
  for (const [name, key] of keys) {
    const type = asPart(key.type);
    parts.set(name, type === key.type ? key : { ...key, type });
  }
  const others = asPart(rest);
  const weight = totalWeight([others, ...[...parts.values()].map(({ type }) => type)]);
  return { kind: 'dict', keys: parts, shape, rest: others, weight };
}

/** Any value of the type. */
export function bareAtom(kind: TypeName | 'unknown'): Atom {
  if (kind === 'list') return listAtom(UNKNOWN, false);
  if (kind === 'dict') return dictAtom([], UNKNOWN);
  return kind === 'none' ? NONE_ATOM : { kind };
}

/** The atom's one value, if it has only one. */
export function constantOf(atom: Atom): Value | undefined {
  return 'value' in atom ? atom.value : undefined;
}

export function textConstantOf(atom: Atom): string | undefined {
  const value = constantOf(atom);
  return typeof value === 'string' ? value : undefined;
}

export function writtenAt(atom: Atom): Span | undefined {
  return 'at' in atom ? atom.at : undefined;
}

/** The types that a value of the atom may have. */
export function kindsOf({ kind }: Atom): readonly TypeName[] {
  return kind === 'unknown' ? TYPE_NAMES : [kind];
}

/** For the wording of a mismatch. An unknown value is taken to be of the type `otherwise`. */
export function atomOperand({ kind }: Atom, otherwise: TypeName = 'dec'): Operand {
  return kind === 'unknown' ? { type: otherwise, phrase: 'a value' } : { type: kind, phrase: aType(kind) };
}

function totalWeight(types: readonly Type[]): number {
  let total = 1;
  for (const type of types) for (const atom of type) total += 'weight' in atom ? atom.weight : 1;
  return total;
}

function asPart(type: Type): Type {
  if (totalWeight([type]) <= HEAVIEST_PART) return type;
  return [...new Set(type.map(({ kind }) => kind))].map(bareAtom);
}
