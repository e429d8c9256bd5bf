import type { Index } from '../../syntax/ast';
import type { Span } from '../../text/span';
import { Decimal } from '../../values/decimal';
import { INDEX_TYPES, indexMismatch, outOfRange } from '../../values/indexing';
import { show } from '../../values/print';
import { asDecimal } from '../../values/value';
import { MOST_KEYS, valuesOf } from '../types/containers';
import { keyOf, knownKeys } from '../types/from-shape';
import { rangeOf } from '../types/ranges';
import {
  type Atom,
  atomOperand,
  constantOf,
  type DictAtom,
  dictAtom,
  type Key,
  kindsOf,
  NONE_ATOM,
  textConstantOf,
  UNKNOWN,
} from '../types/type';
import { and, anyOf, type Condition, not, or } from './condition';
import type { Flow } from './flow';
import { type Pair, usablePairs } from './operands';
import {
  alternatives,
  compareWithNumber,
  equalsText,
  EXACTLY,
  hasKey,
  isFilled,
  KEY_TOPIC,
} from './questions';
import {
  mapVariants,
  restricted,
  single,
  someValue,
  type Symbolic,
  tidied,
  typeOf,
  unknown,
  valueKey,
  type Variant,
  variantOf,
  whenAny,
} from './symbolic';
import type { Term } from './term';

/** Where a key is looked up. */
export interface KeySite {
  readonly target: Span;
  readonly key: Span;
  /** Whether the key is one step of a `util.dicts.get` path. */
  readonly inPath: boolean;
}

/** A written dict of at most this many keys is followed row by row. */
export const MOST_ROWS = 48;

export function indexed(flow: Flow, node: Index, target: Symbolic, index: Symbolic): Symbolic {
  const container = { at: node.target, value: target };
  const pairs = usablePairs(flow, container, { at: node, value: index }, canIndex, indexFault);
  if (pairs.length > 0 && pairs.every(({ left }) => left.atom.kind === 'str'))
    flow.found('undocumented', node, { feature: 'index-of-str' });
  if (pairs.length === 0) return flow.crashed();
  checkKeys(flow, node, pairs);
  const possible = flow.narrowed(mapVariants(pairs, (pair) => itemOf(flow, node, pair, pairs.length === 1)));
  return possible.length > 0 ? possible : flow.unknown();
}

/** `util.dicts.get`, for a path that is known. */
export function valueAtPath(flow: Flow, dict: Symbolic, path: string, site: KeySite, call: Span): Symbolic {
  return path.split('.').reduce(
    (value, key) =>
      mapVariants(value, (each) => {
        const { atom, term } = each;
        // What a step into a list gives is not documented.
        if (atom.kind === 'unknown' || atom.kind === 'list') return unknown(term.derive(`key ${key}`));
        if (atom.kind !== 'dict') return flow.fresh(NONE_ATOM);
        const present = keyPresence(flow, each, key, site);
        const found = valueOfKey(atom, term, key, call);
        // A key that we know nothing about is not doubted, here or anywhere.
        if (keyOf(atom, key)?.presence === 'unclear') return unknown(term.derive(`get ${key}`));
        return flow.narrowed([
          ...restricted(found, present),
          ...restricted(flow.fresh(NONE_ATOM), not(present)),
        ]);
      }),
    dict,
  );
}

export function keyPresence(flow: Flow, { atom, term }: Variant, name: string, site: KeySite): Condition {
  if (atom.kind !== 'dict') return hasKey(term, name, site.target);
  const key = keyOf(atom, name);
  const isUnlisted = atom.shape ? !atom.keys.has(name) && !atom.shape.fields.has(name) : site.inPath && !key;
  if (isUnlisted) flow.found('unlisted-key', site.key, { key: name, dict: atom });
  return key ? key.presence === 'always' || hasKey(holderOf(atom, term, name), name, site.target) : false;
}

