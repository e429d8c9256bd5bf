import type { ComparisonOperator } from '../../syntax/ast';
import type { Span } from '../../text/span';
import { Decimal } from '../../values/decimal';
import { memberMismatch, MIXED_LIST_FAULT, operandMismatch } from '../../values/mismatch';
import {
  accepts,
  applyComparison,
  containerSide,
  isMembership,
  isOrdering,
  type MembershipOperator,
  ORDERINGS,
} from '../../values/operators';
import { hasMixedItems } from '../types/containers';
import { numberOf, rangeOf } from '../types/ranges';
import {
  type Atom,
  atomOperand,
  constantOf,
  kindsOf,
  type ListAtom,
  textConstantOf,
  writtenAt,
} from '../types/type';
import { sole } from '../types/union';
import { and, anyOf, type Condition, not, untracked } from './condition';
import type { Flow } from './flow';
import { keyPresence, rowNames, sizeIsPositive } from './lookups';
import { type Given, usablePairs } from './operands';
import {
  compareTerms,
  compareWithNumber,
  equalsText,
  EXACTLY,
  hasType,
  isTrue,
  type Signs,
  yesOrNo,
} from './questions';
import { isCrashed, soleConstant, valueKey, type Variant } from './symbolic';
import { Term } from './term';

/** One variant of an operand, with the text that gave it. */
interface Side extends Variant {
  readonly at: Span;
}

/** When the comparison holds. Untracked if it is a mistake, so that nothing else is blamed on it. */
export function comparison(flow: Flow, operator: ComparisonOperator, left: Given, right: Given): Condition {
  const [first, second] = [soleConstant(left.value), soleConstant(right.value)];
  if (first instanceof Decimal && second instanceof Decimal && isOrdering(operator))
    return applyComparison(operator, first, second);
  const pairs = usablePairs(
    flow,
    left,
    right,
    (a, b) => faultOf(operator, a, b) === undefined,
    (a, b) => faultOf(operator, a, b) ?? '',
  );
  const sides = pairs.map((pair) => [sideOf(pair.left, left.at), sideOf(pair.right, right.at)] as const);
  const whole = { start: left.at.start, end: right.at.end };
  const hasCrashed = left.value.some(isCrashed) || right.value.some(isCrashed);
  if (pairs.length === 0 || hasCrashed || (!isOrdering(operator) && missesChoices(flow, sides)))
    return untracked(flow.ledger);
  const areTexts = pairs.every((pair) => pair.left.atom.kind === 'str' && pair.right.atom.kind === 'str');
  if (isMembership(operator) && areTexts) flow.found('undocumented', whole, { feature: 'in-str' });
  const holds = anyOf(sides.map(([a, b]) => and(and(a.when, b.when), test(flow, operator, a, b))));
  return operator === '!=' || operator === 'is not' || operator === 'not in' ? not(holds) : holds;
}

function sideOf({ when, atom, term, setAt }: Variant, at: Span): Side {
  return { when, atom, term, setAt, at };
}

function faultOf(operator: ComparisonOperator, left: Atom, right: Atom): string | undefined {
  if (!kindsOf(left).some((a) => kindsOf(right).some((b) => accepts(operator, a, b)))) {
    return operandMismatch(operator, atomOperand(left), atomOperand(right));
  }
  if (!isMembership(operator) || right.kind === 'unknown') return undefined;
  if (left.kind === 'unknown')
    return right.kind === 'list' && operator !== 'has' ? listFault(right, left) : undefined;
  const [container, member] =
    containerSide(operator, left.kind, right.kind) === 'left' ? [left, right] : [right, left];
  return container.kind === 'list' ? listFault(container, member) : undefined;
}

function listFault(list: ListAtom, member: Atom): string | undefined {
  if (hasMixedItems(list)) return MIXED_LIST_FAULT;
  const { item } = list;
  const [first] = item;
  const mayMatch =
    member.kind === 'none' ||
    member.kind === 'unknown' ||
    item.some(({ kind }) => kind === member.kind || kind === 'unknown');
  return mayMatch || !first ? undefined : memberMismatch(atomOperand(member), atomOperand(first).type);
}

