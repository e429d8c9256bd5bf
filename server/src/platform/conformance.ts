import { code, didYouMean, listed } from '../text/phrases';
import { closest, nearMiss } from '../text/spelling';
import { Dict } from '../values/dict';
import { List } from '../values/list';
import { described, quoted, show } from '../values/print';
import { asDecimal, aType, typeName, type Value } from '../values/value';
import { admitsType, type DictShape, optionsOf, type ScalarShape, type Shape } from './shape';

/** The keys and positions that lead to a part of a value. */
export type Path = readonly (string | number)[];

export interface Fault {
  /** `wrong-type` covers a fraction for a whole number, and `not-listed` a number below its minimum. */
  readonly kind: 'wrong-type' | 'not-listed' | 'missing-key' | 'unknown-key';
  /** For a missing or unknown key, it ends with that key. */
  readonly path: Path;
  readonly message: string;
}

/** Where a value does not fit a shape. `subject` names the whole value, as the start of a sentence. */
export function faultsOf(value: Value, shape: Shape, subject = 'The result'): Fault[] {
  return fits(value, shape) ? [] : faultsAt(value, shape, { subject, path: [] });
}

/** Whether the value has no fault. Far quicker than wording them, and nearly every value fits. */
export function fits(value: Value, shape: Shape): boolean {
  if (shape.kind === 'any') return true;
  if (shape.kind === 'union') return shape.options.some((option) => fits(value, option));
  if (!admitsType(shape, typeName(value))) return false;
  if (shape.kind === 'str') return shape.choices?.includes(value as string) ?? true;
  if (shape.kind === 'list')
    return shape.item.kind === 'any' || (value as List).toArray().every((item) => fits(item, shape.item));
  return shape.kind === 'dict'
    ? dictFits(value as Dict, shape)
    : numberFaults(value, shape, UNNAMED).length === 0;
}

const UNNAMED: ValuePart = { subject: '', path: [] };

function dictFits(dict: Dict, { fields, values }: DictShape): boolean {
  if (fields.size === 0 && values?.kind === 'any') return true;
  let isSound = true;
  dict.forEach((value, key) => {
    const expected = fields.get(key)?.shape ?? values;
    isSound &&= expected !== undefined && fits(value, expected);
  });
  fields.forEach((field, key) => (isSound &&= field.optional === true || dict.has(key)));
  return isSound;
}

/** What a shape asks for: `a whole number`, ``one of `'a'` or `'b'` ``. */
export function shapePhrase(shape: Shape): string {
  switch (shape.kind) {
    case 'union':
      return listed([...new Set(optionsOf(shape).map(shapePhrase))], 'or');
    case 'str':
      return shape.choices ? `one of ${quotedList(shape.choices)}` : 'a str';
    case 'any':
      return 'any value';
    case 'integer':
      return 'a whole number';
    case 'number':
      return 'a number';
    case 'bool':
      return '`True` or `False`';
    default:
      return aType(shape.kind);
  }
}

/** A part of a value, as the start of a sentence: `` `invoice_items[0]['units']` ``. */
export function partText(subject: string, [first, ...rest]: Path): string {
  if (first === undefined) return subject;
  const steps = rest.map((step) => `[${typeof step === 'string' ? quoted(step) : step}]`).join('');
  if (typeof first === 'string') return code(first + steps);
  return `${subject} at ${code(`[${first}]${steps}`)}`;
}

export function wrongTypeMessage(place: string, shape: Shape, found: string): string {
  return `${place} must be ${shapePhrase(shape)}, not ${found}.`;
}

function notListedMessage(place: string, text: string, choices: readonly string[]): string {
  const suggestion = closest(text, choices) ?? choices.find((choice) => choice.split(' ').includes(text));
  const problem = `${place} must be one of ${quotedList(choices)}, not ${code(show(text, 60))}.`;
  return problem + didYouMean(suggestion && quoted(suggestion));
}