/**
 * Writes into a dict's type what the path shows about its optional keys and those that may be `None`, for a
 * dict that goes into a list or another dict and so leaves its term behind.
 */
export function withPresentKeys(flow: Flow, each: Variant, subject: Span): Variant {
  const { atom, term } = each;
  if (atom.kind !== 'dict' || atom.keys.size > MOST_KEYS || flow.path === true) return each;
  const shown = knownKeys(atom).flatMap((name): [string, Key][] => {
    const [key, holder] = [keyOf(atom, name), holderOf(atom, term, name)];
    if (!key || !(holder.wasAsked(KEY_TOPIC + name) || holder.hasDerived(`key ${name}`))) return [];
    const isPresent =
      key.presence !== 'always' && !flow.isPossible(and(each.when, not(hasKey(holder, name, subject))));
    const type =
      key.type.length > 1
        ? typeOf(flow.narrowed(restricted(valueOfKey(atom, term, name, subject), each.when)))
        : key.type;
    return isPresent || type.length < key.type.length
      ? [[name, { ...key, type, presence: isPresent ? 'always' : key.presence }]]
      : [];
  });
  return shown.length > 0
    ? { ...each, atom: dictAtom([...atom.keys, ...shown], atom.rest, atom.shape) }
    : each;
}

/** `len` of a list, dict or str. */
export function sizeOf({ atom, term }: Variant): Variant {
  const known = atom.kind === 'list' ? atom.items?.length : undefined;
  if (known !== undefined) return variantOf(true, { kind: 'dec', value: Decimal.whole(known) }, term);
  const [minimum, maximum] = sizeRange(atom);
  const range = { minimum, maximum, whole: true };
  return variantOf(true, { kind: 'dec', range }, (term.sameSizeAs ?? term).derive('len'));
}

export function sizeIsPositive(container: Variant, subject: Span): Condition {
  const { atom, term } = sizeOf(container);
  return isFilled(term, rangeOf(atom), subject);
}

/** When the value, whichever of its variants it is, has items. */
export function hasItems(value: Symbolic, subject: Span): Condition {
  return anyOf(value.map((each) => and(each.when, sizeIsPositive(each, subject))));
}

function sizeRange(atom: Atom): [number, number] {
  if (atom.kind === 'list') return [Number(atom.nonEmpty), atom.item.length > 0 ? Infinity : 0];
  if (atom.kind !== 'dict' || atom.keys.size > MOST_KEYS) return [0, Infinity];
  const sure = [...atom.keys.values()].filter(({ presence }) => presence === 'always').length;
  return [sure, atom.rest.length > 0 ? Infinity : atom.keys.size];
}

function canIndex(target: Atom, index: Atom): boolean {
  if (target.kind !== 'dict' && asDecimal(constantOf(index))?.isWhole === false) return false;
  return kindsOf(target).some((kind) => INDEX_TYPES[kind]?.some((wanted) => kindsOf(index).includes(wanted)));
}

function indexFault(target: Atom, index: Atom): string {
  const value = constantOf(index);
  const phrase = value instanceof Decimal ? `the dec \`${show(value)}\`` : atomOperand(index).phrase;
  return indexMismatch(atomOperand(target, 'dict'), { ...atomOperand(index), phrase });
}

function checkKeys(flow: Flow, node: Index, pairs: readonly Pair[]): void {
  const site = { target: node.target, key: node.index, inPath: false };
  const doubts = pairs.flatMap(({ left, right, when }) => {
    const [dict, key] = [left.atom, textConstantOf(right.atom)];
    if (dict.kind !== 'dict' || key === undefined) return [];
    const lacking = not(keyPresence(flow, left, key, site));
    const presence = keyOf(dict, key)?.presence;
    return presence === 'unclear' || lacking === false
      ? []
      : [{ dict, key, term: left.term, never: !presence, when: and(when, lacking) }];
  });
  const [first] = doubts;
  if (!first) return;
  if (doubts.length === pairs.length && doubts.every(({ never }) => never)) {
    return flow.found('absent-key', node.index, { key: first.key, dict: first.dict });
  }
  const doubt = doubts.find(({ when }) => flow.isPossible(when)) ?? first;
  const when = flow.witness(whenAny(doubts.filter(({ key }) => key === doubt.key)));
  if (when === undefined) return;
  flow.found('maybe-absent-key', node.index, {
    key: doubt.key,
    when: doubt.never ? when : '',
    target: node.target,
    dict: doubt.term,
    others: doubt.never ? knownKeys(doubt.dict) : [],
  });
}

