import type { Binding } from '../names';
import { and, anyOf, type Condition, not } from './condition';
import type { Arm, Flow } from './flow';
import { restricted, tidied, type Variant } from './symbolic';

/** Joining a variable is about this many times the work of an expression. */
const JOIN_COST = 5;

/** Follows one arm, then puts the path and the variables back as they were. */
export function tryArm(flow: Flow, selector: Condition, work: () => void): Arm {
  const { variables } = flow.activation;
  const [before, mark] = [flow.path, variables.mark()];
  flow.path = and(before, selector);
  work();
  const arm = { selector, path: flow.path, changes: variables.changesSince(mark) };
  variables.undoTo(mark);
  flow.path = before;
  return arm;
}

/** The runs that are here now, as an arm that began at the mark. */
export function armSince(flow: Flow, mark: number): Arm {
  return { selector: flow.path, path: flow.path, changes: flow.activation.variables.changesSince(mark) };
}

/** Goes on from the ends of all the arms. */
export function joinArms(flow: Flow, arms: readonly Arm[]): void {
  const { variables } = flow.activation;
  const live = arms.filter(({ path }) => path !== false);
  flow.path = anyOf(live.map(({ path }) => path));
  const changed = new Map<Binding, { variants: Variant[]; selectors: Condition[] }>();
  for (const { selector, changes } of live) {
    for (const [binding, value] of changes) {
      const entry = changed.get(binding) ?? { variants: [], selectors: [] };
      entry.variants.push(...restricted(value, live.length === 1 || selector));
      entry.selectors.push(selector);
      changed.set(binding, entry);
    }
  }
  flow.workLeft -= JOIN_COST * changed.size;
  for (const [binding, { variants, selectors }] of changed) {
    const kept =
      selectors.length < live.length ? restricted(variables.get(binding), not(anyOf(selectors))) : [];
    variables.set(binding, tidied([...kept, ...variants]));
  }
}
