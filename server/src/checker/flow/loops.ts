import type { For, Statement } from '../../syntax/ast';
import { type Binding, namesSetBy } from '../names';
import { type Type, UNKNOWN } from '../types/type';
import { fingerprint, union, widened } from '../types/union';
import { armSince, joinArms } from './branching';
import { and, not } from './condition';
import { evaluate } from './expressions';
import type { Arm, Flow, Loop } from './flow';
import { bindPass, type Pass, type Source, sourceOf } from './iteration';
import { yesOrNo } from './questions';
import { followBlock } from './statements';
import { restricted, someValue, tidied, typeOf, UNSET_ATOM } from './symbolic';
import type { Term } from './term';

const MOST_PASSES_IN_TURN = 12;
/** Types that are still growing after this many rounds become unknown. */
const MOST_ROUNDS = 5;

export function followLoop(flow: Flow, node: For): void {
  const { activation } = flow;
  const source = sourceOf(flow, node, evaluate(flow, node.iterable), false);
  const outer = { loop: activation.loop, term: activation.term };
  const mark = activation.variables.mark();
  const loop: Loop = { break: { mark, arms: [] }, continue: { mark, arms: [] } };
  const term = outer.term.derive(node.start);
  activation.loop = loop;
  const { passes } = source;
  if (passes && passes.length > 0 && passes.length <= MOST_PASSES_IN_TURN && flow.fuel > 0) {
    passes.forEach((pass, index) => followPass(flow, node, loop, pass, term.derive(index)));
    joinJumps(flow, loop.break);
  } else {
    followAnyPass(flow, node, loop, source, term);
  }
  Object.assign(activation, outer);
}

function followPass(flow: Flow, node: For, loop: Loop, pass: Pass, term: Term): void {
  flow.activation.term = term;
  loop.continue = { mark: flow.activation.variables.mark(), arms: [] };
  bindPass(flow, node, pass);
  followBlock(flow, node.body);
  joinJumps(flow, loop.continue);
}

function joinJumps(flow: Flow, { mark, arms }: Loop['break']): void {
  if (arms.length === 0) return;
  const last = armSince(flow, mark);
  flow.activation.variables.undoTo(mark);
  joinArms(flow, [...arms, last]);
}

/** Follows one pass that stands for all, again and again until the types that it leaves stop growing. */
function followAnyPass(flow: Flow, node: For, loop: Loop, source: Source, term: Term): void {
  const { variables, returns, loopTypes } = flow.activation;
  const left = loopTypes.get(node) ?? new Map<Binding, Type>();
  loopTypes.set(node, left);
  const before = {
    path: flow.path,
    findings: flow.findings.length,
    returns: returns.length,
    assignments: flow.assignments,
  };
  let end: Arm;
  for (let round = 1; ; round++) {
    flow.path = and(before.path, source.filled);
    assumeEarlierPasses(flow, node, left, term);
    followPass(flow, node, loop, source.anyPass, term.derive('any pass'));
    end = armSince(flow, loop.break.mark);
    const hasGrown = grow(flow, node, left, end, before.assignments, round);
    variables.undoTo(loop.break.mark);
    if (!hasGrown) break;
    flow.findings.length = before.findings;
    returns.length = before.returns;
    loop.break.arms = [];
  }
  const skipped = {
    selector: not(source.filled),
    path: and(before.path, not(source.filled)),
    changes: new Map(),
  };
  joinArms(flow, [
    skipped,
    ...loop.break.arms,
    loop.break.arms.length > 0 ? end : { ...end, selector: source.filled },
  ]);
}

/** Each variable holds what it held before the loop, or what an earlier pass left in it. */
function assumeEarlierPasses(flow: Flow, node: For, left: ReadonlyMap<Binding, Type>, term: Term): void {
  const { variables } = flow.activation;
  const setAt = ++flow.assignments;
  for (const [binding, type] of left) {
    const wasSet = yesOrNo(term, `set by ${groupsOf(flow, node).get(binding) ?? binding.name}`);
    const earlier = someValue(type, term.derive(`left in ${binding.name}`), binding.writes[0]?.name ?? node);
    const cases = [
      ...restricted(variables.get(binding), not(wasSet)),
      ...restricted(earlier, wasSet).map((each) => ({ ...each, setAt })),
    ];
    variables.set(binding, tidied(cases));
  }
}

/** Adds what the pass left in each variable to `left`, and tells whether that changed anything. */
function grow(
  flow: Flow,
  node: For,
  left: Map<Binding, Type>,
  end: Arm,
  since: number,
  round: number,
): boolean {
  let hasGrown = false;
  for (const [binding, value] of end.changes) {
    const known = left.get(binding) ?? [];
    // The loop's own variables are set afresh, and a comprehension's are not seen outside it.
    if (known === UNKNOWN || isPrivate(flow, node, binding)) continue;
    const set = flow.narrowed(value).filter(({ atom, setAt = 0 }) => setAt > since && atom !== UNSET_ATOM);
    const type = widened(union([known, typeOf(set)]));
    if (fingerprint(type) === fingerprint(known)) continue;
    left.set(binding, round < MOST_ROUNDS ? type : UNKNOWN);
    hasGrown = true;
  }
  // A chain of variables, each feeding the one before, would take a round for each.
  if (hasGrown && round > MOST_ROUNDS)
    for (const binding of groupsOf(flow, node).keys()) left.set(binding, UNKNOWN);
  return hasGrown;
}

function isPrivate(flow: Flow, node: For, binding: Binding): boolean {
  return (
    binding.scope?.node !== binding.scope?.owner ||
    node.variables.some((name) => flow.resolved.names.of(name) === binding)
  );
}

/**
 * Names, for each variable, the runs of assignments in the loop that set it. Variables with the same name here
 * are always set together, as in `found = True` followed by `match = item`.
 */
function groupsOf(flow: Flow, node: For): Map<Binding, string> {
  const known = flow.writeGroups.get(node);
  if (known) return known;
  const groups = new Map<Binding, string>();
  const visit = (body: readonly Statement[]): void => {
    let run: number | undefined;
    for (const statement of body) {
      run = statement.kind === 'assignment' ? (run ?? statement.start) : undefined;
      for (const binding of namesSetBy(statement).map((name) => flow.resolved.names.of(name))) {
        groups.set(binding, `${groups.get(binding) ?? ''} ${run ?? `${statement.start} ${binding.name}`}`);
      }
      if (statement.kind === 'if')
        [...statement.branches, statement.otherwise].forEach((clause) => visit(clause?.body ?? []));
      else if (statement.kind === 'for' || statement.kind === 'unsupported-statement') visit(statement.body);
    }
  };
  visit(node.body);
  flow.writeGroups.set(node, groups);
  return groups;
}