function itemOf(flow: Flow, node: Index, { left, right }: Pair, isSure: boolean): Symbolic {
  const { atom, term } = left;
  const key = textConstantOf(right.atom);
  if (atom.kind === 'dict' && key !== undefined) return valueOfKey(atom, term, key, node);
  const derived = term.derive(key === undefined ? `item ${valueKey(right)}` : `key ${key}`);
  if (
    atom.kind === 'list' &&
    atom.items?.length &&
    constantOf(right.atom) === undefined &&
    flow.workLeft > 0
  ) {
    flow.workLeft -= atom.items.length;
    const rows = atom.items.map((type, index) => ({
      when: compareWithNumber(right.term, rangeOf(right.atom), EXACTLY, index, node.index),
      value: someValue(type, derived.derive(index), node),
    }));
    return pickedRow(rows, derived, node);
  }
  if (atom.kind === 'list') {
    const position = asDecimal(constantOf(right.atom));
    if (!atom.items || !position) return someValue(atom.item.length > 0 ? atom.item : UNKNOWN, derived, node);
    const item = atom.items.at(position.toNumber());
    if (!item && isSure)
      flow.found('crash', node, { message: outOfRange(show(position), atom.items.length) });
    return someValue(item ?? UNKNOWN, derived, node);
  }
  const names = key === undefined ? rowNames(flow, atom, right.atom) : undefined;
  if (atom.kind === 'dict' && names) {
    const rows = names.map((name) => ({
      when: equalsText(right.term, name, node.index),
      value: valueOfKey(atom, term, name, node),
    }));
    return pickedRow(rows, derived, node);
  }
  if (atom.kind === 'dict') return someValue(valuesOf(atom), derived, node);
  return atom.kind === 'str' ? single({ kind: 'str' }, derived) : unknown(derived);
}

/** The keys of a written table that is small enough to follow row by row, if `key` may be one of them. */
export function rowNames(flow: Flow, table: Atom, key: Atom): string[] | undefined {
  if (table.kind !== 'dict' || !table.isExact || !kindsOf(key).includes('str')) return undefined;
  if (table.keys.size === 0 || table.keys.size > MOST_ROWS || flow.workLeft <= 0) return undefined;
  flow.workLeft -= table.keys.size;
  return [...table.keys.keys()];
}

/** Each row under the test that picks it. A key that picks none is not questioned: any row stands in. */
function pickedRow(rows: readonly { when: Condition; value: Symbolic }[], term: Term, node: Span): Symbolic {
  const standIns = alternatives(term, 'row', rows.length, node, () => [], true);
  const isOther = not(whenAny(rows));
  return tidied(
    rows.flatMap(({ when, value }, index) =>
      restricted(value, or(when, and(isOther, standIns[index] ?? false))),
    ),
  );
}

function valueOfKey(dict: DictAtom, term: Term, name: string, subject: Span): Symbolic {
  return someValue(keyOf(dict, name)?.type ?? [], holderOf(dict, term, name).derive(`key ${name}`), subject);
}

/** A merge leaves QReserve's other keys as they were, and what tests have shown about them. */
function holderOf(dict: DictAtom, term: Term, name: string): Term {
  return dict.keys.has(name) ? term : (term.underlying ?? term);
}
