import { rootOf } from '../checker/libraries';
import type { Comprehension } from '../checker/names';
import { attributeAdvice } from '../checker/python-advice';
import { notCallableFault, unavailableLibraryFault } from '../checker/wording';
import type * as ast from '../syntax/ast';
import type { Span } from '../text/span';
import { spend, uncounted } from '../values/budget';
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
import { costOf, costOfPass } from './cost';
import { type Evaluate, type Frame, Raised } from './frame';
import { BUILTIN_VALUES, LibraryValue } from './functions';
import { passesOver } from './iteration';
import { compileRead, type Enclosing } from './variables';

/** Each node becomes a closure once, so that a loop does not look at the tree again on every pass. */
export function compileExpression(node: ast.Expression, within: Enclosing): Evaluate {
  switch (node.kind) {
    case 'number':
      return compileNumber(node);
    case 'string':
    case 'constant':
      return () => node.value;
    case 'name':
      return compileRead(node, within);
    case 'group':
      return compileExpression(node.value, within);
    case 'list': {
      const items = node.items.map((item) => compileExpression(item, within));
      return (frame) => new List(evaluateAll(items, frame, node));
    }
    case 'dict':
      return compileDict(node, within);
    case 'list-comprehension': {
      const items = compileComprehension(node, compileExpression(node.element, within), within);
      return (frame) => new List(items(frame));
    }
    case 'dict-comprehension': {
      const entries = compileComprehension(node, compileEntry(node.entry, within), within);
      return (frame) => Dict.from(entries(frame));
    }
    case 'index':
      return compilePair(node.target, node.index, node, within, itemAt, '[]');
    case 'attribute':
      return compileAttribute(node, within);
    case 'call':
      return compileCall(node, within);
    case 'unary':
      return compileUnary(node, within);
    case 'arithmetic':
      return compileArithmetic(node, within);
    case 'comparison':
      return compilePair(
        node.left,
        node.right,
        node,
        within,
        comparer(node.operator.text),
        node.operator.text,
      );
    case 'logical':
      return compileLogical(node, within);
    case 'conditional':
      return compileConditional(node, within);
    case 'unsupported':
    case 'missing':
      return crashAt(node, 'This is not sneq, so it cannot be run.');
  }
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
  within: Enclosing,
): (frame: Frame) => boolean {
  const evaluate = compileExpression(node, within);
  return (frame) => {
    const value = evaluate(frame);
    if (typeof value !== 'boolean') frame.at = node;
    const held = requireBool(user, value);
    frame.run.recording?.condition?.(node, held);
    return held;
  };
}

