import type { TypeName } from '../values/value';

/**
 * What QReserve gives or takes. One declaration serves the checker, hovers, completion, argument and result
 * checks, fixture decoding, the JSON Schemas and the reference pages.
 */
export type Shape = ScalarShape | StrShape | ListShape | DictShape | UnionShape;

export interface ScalarShape {
  /** `integer` is a whole dec or an int, and `number` is either type. A fixture gives both as a dec. */
  readonly kind: Exclude<TypeName, 'str' | 'list' | 'dict'> | 'integer' | 'number' | 'any';
  /** The smallest value that a number can have, where its meaning settles that. */
  readonly minimum?: number;
  readonly maximum?: number;
  /** For a dec that never has decimals, such as a count. */
  readonly whole?: boolean;
  /** For a whole number that counts small parts: how to write an amount that has decimals. */
  readonly scale?: string;
  /** For a length of time, which a fixture may also write as `5 hours`. */
  readonly inSeconds?: boolean;
}

export interface StrShape {
  readonly kind: 'str';
  /** Every value that it can have. */
  readonly choices?: readonly string[];
}

export interface ListShape {
  readonly kind: 'list';
  readonly item: Shape;
  readonly nonEmpty?: boolean;
}

/**
 * A dict that QReserve gives may have keys that we do not know. A shape may hold itself: give the field a
 * `get shape()`.
 */
export interface DictShape {
  readonly kind: 'dict';
  /** Shown in place of the keys, as in `list[Reservation]`. */
  readonly name?: string;
  readonly fields: ReadonlyMap<string, Field>;
  /** The values, in a dict whose keys are data, such as ids. */
  readonly values?: Shape;
  /** Whether QReserve also takes keys that we do not know, so that only a near miss is worth a word. */
  readonly open?: boolean;
}

export interface UnionShape {
  readonly kind: 'union';
  readonly options: readonly Shape[];
}

/** A key of a dict, a parameter of a function, or a context variable. */
export interface Field {
  readonly shape: Shape;
  /** One or two sentences of Markdown. */
  readonly doc: string;
  readonly optional?: boolean;
  /** A sentence that says what we assume here, where QReserve's documentation is silent. */
  readonly assumed?: string;
}

export const ANY: Shape = { kind: 'any' };
export const NONE: Shape = { kind: 'none' };
export const BOOL: Shape = { kind: 'bool' };
export const INT: Shape = { kind: 'int' };
export const DEC: Shape = { kind: 'dec' };
export const INTEGER: Shape = { kind: 'integer' };
export const NUMBER: Shape = { kind: 'number' };
export const SECONDS: Shape = { kind: 'dec', minimum: 0, inSeconds: true };
export const STR: Shape = { kind: 'str' };
export const DATETIME: Shape = { kind: 'datetime' };
export const FUNCTION: Shape = { kind: 'function' };

/** A dict about whose keys nothing is known. */
export const ANY_DICT: DictShape = mapOf(ANY);

export function atLeast(minimum: number, kind: 'dec' | 'int' | 'integer' | 'number' = 'dec'): ScalarShape {
  return { kind, minimum };
}

export function wholeDec(minimum?: number, maximum?: number): ScalarShape {
  return { kind: 'dec', minimum, maximum, whole: true };
}

export function oneOf(...choices: string[]): StrShape {
  return { kind: 'str', choices };
}

export function listOf(item: Shape): ListShape {
  return { kind: 'list', item };
}

export function dictOf(fields: Readonly<Record<string, Field>>, name?: string): DictShape {
  return { kind: 'dict', name, fields: new Map(Object.entries(fields)) };
}

export function mapOf(values: Shape): DictShape {
  return { kind: 'dict', fields: new Map(), values };
}

export function either(...options: Shape[]): UnionShape {
  return { kind: 'union', options };
}

export function required(shape: Shape, doc: string, assumed?: string): Field {
  return { shape, doc, assumed };
}

export function optional(shape: Shape, doc: string, assumed?: string): Field {
  return { shape, doc, assumed, optional: true };
}

/** The alternatives of a shape, none of them a union. */
export function optionsOf(shape: Shape): Exclude<Shape, UnionShape>[] {
  return shape.kind === 'union' ? shape.options.flatMap(optionsOf) : [shape];
}

/** Whether some value of the type has the shape. */
export function admitsType(shape: Shape, type: TypeName): boolean {
  const { kind } = shape;
  if (kind === 'union') return shape.options.some((option) => admitsType(option, type));
  const isNumber = type === 'dec' || type === 'int';
  return kind === type || kind === 'any' || (isNumber && (kind === 'integer' || kind === 'number'));
}

/** As a type hint would write it: `list[Reservation] | None`. */
export function shapeText(shape: Shape): string {
  switch (shape.kind) {
    case 'list':
      return shape.item.kind === 'any' ? 'list' : `list[${shapeText(shape.item)}]`;
    case 'dict':
      return shape.name ?? (shape.values ? `dict[str, ${shapeText(shape.values)}]` : 'dict');
    case 'union':
      return shape.options.map(shapeText).join(' | ');
    case 'none':
      return 'None';
    default:
      return shape.kind;
  }
}