export function missingKeyMessage(place: string, key: string, shape: Shape): string {
  return `${place} needs the key ${code(quoted(key))}. Add it, with ${shapePhrase(shape)}.`;
}

/** `undefined` if the dict may well have such a key. */
export function unknownKeyMessage(key: string, shape: DictShape): string | undefined {
  if (shape.values || shape.fields.has(key)) return undefined;
  const keys = [...shape.fields.keys()];
  const suggestion = (shape.open ? nearMiss : closest)(key, keys);
  const problem = `${code(show(key, 60))} is not a key that QReserve is known to read here.`;
  if (suggestion !== undefined) return problem + didYouMean(quoted(suggestion));
  return shape.open ? undefined : `${problem} Remove it, or use ${quotedList(keys)}.`;
}

function quotedList(words: readonly string[]): string {
  return listed(
    words.map((word) => code(quoted(word))),
    'or',
  );
}

interface ValuePart {
  readonly subject: string;
  readonly path: Path;
}

function inside({ subject, path }: ValuePart, step: string | number): ValuePart {
  return { subject, path: [...path, step] };
}

function faultAt(
  { subject, path }: ValuePart,
  kind: Fault['kind'],
  message: (place: string) => string,
): Fault[] {
  return [{ kind, path, message: message(partText(subject, path)) }];
}

function faultsAt(value: Value, shape: Shape, place: ValuePart): Fault[] {
  if (!admitsType(shape, typeName(value))) {
    return faultAt(place, 'wrong-type', (text) => wrongTypeMessage(text, shape, described(value)));
  }
  switch (shape.kind) {
    case 'union':
      return optionsOf(shape)
        .filter((option) => admitsType(option, typeName(value)))
        .map((option) => faultsAt(value, option, place))
        .reduce((fewest, faults) => (faults.length < fewest.length ? faults : fewest));
    case 'str': {
      const { choices } = shape;
      if (typeof value !== 'string' || !choices || choices.includes(value)) return [];
      return faultAt(place, 'not-listed', (text) => notListedMessage(text, value, choices));
    }
    case 'list':
      if (!(value instanceof List) || shape.item.kind === 'any') return [];
      return value.toArray().flatMap((item, index) => faultsAt(item, shape.item, inside(place, index)));
    case 'dict':
      return value instanceof Dict ? dictFaults(value, shape, place) : [];
    default:
      return numberFaults(value, shape, place);
  }
}

function numberFaults(value: Value, shape: ScalarShape, place: ValuePart): Fault[] {
  const number = asDecimal(value);
  if (!number) return [];
  if (shape.kind === 'integer' && !number.isWhole) {
    const advice = ` ${shape.scale ?? '`int(...)` drops the decimals.'}`;
    return faultAt(place, 'wrong-type', (text) => wrongTypeMessage(text, shape, described(value)) + advice);
  }
  const { minimum } = shape;
  if (minimum === undefined || number.toNumber() >= minimum) return [];
  return faultAt(
    place,
    'not-listed',
    (text) => `${text} must be at least ${minimum}, not ${code(show(value))}.`,
  );
}

function dictFaults(dict: Dict, shape: DictShape, place: ValuePart): Fault[] {
  if (shape.fields.size === 0 && shape.values?.kind === 'any') return [];
  const missing = [...shape.fields]
    .filter(([key, field]) => !field.optional && !dict.has(key))
    .map(([key, field]): Fault => {
      const message = missingKeyMessage(partText(place.subject, place.path), key, field.shape);
      return { kind: 'missing-key', path: [...place.path, key], message };
    });
  const present = dict.entries().flatMap(([key, value]): Fault[] => {
    const expected = shape.fields.get(key)?.shape ?? shape.values;
    if (expected) return faultsAt(value, expected, inside(place, key));
    const message = unknownKeyMessage(key, shape);
    return message === undefined ? [] : [{ kind: 'unknown-key', path: [...place.path, key], message }];
  });
  return [...present, ...missing];
}
