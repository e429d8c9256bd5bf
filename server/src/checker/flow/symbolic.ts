import { code } from '../../text/phrases';
import type { Span } from '../../text/span';
import { show } from '../../values/print';
import type { Value } from '../../values/value';
import { type Atom, atomOperand, constantOf, type Type, UNKNOWN_ATOM } from '../types/type';
import {
  type Group,
  groupBy,
  identityOf,
  merged,
  MOST_ALTERNATIVES,
  sole,
  unionOfAtoms,
} from '../types/union';
import { and, anyOf, type Condition, idOf, not } from './condition';
import type { Ledger } from './ledger';
import { alternatives, isTrue, VARIANT_TOPIC } from './questions';
import { Term } from './term';

/**
 * A value as the checker sees it: one variant for each thing that it may be, with the condition under which it
 * is. Narrowing is dropping the variants that the path rules out. Empty where no run gets.
 */
export type Symbolic = readonly Variant[];

export interface Variant {
  readonly when: Condition;
  readonly atom: Atom;
  readonly term: Term;
  /** Inside a loop, counts the assignments: tells a value set by the loop from one set before it. */
  readonly setAt: number;
}

/** Stands in a variable that has no value. It never leaves the variable. */
export const UNSET_ATOM: Atom = { kind: 'unknown' };

const TRUE_ATOM: Atom = { kind: 'bool', value: true };
const FALSE_ATOM: Atom = { kind: 'bool', value: false };

/** Variants are made by the thousand, and V8 is much quicker with one layout than with copies by `...`. */
export function variantOf(when: Condition, atom: Atom, term: Term, setAt = 0): Variant {
  return { when, atom, term, setAt };
}

export function single(atom: Atom, term: Term): Symbolic {
  return [variantOf(true, atom, term)];
}

/** The value, if it is the same in every run. */
export function soleConstant(value: Symbolic): Value | undefined {
  const only = sole(value);
  return only && constantOf(only.atom);
}

export function unknown(term: Term): Symbolic {
  return single(UNKNOWN_ATOM, term);
}

export function isCrashed({ term }: Variant): boolean {
  return term.isCrashed;
}

export function boolWhen({ boolTerm }: Ledger, condition: Condition): Symbolic {
  const [yes, no] = [
    variantOf(condition, TRUE_ATOM, boolTerm),
    variantOf(not(condition), FALSE_ATOM, boolTerm),
  ];
  return condition === true ? [yes] : condition === false ? [no] : [yes, no];
}

/**
 * Some value of the type. `subject` is the expression that a message would quote for it. `isEachMet` says that
 * every alternative does come up, as the rows of a table do.
 */
export function someValue(type: Type, term: Term, subject: Span, isEachMet = false): Symbolic {
  const expand = (atom: Atom, own: Term): Symbolic =>
    atom.kind === 'bool' && atom.value === undefined
      ? boolWhen(own.ledger, isTrue(own, subject))
      : single(atom, own);
  const [only] = type;
  if (type.length < 2) return only ? expand(only, term) : [];
  const isLoose =
    !isEachMet && type.filter((atom) => atom.kind !== 'none' && !('choices' in atom)).length > 1;
  const conditions = alternatives(
    term,
    VARIANT_TOPIC + type.length,
    type.length,
    subject,
    () => type.map(atomName),
    isLoose,
  );
  return type.flatMap((atom, index) =>
    restricted(expand(atom, term.derive(index)), conditions[index] ?? false),
  );
}

export function typeOf(value: Symbolic): Type {
  return unionOfAtoms(value.map(({ atom }) => atom));
}

export function whenAny(parts: readonly { readonly when: Condition }[]): Condition {
  return anyOf(parts.map(({ when }) => when));
}

export function restricted(value: Symbolic, condition: Condition): Symbolic {
  if (condition === true) return value;
  const variants: Variant[] = [];
  for (const each of value) {
    const when = and(each.when, condition);
    if (when !== false) variants.push(variantOf(when, each.atom, each.term, each.setAt));
  }
  return variants;
}

/** Applies an operation to each variant, or each pair of variants. */
export function mapVariants<T extends { readonly when: Condition }>(
  value: readonly T[],
  operation: (each: T) => Symbolic,
): Symbolic {
  const variants: Variant[] = [];
  for (const each of value) variants.push(...restricted(operation(each), each.when));
  return tidied(variants);
}

/** Joins variants that say the same, and merges them by kind if there are too many. */
export function tidied(variants: Symbolic): Symbolic {
  if (variants.length < 2) return variants;
  const groups = groupBy(variants, variantIdentity);
  const distinct = groups.length < variants.length ? groups.map(joined) : variants;
  return distinct.length > MOST_ALTERNATIVES ? byKind(distinct) : distinct;
}

export function byKind(variants: Symbolic): Symbolic {
  const groups = groupBy(variants, ({ atom }) =>
    atom === UNSET_ATOM || atom.kind === 'bool' ? constantOf(atom) : atom.kind,
  );
  return groups.map((group) => ({
    when: groups.length === 1 || whenAny(group),
    atom: merged(group.map(({ atom }) => atom)),
    term: group.length === 1 ? group[0].term : looseTerm(group[0].term.ledger),
    setAt: latestSet(group),
  }));
}

function looseTerm(ledger: Ledger): Term {
  const term = new Term(ledger);
  term.isLoose = true;
  return term;
}

/** Text that two variants share only if they are the same value. */
export function valueKey({ atom, term }: Variant): string {
  const value = constantOf(atom);
  if (value === undefined) return `#${term.id}`;
  return typeof value === 'string' ? JSON.stringify(value) : String(identityOf(atom));
}

export function symbolicKey(value: Symbolic): string {
  return value.map((each) => `${idOf(each.when)}:${valueKey(each)}`).join('|');
}

function variantIdentity({ atom, term }: Variant): unknown {
  return constantOf(atom) === undefined ? term : identityOf(atom);
}

function joined(group: Group<Variant>): Variant {
  const [first] = group;
  if (group.length === 1) return first;
  const atom = constantOf(first.atom) === undefined ? merged(group.map((each) => each.atom)) : first.atom;
  return variantOf(whenAny(group), atom, first.term, latestSet(group));
}

function latestSet(variants: Symbolic): number {
  return variants.reduce((latest, { setAt }) => Math.max(latest, setAt), 0);
}

export function atomName(atom: Atom): string {
  const value = constantOf(atom);
  return value === undefined || value === null ? atomOperand(atom).phrase : code(show(value, 40));
}
