import { BARE_RETURN_FAULT } from '../checker/wording';
import type * as ast from '../syntax/ast';
import { requireMemory } from '../text/guard';
import { spend } from '../values/budget';
import type { Value } from '../values/value';
import { costOf } from './cost';
import { compileCondition, compileExpression, compileStep, crashAt } from './expressions';
import { BREAK, CONTINUE, type Evaluate, type Execute } from './frame';
import { Closure } from './functions';
import { passesOver } from './iteration';
import { compileWrite, type Enclosing } from './variables';

export function compileBlock(body: readonly ast.Statement[], within: Enclosing): Execute {
  requireMemory();
  // An `if` is recorded branch by branch.
  const statements = body.map((node) => ({
    execute: compileStatement(node, within),
    step: node.kind === 'if' ? undefined : node,
    cost: costOf(node),
  }));
  return (frame) => {
    for (const { execute, step, cost } of statements) {
      spend(cost);
      if (step) frame.run.recording?.step(step);
      const ending = execute(frame);
      if (ending !== undefined) return ending;
    }
    return undefined;
  };
}

function compileStatement(node: ast.Statement, within: Enclosing): Execute {
  switch (node.kind) {
    case 'assignment':
      return compileAssignment(node, within);
    case 'if':
      return compileIf(node, within);
    case 'for':
      return compileFor(node, within);
    case 'def':
      return compileDef(node, within);
    case 'return':
      return compileReturn(node, within);
    case 'expression': {
      const evaluate = compileExpression(node.value, within);
      return (frame) => void evaluate(frame);
    }
    case 'pass':
      return () => undefined;
    case 'break':
      return () => BREAK;
    case 'continue':
      return () => CONTINUE;
    case 'unsupported-statement':
      return crashAt(node, 'This is not sneq, so it cannot be run.');
  }
}

function compileAssignment(node: ast.Assignment, within: Enclosing): Execute {
  if (node.target.kind !== 'name') return crashAt(node.target, 'Only a name can be assigned to.');
  const write = compileWrite(node.target, within);
  const evaluate = compileAssignedValue(node, within);
  return (frame) => void write(frame, evaluate(frame));
}

function compileAssignedValue(
  { target, augmented, value, start }: ast.Assignment,
  within: Enclosing,
): Evaluate {
  if (!augmented) return compileExpression(value, within);
  const read = compileExpression(target, within);
  const step = compileStep({ operator: augmented, operand: value }, start, within);
  return (frame) => step(frame, read(frame));
}

function compileIf(node: ast.If, within: Enclosing): Execute {
  const branches = node.branches.map((branch) => ({
    branch,
    holds: compileCondition(branch.condition, 'if', within),
    body: compileBlock(branch.body, within),
    cost: costOf(branch.condition),
  }));
  const otherwise = node.otherwise && compileBlock(node.otherwise.body, within);
  return (frame) => {
    const { recording } = frame.run;
    for (const { branch, holds, body, cost } of branches) {
      spend(cost);
      recording?.step(branch);
      const held = holds(frame);
      recording?.test(branch, held);
      recording?.note({ kind: 'test', value: held });
      if (held) return body(frame);
    }
    return otherwise?.(frame);
  };
}

function compileFor(node: ast.For, within: Enclosing): Execute {
  const iterable = compileExpression(node.iterable, within);
  const [writeFirst, writeSecond] = node.variables.map((name) => compileWrite(name, within));
  const body = compileBlock(node.body, within);
  return (frame) => {
    const value = iterable(frame);
    frame.at = node.iterable;
    const { first, second } = passesOver(value, node.variables.length, false);
    for (let index = 0; index < first.length; index++) {
      spend(2);
      if (index > 0) frame.run.recording?.step(node);
      writeFirst?.(frame, first[index] ?? null);
      writeSecond?.(frame, second[index] ?? null);
      const ending = body(frame);
      if (ending === BREAK) break;
      if (ending !== undefined && ending !== CONTINUE) return ending;
    }
    return undefined;
  };
}

function compileDef(node: ast.Def, within: Enclosing): Execute {
  const { resolved } = within;
  const defaults = node.parameters.map(
    ({ defaultValue }) => defaultValue && compileExpression(defaultValue, within),
  );
  const def = {
    node,
    parameters: node.parameters.map(({ name }) => name.name),
    body: compileBlock(node.body, { resolved, owner: node }),
  };
  const write = compileWrite(node.name, within);
  const length = resolved.names.slotCount(node);
  return (frame) => {
    const slots = Array.from({ length }, (_, slot): Value | undefined => defaults[slot]?.(frame));
    return void write(frame, new Closure(def, slots, frame));
  };
}

function compileReturn(node: ast.Return, within: Enclosing): Execute {
  if (!node.value) return crashAt(node, BARE_RETURN_FAULT);
  const evaluate = compileExpression(node.value, within);
  return (frame) => {
    const value = evaluate(frame);
    frame.at = node;
    frame.run.recording?.note({ kind: 'return', value });
    return value;
  };
}
