// What a dict holds, by its inferred type and by the script's fixtures.
import type { CheckedScript } from '../../checker/check';
import { keyOf, knownKeys } from '../../checker/types/from-shape';
import type { DictAtom, Type } from '../../checker/types/type';
import { typeText } from '../../checker/types/type-text';
import { union } from '../../checker/types/union';
import type { Case } from '../../fixtures/case';
import { type Field, optionsOf, type Shape } from '../../platform/shape';
import type { Expression } from '../../syntax/ast';
import { Dict } from '../../values/dict';
import { quoted } from '../../values/print';
import { typeName, type Value } from '../../values/value';
import { paragraphs, sneqBlock } from '../descriptions/markdown';
import { describeField } from '../descriptions/provided';
import { fixtureValues, valuesUnder } from './fixture-values';

export interface Contents {
  readonly type: Type;
  /** What the fixtures put there. */
  readonly values: readonly Value[];
}

export interface KeyDescription {
  readonly type: string;
  readonly markdown: string;
}

export function contentsOf(checked: CheckedScript, expression: Expression, cases: readonly Case[]): Contents {
  return { type: checked.typeOf(expression), values: fixtureValues(checked, expression, cases) };
}

export function contentsUnder({ type, values }: Contents, key: string): Contents {
  return {
    type: union(dictsOf(type).map((dict) => keyOf(dict, key)?.type ?? [])),
    values: valuesUnder(values, key),
  };
}

export function keysIn({ type, values }: Contents): string[] {
  const given = values.flatMap((value) => (value instanceof Dict ? value.keys() : []));
  return [...new Set([...dictsOf(type).flatMap(knownKeys), ...given])];
}

export function describeKey(owner: Contents, key: string): KeyDescription | undefined {
  const dicts = dictsOf(owner.type);
  const inner = contentsUnder(owner, key);
  const field = declaredField(owner.type, key);
  if (field) return { type: typeText(inner.type), markdown: describeField(key, field, 'key') };
  const isOwn = dicts.some(({ keys }) => keys.has(key));
  if (!isOwn && inner.values.length === 0) return undefined;
  const type = isOwn ? typeText(inner.type) : [...new Set(inner.values.map(typeName))].join(' | ');
  const origin = !isOwn && 'Only the fixture has this key. Make sure that QReserve gives it too.';
  return { type, markdown: paragraphs(sneqBlock(`${quoted(key)}: ${type}`), origin) };
}

/** What QReserve declares about a key of a value of this type. */
export function declaredField(type: Type, key: string): Field | undefined {
  return dictsOf(type).flatMap(({ shape }) => shape?.fields.get(key) ?? [])[0];
}

/** The keys that any alternative of the shape declares. The first to declare one describes it. */
export function fieldsOf(shape: Shape): Map<string, Field> {
  const fields = new Map<string, Field>();
  for (const option of optionsOf(shape)) {
    if (option.kind !== 'dict') continue;
    for (const [name, field] of option.fields) if (!fields.has(name)) fields.set(name, field);
  }
  return fields;
}

export function dictsOf(type: Type): DictAtom[] {
  return type.filter((atom) => atom.kind === 'dict');
}