/** Reports written text that is compared with one of QReserve's listed values, but is not one. */
function missesChoices(flow: Flow, sides: readonly (readonly [Side, Side])[]): boolean {
  const atoms = [0, 1].map((index) =>
    sides.flatMap((pair) => pair[index]?.atom ?? []).filter(({ kind }) => kind !== 'none'),
  );
  return [atoms, atoms.toReversed()].some(([listed = [], others = []]) => {
    const [first] = listed;
    const choices = first?.kind === 'str' ? first.choices : undefined;
    if (!choices || !listed.every((atom) => atom.kind === 'str' && atom.choices === choices)) return false;
    const written = [...new Set(others)].flatMap((atom) => (atom.kind === 'list' ? atom.item : [atom]));
    const misses = written.flatMap((atom) => {
      const [text, at] = [textConstantOf(atom), writtenAt(atom)];
      return text !== undefined && at && !choices.includes(text) ? [{ text, at }] : [];
    });
    // A variable that is sometimes a listed value and sometimes not is an ordinary way to say "none".
    if (others.every(({ kind }) => kind === 'str') && misses.length < written.length) return false;
    for (const { text, at } of misses) flow.found('outside-choices', at, { text, choices });
    return misses.length > 0;
  });
}

/** `!=`, `is not` and `not in` are tested as their opposites. */
function test(flow: Flow, operator: ComparisonOperator, left: Side, right: Side): Condition {
  if (isMembership(operator)) return membership(flow, operator, left, right);
  const [a, b] = [constantOf(left.atom), constantOf(right.atom)];
  if (a !== undefined && b !== undefined)
    return applyComparison(isOrdering(operator) ? operator : '==', a, b);
  return isOrdering(operator) ? ordering(ORDERINGS[operator], left, right) : equality(left, right);
}

function equality(left: Side, right: Side): Condition {
  if (constantOf(left.atom) !== undefined || isEmptyContainer(left.atom)) [left, right] = [right, left];
  const constant = constantOf(right.atom);
  if (constant === null)
    return left.atom.kind === 'unknown' ? hasType(left.term, 'none', left.at) : left.atom.kind === 'none';
  if (left.atom.kind === 'none') return false;
  if (typeof constant === 'string') return equalsText(left.term, constant, left.at);
  if (typeof constant === 'boolean')
    return constant ? isTrue(left.term, left.at) : not(isTrue(left.term, left.at));
  if (isEmptyContainer(right.atom) && left.atom.kind === right.atom.kind)
    return not(sizeIsPositive(left, left.at));
  return ordering(EXACTLY, left, right);
}

function ordering(signs: Signs, left: Side, right: Side): Condition {
  const [a, b] = [numberOf(left.atom), numberOf(right.atom)];
  if (b !== undefined && Number.isFinite(b))
    return compareWithNumber(left.term, rangeOf(left.atom), signs, b, left.at);
  if (a !== undefined && Number.isFinite(a)) return ordering((sign) => signs(-sign), right, left);
  return compareTerms(termAgainst(left, right), termAgainst(right, left), signs, [left.at, right.at]);
}

/** Each literal has a term of its own, so two tests against the same text meet under the other operand. */
function termAgainst(side: Side, other: Side): Term {
  return constantOf(side.atom) === undefined && !isEmptyContainer(side.atom)
    ? side.term
    : other.term.derive(`against ${isEmptyContainer(side.atom) ? side.atom.kind : valueKey(side)}`);
}

function isEmptyContainer(atom: Atom): boolean {
  if (atom.kind === 'list') return atom.items?.length === 0;
  return atom.kind === 'dict' && atom.keys.size === 0 && atom.rest.length === 0;
}

function membership(flow: Flow, operator: MembershipOperator, left: Side, right: Side): Condition {
  // An unknown operand is taken to be what its place suggests.
  const leftType = atomOperand(left.atom, operator === 'has' ? 'list' : 'dec').type;
  const rightType = atomOperand(right.atom, operator === 'has' ? 'dec' : 'list').type;
  const [container, member] =
    containerSide(operator, leftType, rightType) === 'left' ? [left, right] : [right, left];
  const key = textConstantOf(member.atom);
  if (key !== undefined && (container.atom.kind === 'dict' || container.atom.kind === 'unknown')) {
    return keyPresence(flow, container, key, { target: container.at, key: member.at, inPath: false });
  }
  const names = rowNames(flow, container.atom, member.atom);
  if (names) return anyOf(names.map((name) => equalsText(member.term, name, member.at)));
  const items = container.atom.kind === 'list' ? container.atom.items : undefined;
  const constants = items
    ?.flatMap((type) => sole(type) ?? [])
    .filter((atom) => constantOf(atom) !== undefined);
  if (constants && constants.length === items?.length) {
    const comparable = constants.filter(
      ({ kind }) => kind === member.atom.kind || member.atom.kind === 'unknown',
    );
    return anyOf(
      comparable.map((atom) => test(flow, '==', member, { ...container, atom, term: new Term(flow.ledger) })),
    );
  }
  const whole = { start: left.at.start, end: right.at.end };
  const isNegated = operator === 'not in';
  return yesOrNo(
    termAgainst(container, member),
    `holds ${valueKey(member)}`,
    (answer, quote) => `${quote(whole)} is ${answer === isNegated ? 'False' : 'True'}`,
  );
}
