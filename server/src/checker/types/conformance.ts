import {
  faultsOf,
  type Fault,
  missingKeyMessage,
  type Path,
  partText,
  unknownKeyMessage,
  wrongTypeMessage,
} from '../../platform/conformance';
import { admitsType, type DictShape, optionsOf, type Shape } from '../../platform/shape';
import type { Span } from '../../text/span';
import { closest } from '../../text/spelling';
import { toBool } from '../../values/casts';
import { READ_A_KEY } from '../../values/mismatch';
import { quoted } from '../../values/print';
import { keyOf } from './from-shape';
import {
  type Atom,
  atomOperand,
  constantOf,
  type DictAtom,
  textConstantOf,
  type Type,
  writtenAt,
} from './type';

export interface TypeFault {
  /** `maybe-none`: a written `None` is one of the things that it may be. */
  readonly kind: Fault['kind'] | 'maybe-none';
  readonly at: Span;
  readonly path: Path;
  readonly message: string;
  readonly suggestion?: string;
}

export interface CheckedPart {
  /** Names the whole value, as the start of a sentence. */
  readonly subject: string;
  readonly path: Path;
  readonly at: Span;
}

/** Where a value of the type cannot have the shape. What merely might not is left for a run to find. */
export function typeFaults(type: Type, shape: Shape, place: CheckedPart): TypeFault[] {
  // One stray value is blamed where it is written; if no value has the right type, the place is to blame.
  const isOneOfMany =
    type.length > 1 && type.some(({ kind }) => kind === 'unknown' || admitsType(shape, kind));
  const results = type.map((atom) => ({ atom, faults: atomFaults(atom, shape, place, isOneOfMany) }));
  if (results.every(({ faults }) => faults.length > 0)) return results.flatMap(({ faults }) => faults);
  return results.flatMap(({ atom, faults }) => {
    if (atom.kind === 'none' && atom.at)
      return faults.map((fault) => ({ ...fault, kind: 'maybe-none', at: place.at }));
    return isDeliberate(atom, shape) ? faults : [];
  });
}

/** Whether the script spells this alternative out, as more than a starting value such as `''` or 0. */
export function isDeliberate(atom: Atom, shape: Shape): boolean {
  if (atom.kind === 'dict') return admitsType(shape, 'dict') && atom.keys.size > 0;
  if (atom.kind === 'list') return admitsType(shape, 'list');
  return writtenAt(atom) !== undefined && toBool(constantOf(atom) ?? null);
}

function atomFaults(atom: Atom, shape: Shape, place: CheckedPart, isOneOfMany: boolean): TypeFault[] {
  if (atom.kind === 'unknown') return [];
  const text = partText(place.subject, place.path);
  const constant = constantOf(atom);
  // A value of the wrong type that was worked out is only one example, so just its type is named.
  if (constant !== undefined && (writtenAt(atom) || admitsType(shape, atom.kind)))
    return constantFaults(atom, shape, place, isOneOfMany);
  const options = optionsOf(shape).filter((option) => admitsType(option, atom.kind));
  if (options.length === 0) {
    const message = wrongTypeMessage(text, shape, atomOperand(atom).phrase) + conversionAdvice(atom, shape);
    return [{ kind: 'wrong-type', ...place, message }];
  }
  return options
    .map((option) => partFaults(atom, option, place))
    .reduce((a, b) => (b.length < a.length ? b : a));
}

function constantFaults(atom: Atom, shape: Shape, place: CheckedPart, isOneOfMany: boolean): TypeFault[] {
  const [constant, written] = [constantOf(atom) ?? null, writtenAt(atom)];
  return faultsOf(constant, shape, partText(place.subject, place.path)).map(({ kind, message }) => {
    if (kind === 'wrong-type') {
      const at = (isOneOfMany ? written : undefined) ?? place.at;
      return { kind, path: place.path, at, message: message + conversionAdvice(atom, shape) };
    }
    const choices = optionsOf(shape).flatMap((option) =>
      option.kind === 'str' ? (option.choices ?? []) : [],
    );
    const meant = written && typeof constant === 'string' ? closest(constant, choices) : undefined;
    return { kind, path: place.path, at: written ?? place.at, message, suggestion: meant && quoted(meant) };
  });
}

function conversionAdvice(atom: Atom, shape: Shape): string {
  const { kind } = atom;
  const options = optionsOf(shape);
  if (kind === 'none' || kind === 'unknown' || admitsType(shape, kind)) return '';
  if (kind === 'function') return ' Call the function, as in `f()`.';
  if (admitsType(shape, 'function')) return ' Write the name of a function, with no brackets or quotes.';
  if (options.some((option) => option.kind === 'list' && admitsType(option.item, kind)))
    return ' To make a list of one, put it in `[...]`.';
  if (kind === 'list') return '';
  if (kind === 'dict') return ` ${READ_A_KEY}`;
  if (options.some((option) => option.kind === 'str' && !option.choices))
    return ' Turn it into text with `str(...)`.';
  if (kind !== 'str') return '';
  if (admitsType(shape, 'datetime'))
    return ' Give the datetime itself, or build one with `datetime.from_date_and_time`.';
  if (admitsType(shape, 'bool') && /^(true|false)$/i.test(textConstantOf(atom) ?? ''))
    return ' Write it without quotes.';
  if (!admitsType(shape, 'dec')) return '';
  return writtenAt(atom) ? ' Write a number, without quotes.' : ' Turn it into one with `dec(...)`.';
}

function partFaults(atom: Atom, shape: Shape, place: CheckedPart): TypeFault[] {
  if (atom.kind === 'dict' && shape.kind === 'dict')
    return shape.values?.kind === 'any' ? [] : dictFaults(atom, shape, place);
  if (atom.kind !== 'list' || shape.kind !== 'list' || shape.item.kind === 'any') return [];
  return (atom.items ?? [atom.item]).flatMap((item, index) =>
    typeFaults(item, shape.item, { ...place, path: [...place.path, index] }),
  );
}

function dictFaults(dict: DictAtom, shape: DictShape, place: CheckedPart): TypeFault[] {
  const present = [...dict.keys].flatMap(([name, { type, entry }]): TypeFault[] => {
    // A key without an entry is QReserve's own.
    if (!entry) return [];
    const path = [...place.path, name];
    const expected = shape.fields.get(name)?.shape ?? shape.values;
    if (expected) return typeFaults(type, expected, { ...place, path, at: entry.value });
    const message = unknownKeyMessage(name, shape);
    const meant = closest(name, shape.fields.keys());
    return message === undefined
      ? []
      : [{ kind: 'unknown-key', path, at: entry.key, message, suggestion: meant && quoted(meant) }];
  });
  const missing = [...shape.fields].filter(([name, field]) => !field.optional && !keyOf(dict, name));
  const messages = missing.map(([name, field]) =>
    missingKeyMessage(partText(place.subject, place.path), name, field.shape),
  );
  return messages.length > 0
    ? [...present, { kind: 'missing-key', ...place, message: messages.join(' ') }]
    : present;
}
