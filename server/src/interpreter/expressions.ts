import { rootOf } from '../checker/libraries';
import type { Comprehension } from '../checker/names';
import { attributeAdvice } from '../checker/python-advice';
import { notCallableFault, unavailableLibraryFault } from '../checker/wording';
import type * as ast from '../syntax/ast';
import type { Span } from '../text/span';
import { spend } from '../values/budget';
import { Crash } from '../values/crash';
import { Decimal } from '../values/decimal';
import { Dict } from '../values/dict';
import { itemAt, keyMismatch } from '../values/indexing';
import { List } from '../values/list';
import { valueOperand } from '../values/mismatch';
import {
  applyArithmetic,
  applyComparison,
  applySign,
  ARITHMETIC,
  isOrdering,
  ORDERINGS,
  requireBool,
} from '../values/operators';
import { SneqFunction, type Value } from '../values/value';
import { type Evaluate, type Frame, Raised } from './frame';
import { BUILTIN_VALUES, LibraryValue } from './functions';
import { passesOver } from './iteration';
import { compileRead, type Place } from './variables';

/** Each node becomes a closure once, so that a loop does not look at the tree again on every pass. */
export function compileExpression(node: ast.Expression, place: Place): Evaluate {
  switch (node.kind) {
    case 'number':
      return compileNumber(node);
    case 'string':
    case 'constant':
      return () => node.value;
    case 'name':
      return compileRead(node, place);
    case 'group':
      return compileExpression(node.value, place);
    case 'list': {
      const items = node.items.map((item) => compileExpression(item, place));
      return (frame) => new List(evaluateAll(items, frame, node));
    }
    case 'dict':
      return compileDict(node, place);
    case 'list-comprehension': {
      const items = compileComprehension(node, compileExpression(node.element, place), place);
      return (frame) => new List(items(frame));
    }
    case 'dict-comprehension': {
      const entries = compileComprehension(node, compileEntry(node.entry, place), place);
      return (frame) => Dict.from(entries(frame));
    }
    case 'index':
      return compilePair(node.target, node.index, node, place, itemAt);
    case 'attribute':
      return compileAttribute(node, place);
    case 'call':
      return compileCall(node, place);
    case 'unary':
      return compileUnary(node, place);
    case 'arithmetic':
      return compileArithmetic(node, place);
    case 'comparison':
      return compilePair(node.left, node.right, node, place, comparer(node.operator.text));
    case 'logical':
      return compileLogical(node, place);
    case 'conditional':
      return compileConditional(node, place);
    case 'unsupported':
    case 'missing':
      return crashAt(node, 'This is not sneq, so it cannot be run.');
  }
}

/** The steps of a run's budget that one evaluation takes, judged by its length so that no operation counts. */
export function costOf({ start, end }: Span): number {
  return 1 + ((end - start) >> 3);
}

export function crashAt(node: Span, message: string): (frame: Frame) => never {
  return (frame) => {
    frame.at = node;
    throw new Crash(message);
  };
}

export function compileCondition(
  node: ast.Expression,
  user: string,
  place: Place,
): (frame: Frame) => boolean {
  const evaluate = compileExpression(node, place);
  return (frame) => {
    const value = evaluate(frame);
    if (typeof value === 'boolean') return value;
    frame.at = node;
    return requireBool(user, value);
  };
}

/** Takes the left operand's value, and gives the step's result. */
export function compileStep(
  { operator, operand }: ast.ArithmeticStep,
  start: number,
  place: Place,
): (frame: Frame, left: Value) => Value {
  const evaluate = compileExpression(operand, place);
  const onDecimals = ARITHMETIC[operator.text].dec;
  const at = { start, end: operand.end };
  return (frame, left) => {
    const right = evaluate(frame);
    frame.at = at;
    if (left instanceof Decimal && right instanceof Decimal) return onDecimals(left, right);
    return applyArithmetic(operator.text, left, right);
  };
}

function compileNumber(node: ast.NumberLiteral): Evaluate {
  let value: Decimal | undefined;
  // Read on first use, because a number out of range crashes only when it is reached.
  return (frame) => {
    if (value) return value;
    frame.at = node;
    value = Decimal.parse(node.text);
    if (!value) throw new Crash(`${node.text} is not a number.`);
    return value;
  };
}

function evaluateAll<T>(parts: readonly ((frame: Frame) => T)[], frame: Frame, whole: Span): T[] {
  const values = new Array<T>(parts.length);
  let index = 0;
  for (const evaluate of parts) values[index++] = evaluate(frame);
  frame.at = whole;
  return values;
}

function compileDict(node: ast.DictLiteral, place: Place): Evaluate {
  const entries = node.entries.map((entry) => compileEntry(entry, place));
  return (frame) => Dict.from(evaluateAll(entries, frame, node));
}

function compileEntry(entry: ast.Entry, place: Place): (frame: Frame) => [string, Value] {
  return compilePair(entry.key, entry.value, entry.key, place, (key, value) => {
    if (typeof key !== 'string') throw new Crash(keyMismatch(valueOperand(key)));
    return [key, value];
  });
}