/** Takes the left operand's value, and gives the step's result. */
export function compileStep(
  { operator, operand }: ast.ArithmeticStep,
  start: number,
  within: Enclosing,
): (frame: Frame, left: Value) => Value {
  const evaluate = compileExpression(operand, within);
  const onDecimals = ARITHMETIC[operator.text].dec;
  const at = { start, end: operand.end };
  return (frame, left) => {
    const right = evaluate(frame);
    frame.at = at;
    frame.run.recording?.operands?.(at, operator.text, left, right);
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
    value = uncounted(() => Decimal.parse(node.text));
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

function compileDict(node: ast.DictLiteral, within: Enclosing): Evaluate {
  const entries = node.entries.map((entry) => compileEntry(entry, within));
  return (frame) => Dict.from(evaluateAll(entries, frame, node));
}

function compileEntry(entry: ast.Entry, within: Enclosing): (frame: Frame) => [string, Value] {
  return compilePair(entry.key, entry.value, entry.key, within, (key, value) => {
    if (typeof key !== 'string') throw new Crash(keyMismatch(valueOperand(key)));
    return [key, value];
  });
}

function compilePair<T>(
  first: ast.Expression,
  second: ast.Expression,
  at: Span,
  within: Enclosing,
  combine: (first: Value, second: Value) => T,
  operator?: string,
): (frame: Frame) => T {
  const evaluateFirst = compileExpression(first, within);
  const evaluateSecond = compileExpression(second, within);
  return (frame) => {
    const firstValue = evaluateFirst(frame);
    const secondValue = evaluateSecond(frame);
    frame.at = at;
    if (operator) frame.run.recording?.operands?.(at, operator, firstValue, secondValue);
    return combine(firstValue, secondValue);
  };
}

function compileComprehension<T>(
  node: Comprehension,
  result: (frame: Frame) => T,
  within: Enclosing,
): (frame: Frame) => T[] {
  const iterable = compileExpression(node.iterable, within);
  const cost = costOfPass(node);
  const [firstSlot = 0, secondSlot] = node.variables.map((name) => within.resolved.names.of(name).slot);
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

function compileAttribute(node: ast.Attribute, within: Enclosing): Evaluate {
  const { libraries, kind } = within.resolved;
  const name = libraries.nameOf(node);
  if (name === undefined) {
    // Such an attribute is refused before a run, unless it hangs on a name that the script never sets.
    const target = compileExpression(node.target, within);
    const crash = crashAt(node, attributeAdvice(node, within.resolved.script.text));
    return (frame) => {
      target(frame);
      return crash(frame);
    };
  }
  const unavailable = unavailableLibraryFault(rootOf(name), kind);
  if (unavailable !== undefined) return crashAt(node, unavailable);
  return (frame) => new LibraryValue(name, libraries.functions.get(name), frame.run);
}

function compileCall(node: ast.Call, within: Enclosing): Evaluate {
  const callee = compileExpression(node.callee, within);
  const keywords = node.arguments.map(({ keyword }) => keyword?.name);
  const args = node.arguments.map(({ value }) => compileExpression(value, within));
  if (within.resolved.raises.has(node))
    return (frame) => raise(keywords, evaluateAll(args, frame, node), frame);
  return (frame) => {
    const target = callee(frame);
    const values = evaluateAll(args, frame, node);
    if (!(target instanceof SneqFunction)) throw new Crash(notCallableFault(valueOperand(target)));
    frame.run.recording?.calling?.(node, target.name, keywords, values);
    return target.call(keywords, values);
  };
}

function raise(keywords: readonly (string | undefined)[], values: readonly Value[], frame: Frame): never {
  const fault = BUILTIN_VALUES.get('Exception')?.faultOf(keywords, values);
  if (fault !== undefined) throw new Crash(fault);
  const [value = null] = values;
  frame.run.recording?.note({ kind: 'exception', value });
  // eslint-disable-next-line @typescript-eslint/only-throw-error
  throw new Raised(value, frame.at);
}

function compileUnary(node: ast.Unary, within: Enclosing): Evaluate {
  const operator = node.operator.text;
  if (operator === 'not') {
    const holds = compileCondition(node.operand, operator, within);
    return (frame) => !holds(frame);
  }
  const operand = compileExpression(node.operand, within);
  return (frame) => {
    const value = operand(frame);
    frame.at = node;
    return applySign(operator, value);
  };
}

function compileArithmetic(node: ast.Arithmetic, within: Enclosing): Evaluate {
  const first = compileExpression(node.first, within);
  const steps = node.steps.map((step) => compileStep(step, node.start, within));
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

function compileLogical({ operator, operands }: ast.Logical, within: Enclosing): Evaluate {
  const tests = operands.map((operand) => ({
    holds: compileCondition(operand, operator, within),
    cost: costOf(operand),
  }));
  const decisive = operator === 'or';
  return (frame) => {
    for (const { holds, cost } of tests) {
      spend(cost);
      if (holds(frame) === decisive) return decisive;
    }
    return !decisive;
  };
}

function compileConditional(node: ast.Conditional, within: Enclosing): Evaluate {
  const condition = compileCondition(node.condition, 'if', within);
  const whenTrue = compileExpression(node.whenTrue, within);
  const whenFalse = compileExpression(node.whenFalse, within);
  const [costIfTrue, costIfFalse] = [costOf(node.whenTrue), costOf(node.whenFalse)];
  return (frame) => {
    const held = condition(frame);
    frame.run.recording?.test(node, held);
    spend(held ? costIfTrue : costIfFalse);
    return held ? whenTrue(frame) : whenFalse(frame);
  };
}
