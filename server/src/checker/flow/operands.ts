import type { Expression } from '../../syntax/ast';
import type { Span } from '../../text/span';
import { Crash } from '../../values/crash';
import { conditionMismatch, type Operand } from '../../values/mismatch';
import { typeName, type TypeName, type Value } from '../../values/value';
import { type Atom, atomOperand, constantOf, writtenAt } from '../types/type';
import { and, anyOf, type Condition, untracked } from './condition';
import type { Flow } from './flow';
import { isTrue } from './questions';
import { VARIANT_TOPIC } from './questions';
import { byKind, type Symbolic, type Variant, whenAny } from './symbolic';

/** A value with the text that gave it. */
export interface Given {
  readonly at: Span;
  readonly value: Symbolic;
}

export interface Pair {
  readonly when: Condition;
  readonly left: Variant;
  readonly right: Variant;
}

/** Words the mismatch of an operation with one operand. */
type Fault = (operand: Operand) => string;

const MOST_PAIRS = 48;
const LONGEST_KNOWN_TEXT = 200;

/**
 * The variants that an operation can take. If there are none, that is a mismatch, in the words of `fault`.
 * If there are some, the others are a possible fault.
 */
export function usable(
  flow: Flow,
  { at, value }: Given,
  fits: (kind: TypeName) => boolean,
  fault?: Fault,
): Symbolic {
  const good = value.filter(({ atom }) => atom.kind === 'unknown' || fits(atom.kind));
  if (good.length === value.length) return good;
  const culprit = value.find(({ atom }) => atom.kind !== 'none') ?? value[0];
  if (good.length > 0) {
    const bad = value.filter((each) => !good.includes(each));
    warnOfNone(flow, { at, value }, bad);
    if (fault) warnOfTypes(flow, at, bad, fault);
  } else if (fault && culprit)
    flow.found('mismatch', at, { message: fault(atomOperand(culprit.atom)), value: blamed(culprit) });
  return good;
}

/** As `usable`, for the two operands of one operation. */
export function usablePairs(
  flow: Flow,
  left: Given,
  right: Given,
  fits: (left: Atom, right: Atom) => boolean,
  fault: (left: Atom, right: Atom) => string,
): Pair[] {
  const all = possiblePairs(flow, left.value, right.value);
  const good = all.filter((pair) => fits(pair.left.atom, pair.right.atom));
  if (good.length === all.length) return good;
  const bad = all.filter((pair) => !good.includes(pair));
  const culprit =
    bad.find((pair) => pair.left.atom.kind !== 'none' && pair.right.atom.kind !== 'none') ?? bad[0];
  const at = { start: left.at.start, end: right.at.end };
  if (good.length === 0 && culprit) {
    flow.mismatched.add(culprit.left.term);
    // Where a value meets a written number, the mistake is in the value.
    const value =
      culprit.right.atom.kind === 'dec' && writtenAt(culprit.right.atom) ? blamed(culprit.left) : undefined;
    flow.found('mismatch', at, { message: fault(culprit.left.atom, culprit.right.atom), value });
    return good;
  }
  const failing = (side: 'left' | 'right'): Symbolic =>
    bad.map((pair) => ({ ...pair[side], when: pair.when }));
  warnOfNone(flow, left, failing('left'));
  warnOfNone(flow, right, failing('right'));
  for (const pair of bad) {
    if (pair.left.atom.kind === 'none' || pair.right.atom.kind === 'none') continue;
    if (flow.mismatched.has(pair.left.term) || flow.mismatched.has(pair.right.term)) continue;
    const when = flow.firmWitness(pair.when);
    if (when === undefined) continue;
    const isLeftSound = good.some((each) => each.left === pair.left);
    foundStray(flow, at, isLeftSound ? pair.right : pair.left, when, fault(pair.left.atom, pair.right.atom));
    break;
  }
  return good;
}

/** Warns of the first of the failing variants that a known run has. `None` has a warning of its own. */
export function warnOfTypes(flow: Flow, at: Span, failing: Symbolic, fault: Fault): void {
  for (const each of failing) {
    const when = each.atom.kind === 'none' ? undefined : flow.firmWitness(each.when);
    if (when !== undefined) return foundStray(flow, at, each, when, fault(atomOperand(each.atom)));
  }
}

function foundStray(flow: Flow, at: Span, { atom, term }: Variant, when: string, message: string): void {
  flow.found('maybe-mismatch', at, { message, when, value: term, written: writtenAt(atom) });
}

/** When the value is `True`. `user` is the word that wants a bool. */
export function truthOf(flow: Flow, node: Expression, value: Symbolic, user: string): Condition {
  const mayBeNone = value.some(({ atom }) => atom.kind === 'none');
  const fault: Fault = (operand) => conditionMismatch(user, operand, mayBeNone);
  const good = usable(flow, { at: node, value }, (kind) => kind === 'bool', fault);
  if (good.length === 0 || node.kind === 'missing' || node.kind === 'unsupported')
    return untracked(flow.ledger);
  return anyOf(
    good.map(({ atom, term, when }) => and(when, (constantOf(atom) ?? isTrue(term, node)) as Condition)),
  );
}

/** Works an operation out with the interpreter's own code. A crash is sure only if `at` is given. */
export function folded(flow: Flow, at: Span | undefined, operation: () => Value): Symbolic {
  try {
    const value = operation();
    const kind = typeName(value);
    if (kind === 'list' || kind === 'dict' || kind === 'function') return flow.unknown();
    return flow.fresh(
      typeof value === 'string' && value.length > LONGEST_KNOWN_TEXT ? { kind } : { kind, value },
    );
  } catch (error) {
    if (!(error instanceof Crash)) throw error;
    if (at) flow.found('crash', at, { message: error.message });
    return flow.unknown();
  }
}

function blamed({ atom, term }: Variant): object | undefined {
  return constantOf(atom) === undefined ? term : undefined;
}

function possiblePairs(flow: Flow, leftValue: Symbolic, rightValue: Symbolic): Pair[] {
  const isLarge = leftValue.length * rightValue.length > MOST_PAIRS;
  const [lefts, rights] = isLarge ? [byKind(leftValue), byKind(rightValue)] : [leftValue, rightValue];
  const pairs: Pair[] = [];
  for (const left of lefts) {
    for (const right of rights) {
      const when = and(left.when, right.when);
      if (left.when === true || right.when === true || flow.isPossible(when))
        pairs.push({ when, left, right });
    }
  }
  flow.workLeft -= pairs.length;
  return pairs;
}

function warnOfNone(flow: Flow, { at, value }: Given, failing: Symbolic): void {
  const nones = failing.filter(({ atom }) => atom.kind === 'none');
  const other = value.find(({ atom }) => atom.kind !== 'none');
  const isNone = whenAny(nones);
  const when = nones.length > 0 ? flow.witness(isNone) : undefined;
  // "It is None when it is None" would say nothing.
  const isOwnType =
    typeof isNone !== 'boolean' &&
    isNone.question.topic.startsWith(VARIANT_TOPIC) &&
    isNone.branches.every((branch) => typeof branch === 'boolean');
  if (when !== undefined && other)
    flow.found('maybe-none', at, { when: isOwnType ? '' : when, value: other.term });
}
