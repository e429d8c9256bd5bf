import type { Iteration } from '../../syntax/ast';
import { Decimal } from '../../values/decimal';
import { namesOf, valuesOf } from '../types/containers';
import { type Atom, type ListAtom, type Type, UNKNOWN, UNKNOWN_ATOM } from '../types/type';
import { union } from '../types/union';
import { iterationFault } from '../wording';
import { type Condition, untracked } from './condition';
import type { Flow } from './flow';
import { hasItems, MOST_ROWS, sizeIsPositive } from './lookups';
import { writeName } from './name-values';
import { usable } from './operands';
import { alternatives } from './questions';
import { atomName, restricted, someValue, type Symbolic, tidied } from './symbolic';
import type { Term } from './term';

/** The types of a loop's first and second variables. A pass that stands for all may list the rows of its table. */
export type Pass = readonly [first: Type, second: Type, rows?: readonly Pass[]];

/** What a loop or a comprehension goes through. */
export interface Source {
  /** When there is at least one pass. */
  readonly filled: Condition;
  readonly anyPass: Pass;
  /** Each pass in turn, if they are known. */
  readonly passes: readonly Pass[] | undefined;
}

export const POSITION: Type = [{ kind: 'dec', range: { minimum: 0, maximum: Infinity, whole: true } }];

export function sourceOf(
  flow: Flow,
  { iterable, variables }: Iteration,
  value: Symbolic,
  alwaysIndexed: boolean,
): Source {
  const isContainer = (kind: string): boolean => kind === 'list' || kind === 'dict';
  const variants = usable(flow, { at: iterable, value }, isContainer, iterationFault);
  const [only] = variants;
  if (!only) return { filled: untracked(flow.ledger), anyPass: [UNKNOWN, UNKNOWN], passes: undefined };
  const isPaired = variables.length > 1;
  const at = { start: variables[0]?.start ?? iterable.start, end: iterable.end };
  if (
    variants.every(({ atom }) => atom.kind === (isPaired ? 'list' : 'dict')) &&
    !(isPaired && alwaysIndexed)
  ) {
    flow.found('undocumented', at, {
      feature: isPaired ? 'two-variables-over-list' : 'one-variable-over-dict',
    });
  }
  const passes = variants.map(({ atom }) => anyPassOver(atom, isPaired, alwaysIndexed));
  const known = variants.length === 1 ? knownPasses(only.atom, isPaired) : undefined;
  const rows = isPaired ? known : isTable(variants) ? itemRows(only.atom) : undefined;
  return {
    filled: variants.every((each) => sizeIsPositive(each, iterable) === true) || hasItems(variants, iterable),
    anyPass: [union(passes.map(([first]) => first)), union(passes.map(([, second]) => second)), rows],
    passes: known,
  };
}

/** Whether the value is one list of records, or of items that are each known. */
export function isTable([only, ...others]: Symbolic): boolean {
  if (only?.atom.kind !== 'list' || others.length > 0) return false;
  const { item, items } = only.atom;
  return items?.every((type) => type.length === 1) ?? item.every((atom) => atom.kind === 'dict');
}

export function bindPass(flow: Flow, { variables }: Iteration, [first, second, rows = []]: Pass): void {
  const { term } = flow.activation;
  const names = (): string[] => rows.map(([[atom = UNKNOWN_ATOM]]) => atomName(atom));
  // One question picks the row, which ties its key to its value.
  const picks =
    variables[0] && rows.length > 1 && flow.workLeft > 0
      ? alternatives(term, `row of ${rows.length}`, rows.length, variables[0], names)
      : [];
  flow.workLeft -= picks.length;
  for (const [index, name] of variables.entries()) {
    const valueIn = ([key, item]: Pass, own: Term): Symbolic => {
      const type = [key, item][index] ?? UNKNOWN;
      return someValue(type.length > 0 ? type : UNKNOWN, own, name);
    };
    const own = term.derive(`variable ${index}`);
    // A position tells whether an earlier pass has set a variable.
    own.isLoose ||= index === 0 && first === POSITION;
    const value =
      picks.length === 0
        ? valueIn([first, second], own)
        : tidied(rows.flatMap((row, at) => restricted(valueIn(row, own.derive(at)), picks[at] ?? false)));
    writeName(flow, name, value);
  }
}

function itemRows(list: Atom): Pass[] | undefined {
  return list.kind === 'list' ? list.item.map((atom) => [[atom], []]) : undefined;
}

function anyPassOver(atom: Atom, isPaired: boolean, alwaysIndexed: boolean): Pass {
  if (atom.kind === 'dict') return [namesOf(atom), valuesOf(atom)];
  if (atom.kind !== 'list') return [UNKNOWN, UNKNOWN];
  if (!isPaired) return [atom.item, []];
  return alwaysIndexed || !mayHoldPairs(atom) ? [POSITION, atom.item] : [UNKNOWN, UNKNOWN];
}

function knownPasses(atom: Atom, isPaired: boolean): Pass[] | undefined {
  if (atom.kind === 'dict' && atom.isExact && atom.keys.size <= MOST_ROWS)
    return [...atom.keys].map(([value, { type }]) => [[{ kind: 'str', value }], type]);
  if (atom.kind !== 'list' || (isPaired && mayHoldPairs(atom))) return undefined;
  return atom.items?.map((item, index) =>
    isPaired ? [[{ kind: 'dec', value: Decimal.whole(index) }], item] : [item, []],
  );
}

function mayHoldPairs({ item }: ListAtom): boolean {
  return item.some(({ kind }) => kind === 'list' || kind === 'unknown');
}