function compilePair<T>(
  first: ast.Expression,
  second: ast.Expression,
  at: Span,
  place: Place,
  combine: (first: Value, second: Value) => T,
): (frame: Frame) => T {
  const evaluateFirst = compileExpression(first, place);
  const evaluateSecond = compileExpression(second, place);
  return (frame) => {
    const firstValue = evaluateFirst(frame);
    const secondValue = evaluateSecond(frame);
    frame.at = at;
    return combine(firstValue, secondValue);
  };
}

function compileComprehension<T>(
  node: Comprehension,
  result: (frame: Frame) => T,
  place: Place,
): (frame: Frame) => T[] {
  const iterable = compileExpression(node.iterable, place);
  const cost = costOf(node);
  const [firstSlot = 0, secondSlot] = node.variables.map((name) => place.resolved.names.of(name).slot);
  return (frame) => {
    const value = iterable(frame);
    frame.at = node.iterable;
    const { first, second } = passesOver(value, node.variables.length, node.kind === 'dict-comprehension');
    return first.map((item, index) => {
      spend(cost);
      frame.slots[firstSlot] = item;
      if (secondSlot !== undefined) frame.slots[secondSlot] = second[index];
      return result(frame);
    });
  };
}

function compileAttribute(node: ast.Attribute, place: Place): Evaluate {
  const { libraries, kind } = place.resolved;
  const name = libraries.nameOf(node);
  if (name === undefined) {
    // Such an attribute is refused before a run, unless it hangs on a name that the script never sets.
    const target = compileExpression(node.target, place);
    const crash = crashAt(node, attributeAdvice(node, place.resolved.script.text));
    return (frame) => {
      target(frame);
      return crash(frame);
    };
  }
  const unavailable = unavailableLibraryFault(rootOf(name), kind);
  if (unavailable !== undefined) return crashAt(node, unavailable);
  return (frame) => new LibraryValue(name, libraries.functions.get(name), frame.run);
}

function compileCall(node: ast.Call, place: Place): Evaluate {
  const callee = compileExpression(node.callee, place);
  const keywords = node.arguments.map(({ keyword }) => keyword?.name);
  const args = node.arguments.map(({ value }) => compileExpression(value, place));
  if (place.resolved.raises.has(node))
    return (frame) => raise(keywords, evaluateAll(args, frame, node), frame);
  return (frame) => {
    const target = callee(frame);
    const values = evaluateAll(args, frame, node);
    if (!(target instanceof SneqFunction)) throw new Crash(notCallableFault(valueOperand(target)));
    return target.call(keywords, values);
  };
}

function raise(keywords: readonly (string | undefined)[], values: readonly Value[], frame: Frame): never {
  const fault = BUILTIN_VALUES.get('Exception')?.faultOf(keywords, values);
  if (fault !== undefined) throw new Crash(fault);
  const [value = null] = values;
  frame.run.recording?.note({ kind: 'exception', value });
  throw new Raised(value, frame.at);
}

function compileUnary(node: ast.Unary, place: Place): Evaluate {
  const operator = node.operator.text;
  if (operator === 'not') {
    const holds = compileCondition(node.operand, operator, place);
    return (frame) => !holds(frame);
  }
  const operand = compileExpression(node.operand, place);
  return (frame) => {
    const value = operand(frame);
    frame.at = node;
    return applySign(operator, value);
  };
}

function compileArithmetic(node: ast.Arithmetic, place: Place): Evaluate {
  const first = compileExpression(node.first, place);
  const steps = node.steps.map((step) => compileStep(step, node.start, place));
  const [only] = steps;
  if (only && steps.length === 1) return (frame) => only(frame, first(frame));
  return (frame) => {
    let value = first(frame);
    for (const step of steps) value = step(frame, value);
    return value;
  };
}

function comparer(operator: ast.ComparisonOperator): (left: Value, right: Value) => boolean {
  const holds = isOrdering(operator) ? ORDERINGS[operator] : undefined;
  return (left, right) =>
    holds && left instanceof Decimal && right instanceof Decimal
      ? holds(left.compare(right))
      : applyComparison(operator, left, right);
}

function compileLogical({ operator, operands }: ast.Logical, place: Place): Evaluate {
  const tests = operands.map((operand) => compileCondition(operand, operator, place));
  const decisive = operator === 'or';
  return (frame) => {
    for (const test of tests) if (test(frame) === decisive) return decisive;
    return !decisive;
  };
}

function compileConditional(node: ast.Conditional, place: Place): Evaluate {
  const condition = compileCondition(node.condition, 'if', place);
  const whenTrue = compileExpression(node.whenTrue, place);
  const whenFalse = compileExpression(node.whenFalse, place);
  return (frame) => {
    const held = condition(frame);
    frame.run.recording?.test(node, held);
    return held ? whenTrue(frame) : whenFalse(frame);
  };
}
