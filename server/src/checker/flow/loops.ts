import type { For } from '../../syntax/ast';
import type { Binding } from '../names';
import { type Type, UNKNOWN, UNKNOWN_ATOM } from '../types/type';
import { fingerprint, oneOfEachKind, union, widened } from '../types/union';
import { armSince, joinArms } from './branching';
import { and, not, untracked } from './condition';
import { evaluate } from './expressions';
import { type Arm, type Flow, type Loop, MOST_PASSES_IN_TURN } from './flow';
import { bindPass, type Pass, type Source, sourceOf } from './iteration';
import { EARLIER_PASS_TOPIC, yesOrNo } from './questions';
import { followBlock } from './statements';
import { restricted, someValue, tidied, typeOf, UNSET_ATOM, variantOf } from './symbolic';
import { Term } from './term';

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
  if (activation.isMadeUp || (flow.workLeft <= 0 && outer.loop)) {
    followRoughly(flow, node, loop, source, term);
  } else if (passes && passes.length > 0 && passes.length <= MOST_PASSES_IN_TURN && flow.workLeft > 0) {
    passes.forEach((pass, index) => followPass(flow, node, loop, pass, term.derive(index)));
    joinJumps(flow, loop.break);
  } else {
    followAnyPass(flow, node, loop, source, term);
  }
  activation.loop = outer.loop;
  activation.term = outer.term;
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

/** One pass, with all that the loop sets unknown: enough for sure faults, and all that is done once no work is left. */
function followRoughly(flow: Flow, node: For, loop: Loop, source: Source, term: Term): void {
  const { variables } = flow.activation;
  const forget = (): void => {
    for (const binding of flow.loopWrites.of(node).keys())
      variables.set(binding, [variantOf(true, UNKNOWN_ATOM, new Term(flow.ledger), ++flow.assignments)]);
  };
  forget();
  const [first, second] = source.anyPass;
  flow.assuming(source.filled, () =>
    followPass(flow, node, loop, [oneOfEachKind(first), oneOfEachKind(second)], term),
  );
  variables.undoTo(loop.break.mark);
  forget();
  // Whether a run gets past the loop is no longer known.
  flow.path = and(flow.path, untracked(flow.ledger));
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
  const carried = flow.loopWrites.of(node);
  end = { ...end, changes: new Map([...end.changes].filter(([binding]) => carried.has(binding))) };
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
    const wasSet = yesOrNo(term, `${EARLIER_PASS_TOPIC}${flow.loopWrites.of(node).get(binding)}`);
    const earlier = someValue(type, term.derive(`left in ${binding.name}`), binding.writes[0]?.name ?? node);
    const variants = [
      ...restricted(variables.get(binding), not(wasSet)),
      ...restricted(earlier, wasSet).map((each) => ({ ...each, setAt })),
    ];
    variables.set(binding, tidied(variants));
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
    if (known === UNKNOWN || !flow.loopWrites.of(node).has(binding)) continue;
    const set = flow
      .narrowed(value)
      .filter(({ atom, term, setAt }) => setAt > since && atom !== UNSET_ATOM && !term.isCrashed);
    const type = widened(union([known, typeOf(set)]));
    if (fingerprint(type) === fingerprint(known)) continue;
    left.set(binding, round < MOST_ROUNDS ? type : UNKNOWN);
    hasGrown = true;
  }
  // A chain of variables, each feeding the one before, would take a round for each.
  if (hasGrown && round > MOST_ROUNDS)
    for (const binding of flow.loopWrites.of(node).keys()) left.set(binding, UNKNOWN);
  return hasGrown;
}
