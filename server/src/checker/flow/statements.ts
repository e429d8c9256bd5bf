import type * as ast from '../../syntax/ast';
import { requireMemory } from '../../text/guard';
import { code } from '../../text/phrases';
import type { Callee } from '../types/type';
import { arithmetic } from './arithmetic';
import { armSince, joinArms, tryArm } from './branching';
import { and, type Condition, not, untracked } from './condition';
import { evaluate, evaluateCondition } from './expressions';
import type { Arm, Flow } from './flow';
import { followLoop } from './loops';
import { forgetRoot, writeName } from './name-values';
import { restricted, single, symbolicKey, typeOf } from './symbolic';

export function followBlock(flow: Flow, body: readonly ast.Statement[]): void {
  flow.depth++;
  for (const statement of body) {
    requireMemory();
    if (flow.path === false && flow.options.everywhere) flow.path = true;
    if (flow.path === false) {
      const { end } = body.at(-1) ?? statement;
      flow.stoppedAt.set(statement, { end, def: flow.activation.closure?.node });
      break;
    }
    flow.reached.add(statement);
    followStatement(flow, statement);
  }
  flow.depth--;
}

function followStatement(flow: Flow, node: ast.Statement): void {
  switch (node.kind) {
    case 'assignment':
      return followAssignment(flow, node);
    case 'if':
      return followIf(flow, node);
    case 'for':
      return followLoop(flow, node);
    case 'def':
      return followDef(flow, node);
    case 'return':
      return followReturn(flow, node);
    case 'expression':
      return void evaluate(flow, node.value);
    case 'pass':
      return;
    case 'break':
    case 'continue':
      return followJump(flow, node.kind);
    case 'unsupported-statement':
      return followUnsupported(flow, node);
  }
}

function followAssignment(flow: Flow, { target, hint, augmented, value }: ast.Assignment): void {
  if (target.kind !== 'name') {
    evaluate(flow, target.target);
    if (target.kind === 'index') evaluate(flow, target.index);
    evaluate(flow, value);
    return forgetRoot(flow, target);
  }
  if (hint) flow.hints.set(flow.resolved.names.of(target), hint);
  const before = augmented && { at: target, value: evaluate(flow, target) };
  const given = { at: value, value: evaluate(flow, value) };
  writeName(flow, target, before ? arithmetic(flow, augmented.text, before, given) : given.value, value);
}

function followIf(flow: Flow, node: ast.If): void {
  const arms: Arm[] = [];
  let untaken: Condition = true;
  const before = flow.path;
  let isPathKept = true;
  const follow = (selector: Condition, body: readonly ast.Statement[]): void => {
    const arm = tryArm(flow, selector, () => {
      const start = flow.path;
      followBlock(flow, body);
      isPathKept &&= flow.path === start;
    });
    arms.push({ selector: and(untaken, selector), path: arm.path, changes: arm.changes });
  };
  for (const { condition, body } of node.branches) {
    const start = flow.path || (flow.options.everywhere ?? false);
    flow.path = start;
    const holds = evaluateCondition(flow, condition, 'if');
    isPathKept &&= flow.path === start;
    follow(holds, body);
    untaken = and(untaken, not(holds));
    flow.path = and(flow.path, not(holds));
  }
  follow(true, node.otherwise?.body ?? []);
  joinArms(flow, arms);
  // Where no run left, the path is what it was, even if an arm's own became untracked.
  if (isPathKept) flow.path = before;
}

function followDef(flow: Flow, node: ast.Def): void {
  const defaults = node.parameters.map(({ defaultValue }) =>
    defaultValue ? evaluate(flow, defaultValue) : flow.unknown(),
  );
  const term = flow.activation.term.derive(`def ${node.start} ${defaults.map(symbolicKey).join()}`);
  const callee: Callee = { kind: 'def', name: node.name.name, node };
  flow.closures.set(callee, { node, defaults, outer: flow.activation, term, path: flow.path });
  writeName(flow, node.name, single({ kind: 'function', callee }, term));
}

function followReturn(flow: Flow, node: ast.Return): void {
  const value = node.value ? evaluate(flow, node.value) : flow.unknown();
  const { closure, returns } = flow.activation;
  const [at, hint] = [node.value ?? node, closure?.node.resultHint];
  if (!closure) flow.found('result', at, { raised: false, type: typeOf(value) });
  else if (hint) flow.foundHinted(at, hint, `The result of ${code(closure.node.name.name)}`, value);
  if (closure) returns.push(...restricted(value, flow.path));
  flow.path = false;
}

function followJump(flow: Flow, kind: 'break' | 'continue'): void {
  const jumps = flow.activation.loop?.[kind];
  if (!jumps) return;
  jumps.arms.push(armSince(flow, jumps.mark));
  flow.path = false;
}

/** It has its own error, so follow it just far enough to raise no other. */
function followUnsupported(flow: Flow, node: ast.UnsupportedStatement): void {
  for (const name of node.binds) writeName(flow, name, flow.unknown());
  for (const part of node.parts) evaluate(flow, part);
  const { loop } = flow.activation;
  // A `break` in a `while` does not leave the `for` around it.
  if (node.construct === 'while') flow.activation.loop = undefined;
  for (const statement of node.body) {
    const runs = untracked(flow.ledger);
    joinArms(flow, [
      tryArm(flow, runs, () => followBlock(flow, [statement])),
      tryArm(flow, not(runs), () => undefined),
    ]);
  }
  flow.activation.loop = loop;
  if (node.construct === 'raise') flow.path = false;
}
