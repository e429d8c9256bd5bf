import type { Iteration } from '../../syntax/ast';
import { Decimal } from '../../values/decimal';
import { namesOf, valuesOf } from '../types/containers';
import { type Atom, atomOperand, type ListAtom, type Type, UNKNOWN } from '../types/type';
import { union } from '../types/union';
import { iterationFault } from '../wording';
import { type Condition, vague } from './condition';
import { type Flow, MOST_PASSES_IN_TURN } from './flow';
import { hasItems, sizeIsPositive } from './lookups';
import { writeName } from './name-values';
import { usable } from './operands';
import { someValue, type Symbolic } from './symbolic';

/** The types of a loop's first and second variables. */
export type Pass = readonly [first: Type, second: Type];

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
  const isContainer = ({ kind }: Atom): boolean => kind === 'list' || kind === 'dict';
  const cases = usable(flow, { at: iterable, value }, isContainer, (atom) =>
    iterationFault(atomOperand(atom)),
  );
  const [only] = cases;
  if (!only) return { filled: vague(), anyPass: [UNKNOWN, UNKNOWN], passes: undefined };
  const isPaired = variables.length > 1;
  const at = { start: variables[0]?.start ?? iterable.start, end: iterable.end };
  if (cases.every(({ atom }) => atom.kind === (isPaired ? 'list' : 'dict')) && !(isPaired && alwaysIndexed)) {
    flow.found('undocumented', at, {
      feature: isPaired ? 'two-variables-over-list' : 'one-variable-over-dict',
    });
  }
  const passes = cases.map(({ atom }) => anyPassOver(atom, isPaired, alwaysIndexed));
  return {
    filled: cases.every((each) => sizeIsPositive(each, iterable) === true) || hasItems(cases, iterable),
    anyPass: [union(passes.map(([first]) => first)), union(passes.map(([, second]) => second))],
    passes: cases.length === 1 ? knownPasses(only.atom, isPaired) : undefined,
  };
}

export function bindPass(flow: Flow, { variables }: Iteration, pass: Pass): void {
  for (const [index, name] of variables.entries()) {
    const type = pass[index] ?? UNKNOWN;
    writeName(
      flow,
      name,
      someValue(type.length > 0 ? type : UNKNOWN, flow.activation.term.derive(`variable ${index}`), name),
    );
  }
}

function anyPassOver(atom: Atom, isPaired: boolean, alwaysIndexed: boolean): Pass {
  if (atom.kind === 'dict') return [namesOf(atom), valuesOf(atom)];
  if (atom.kind !== 'list') return [UNKNOWN, UNKNOWN];
  if (!isPaired) return [atom.item, []];
  return alwaysIndexed || !mayHoldPairs(atom) ? [POSITION, atom.item] : [UNKNOWN, UNKNOWN];
}

function knownPasses(atom: Atom, isPaired: boolean): Pass[] | undefined {
  if (atom.kind === 'dict' && atom.isExact && atom.keys.size <= MOST_PASSES_IN_TURN)
    return [...atom.keys].map(([value, { type }]) => [[{ kind: 'str', value }], type]);
  if (atom.kind !== 'list' || (isPaired && mayHoldPairs(atom))) return undefined;
  return atom.items?.map((item, index) =>
    isPaired ? [[{ kind: 'dec', value: Decimal.whole(index) }], item] : [item, []],
  );
}

function mayHoldPairs({ item }: ListAtom): boolean {
  return item.some(({ kind }) => kind === 'list' || kind === 'unknown');
}
