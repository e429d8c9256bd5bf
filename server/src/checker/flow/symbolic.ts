import { code } from '../../text/phrases';
import type { Span } from '../../text/span';
import { show } from '../../values/print';
import type { Value } from '../../values/value';
import { type Atom, atomOperand, constantOf, type Type, UNKNOWN_ATOM } from '../types/type';
import { type Group, groupBy, identityOf, merged, MOST_ALTERNATIVES, unionOfAtoms } from '../types/union';
import { and, anyOf, type Condition, idOf, not } from './condition';
import type { Ledger } from './ledger';
import { alternatives, isTrue } from './questions';
import { Term } from './term';

/**
 * A value as the checker sees it: one case for each thing that it may be, with the condition under which it
 * is. Narrowing is dropping the cases that the path rules out. Empty where no run gets.
 */
export type Symbolic = readonly Case[];

export interface Case {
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

/** Cases are made by the thousand, and V8 is much quicker with one layout than with copies by `...`. */
export function caseOf(when: Condition, atom: Atom, term: Term, setAt = 0): Case {
  return { when, atom, term, setAt };
}

export function single(atom: Atom, term: Term): Symbolic {
  return [caseOf(true, atom, term)];
}

/** The value, if it is the same in every run. */
export function soleConstant(value: Symbolic): Value | undefined {
  return value.length === 1 && value[0] ? constantOf(value[0].atom) : undefined;
}

export function unknown(term: Term): Symbolic {
  return single(UNKNOWN_ATOM, term);
}

export function isCrashed({ term }: Case): boolean {
  return term.isCrashed;
}

export function boolWhen({ boolTerm }: Ledger, condition: Condition): Symbolic {
  const [yes, no] = [caseOf(condition, TRUE_ATOM, boolTerm), caseOf(not(condition), FALSE_ATOM, boolTerm)];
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
    `one of ${type.length}`,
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
  const cases: Case[] = [];
  for (const each of value) {
    const when = and(each.when, condition);
    if (when !== false) cases.push(caseOf(when, each.atom, each.term, each.setAt));
  }
  return cases;
}

/** Applies an operation to each case, or each pair of cases. */
export function mapCases<T extends { readonly when: Condition }>(
  value: readonly T[],
  operation: (each: T) => Symbolic,
): Symbolic {
  const cases: Case[] = [];
  for (const each of value) cases.push(...restricted(operation(each), each.when));
  return tidied(cases);
}

/** Joins cases that say the same, and merges them by kind if there are too many. */
export function tidied(cases: Symbolic): Symbolic {
  if (cases.length < 2) return cases;
  const groups = groupBy(cases, caseIdentity);
  const distinct = groups.length < cases.length ? groups.map(joined) : cases;
  return distinct.length > MOST_ALTERNATIVES ? byKind(distinct) : distinct;
}

export function byKind(cases: Symbolic): Symbolic {
  const groups = groupBy(cases, ({ atom }) =>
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

/** Text that two cases share only if they are the same value. */
export function valueKey({ atom, term }: Case): string {
  const value = constantOf(atom);
  if (value === undefined) return `#${term.id}`;
  return typeof value === 'string' ? JSON.stringify(value) : String(identityOf(atom));
}

export function symbolicKey(value: Symbolic): string {
  return value.map((each) => `${idOf(each.when)}:${valueKey(each)}`).join('|');
}

function caseIdentity({ atom, term }: Case): unknown {
  return constantOf(atom) === undefined ? term : identityOf(atom);
}

function joined(group: Group<Case>): Case {
  const [first] = group;
  if (group.length === 1) return first;
  const atom = constantOf(first.atom) === undefined ? merged(group.map((each) => each.atom)) : first.atom;
  return caseOf(whenAny(group), atom, first.term, latestSet(group));
}

function latestSet(cases: Symbolic): number {
  return cases.reduce((latest, { setAt }) => Math.max(latest, setAt), 0);
}

export function atomName(atom: Atom): string {
  const value = constantOf(atom);
  return value === undefined || value === null ? atomOperand(atom).phrase : code(show(value, 40));
}
