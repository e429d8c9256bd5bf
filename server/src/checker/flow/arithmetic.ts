import type { ArithmeticOperator, Unary } from '../../syntax/ast';
import type { Span } from '../../text/span';
import { operandMismatch, signMismatch } from '../../values/mismatch';
import { accepts, applyArithmetic, applySign } from '../../values/operators';
import { asDecimal, type TypeName } from '../../values/value';
import { concatenated, overlaid } from '../types/containers';
import { numberOf, rangeAfter, rangeOf } from '../types/ranges';
import {
  type Atom,
  atomOperand,
  bareAtom,
  constantOf,
  kindsOf,
  type ListAtom,
  listAtom,
  UNKNOWN_ATOM,
  writtenAt,
} from '../types/type';
import { not } from './condition';
import type { Flow } from './flow';
import { folded, type Given, type Pair, usable, usablePairs } from './operands';
import { compareWithNumber, EXACTLY } from './questions';
import {
  isCrashed,
  mapVariants,
  single,
  type Symbolic,
  unknown,
  valueKey,
  type Variant,
  whenAny,
} from './symbolic';
import type { Term } from './term';

export function arithmetic(flow: Flow, operator: ArithmeticOperator, left: Given, right: Given): Symbolic {
  const pairs = usablePairs(
    flow,
    left,
    right,
    (a, b) => sharedKinds(operator, a, b).length > 0,
    (a, b) =>
      operandMismatch(operator, atomOperand(a, atomOperand(b).type), atomOperand(b, atomOperand(a).type)),
  );
  if (pairs.length === 0) return flow.crashed();
  const divides = operator === '/' || operator === '//' || operator === '%';
  if (divides && pairs.every((pair) => isZero(flow, pair.right, right.at))) {
    flow.found('zero-divisor', right.at, {});
    return flow.crashed();
  }
  if (divides) warnOfZero(flow, pairs, right.at);
  const at = pairs.length === 1 ? { start: left.at.start, end: right.at.end } : undefined;
  return mapVariants(pairs, (pair) => resultOf(flow, operator, pair, at));
}

export function signed(flow: Flow, node: Unary, sign: '-' | '+', value: Symbolic): Symbolic {
  const isNumber = (kind: TypeName): boolean => kind === 'dec' || kind === 'int';
  const numbers = usable(flow, { at: node.operand, value }, isNumber, (operand) =>
    signMismatch(sign, operand),
  );
  if (numbers.length === 0) return flow.crashed();
  return mapVariants(numbers, (each) => {
    const { atom } = each;
    if (sign === '+') return single(atom, each.term);
    const term = scaled(each.term.derive('negated'), each, -1, 0);
    if (atom.kind !== 'dec' && atom.kind !== 'int') return unknown(term);
    if (atom.value !== undefined)
      return flow.fresh({ kind: atom.kind, value: applySign(sign, atom.value), at: writtenAt(atom) && node });
    const { minimum, maximum, whole } = rangeOf(atom);
    return single({ kind: atom.kind, range: { minimum: -maximum, maximum: -minimum, whole } }, term);
  });
}

/** The types that both operands may have and the operator takes. The result has one of them too. */
function sharedKinds(operator: ArithmeticOperator, left: Atom, right: Atom): TypeName[] {
  return kindsOf(left.kind === 'unknown' ? right : left).filter(
    (kind) => (right.kind === 'unknown' || right.kind === kind) && accepts(operator, kind, kind),
  );
}

function isZero(flow: Flow, { atom, term }: Variant, at: Span): boolean {
  const known = asDecimal(constantOf(atom));
  if (known) return known.isZero;
  return flow.path !== true && !flow.isPossible(not(compareWithNumber(term, rangeOf(atom), EXACTLY, 0, at)));
}

function warnOfZero(flow: Flow, pairs: readonly Pair[], at: Span): void {
  const zeros = pairs.filter(({ right }) => asDecimal(constantOf(right.atom))?.isZero);
  const when = flow.firmWitness(whenAny(zeros));
  if (when !== undefined) flow.found('maybe-zero-divisor', at, { when });
}

function resultOf(
  flow: Flow,
  operator: ArithmeticOperator,
  { left, right }: Pair,
  at: Span | undefined,
): Symbolic {
  if (isCrashed(left) || isCrashed(right)) return flow.crashed();
  const [a, b] = [constantOf(left.atom), constantOf(right.atom)];
  if (a !== undefined && b !== undefined) return folded(flow, at, () => applyArithmetic(operator, a, b));
  const [owner, other, side] = a === undefined ? [left, right, 'left'] : [right, left, 'right'];
  const term = owner.term.derive(`${side} of ${operator} ${valueKey(other)}`);
  const [kind, ...others] = sharedKinds(operator, left.atom, right.atom);
  if (kind === undefined || others.length > 0) return unknown(term);
  const known = (atom: Atom): Atom => (atom.kind === 'unknown' ? bareAtom(kind) : atom);
  const atom = combined(operator, known(left.atom), known(right.atom));
  if (kind === 'dec' || (kind === 'int' && operator !== '/')) noteLinear(term, operator, left, right);
  if (right.atom.kind === 'dict' && right.atom.rest.length === 0)
    term.underlying = left.term.underlying ?? left.term;
  return single(atom, term);
}

function combined(operator: ArithmeticOperator, left: Atom, right: Atom): Atom {
  if (left.kind === 'dict' && right.kind === 'dict') return overlaid(left, right);
  if (left.kind === 'list' && right.kind === 'list')
    return operator === '+' ? concatenated(left, right) : without(left, right);
  if (left.kind !== 'dec' && left.kind !== 'int') return left.kind === 'str' ? { kind: 'str' } : UNKNOWN_ATOM;
  const range = rangeAfter(operator, rangeOf(left), rangeOf(right));
  return { kind: left.kind, range: left.kind === 'int' ? { ...range, whole: true } : range };
}

/** `xs - [None]` is how sneq drops the gaps from a list. */
function without(list: ListAtom, dropped: ListAtom): ListAtom {
  const dropsNone = dropped.items?.some(
    (item) => item.length > 0 && item.every(({ kind }) => kind === 'none'),
  );
  return listAtom(dropsNone ? list.item.filter(({ kind }) => kind !== 'none') : list.item, false);
}

function noteLinear(term: Term, operator: ArithmeticOperator, left: Variant, right: Variant): void {
  const [a, b] = [numberOf(left.atom), numberOf(right.atom)];
  const [variable, number] = b === undefined ? [right, a] : [left, b];
  if (number === undefined) return;
  if (operator === '+') scaled(term, variable, 1, number);
  else if (operator === '*') scaled(term, variable, number, 0);
  else if (operator === '-')
    scaled(term, variable, variable === left ? 1 : -1, variable === left ? -number : number);
  else if (operator === '/' && variable === left) scaled(term, variable, 1 / number, 0);
}

/** Notes that the term is `of × scale + offset`, unless floats would blur that. */
function scaled(term: Term, of: Variant, scale: number, offset: number): Term {
  const inner = of.term.linear ?? { base: of.term, range: rangeOf(of.atom), scale: 1, offset: 0 };
  const linear = { ...inner, scale: inner.scale * scale, offset: inner.offset * scale + offset };
  const size = Math.abs(linear.scale);
  if (size > 1e-9 && size < 1e9 && Math.abs(linear.offset) < 1e9) term.linear = linear;
  return term;
}
