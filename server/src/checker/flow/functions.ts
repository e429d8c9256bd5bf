import type { Parameter } from '../../syntax/ast';
import { code } from '../../text/phrases';
import type { Span } from '../../text/span';
import { Activation, type Closure, type Flow } from './flow';
import { writeName } from './name-values';
import type { Given } from './operands';
import { followBlock } from './statements';
import { restricted, type Symbolic, symbolicKey, tidied, unknown, whenAny } from './symbolic';
import { Term } from './term';
import { Variables } from './variables';

/** Deep enough for the longest chain of calls that a run allows, and shallow enough for JavaScript's stack. */
const MOST_DEPTH = 620;
/** How often each function is followed even when no work is left. */
const SURE_FOLLOWS = 2;

/** Follows a call with its own arguments. One that would cost too much, or recur, gives an unknown value. */
export function followCall(
  flow: Flow,
  closure: Closure,
  args: ReadonlyMap<string, Given>,
  via: Span,
): Symbolic {
  const { node, defaults } = closure;
  const values = node.parameters.map((parameter, index) => {
    const given = args.get(parameter.name.name);
    if (given && parameter.hint)
      flow.foundHinted(given.at, parameter.hint, code(parameter.name.name), given.value);
    return given?.value ?? flow.narrowed(defaults[index] ?? []);
  });
  const term = closure.term.derive(values.map(symbolicKey).join());
  const isAffordable = flow.workLeft > 0 || (flow.timesFollowed.get(node) ?? 0) < SURE_FOLLOWS;
  if (!isAffordable || flow.depth > MOST_DEPTH || flow.underWay.has(node)) return unknown(term);
  return follow(flow, closure, values, term, via, flow.activation.isMadeUp);
}

/** Follows a function that no call reaches, or (`isMadeUp`) the parts of it that none does. */
export function followAlone(flow: Flow, closure: Closure, isMadeUp: boolean): void {
  const values = closure.node.parameters.map((parameter, index) =>
    isMadeUp || isPlaceholder(parameter) ? flow.unknown() : (closure.defaults[index] ?? flow.unknown()),
  );
  flow.path = isMadeUp || closure.path;
  follow(flow, closure, values, new Term(flow.ledger), undefined, isMadeUp);
}

/** A default that is written out only because sneq demands one says nothing about the argument. */
function isPlaceholder({ defaultValue }: Parameter): boolean {
  return !['name', 'index', 'call'].includes(defaultValue?.kind ?? '');
}

function follow(
  flow: Flow,
  closure: Closure,
  values: readonly Symbolic[],
  term: Term,
  via: Span | undefined,
  isMadeUp: boolean,
): Symbolic {
  const { node } = closure;
  const activation = new Activation(new Variables(flow.unset), closure, term, via, isMadeUp);
  const before = { path: flow.path, activation: flow.activation, raises: flow.raises };
  if (!isMadeUp) flow.followed.add(node);
  flow.timesFollowed.set(node, (flow.timesFollowed.get(node) ?? 0) + 1);
  flow.underWay.add(node);
  flow.activation = activation;
  node.parameters.forEach(({ name }, index) => writeName(flow, name, values[index] ?? flow.unknown()));
  followBlock(flow, node.body);
  flow.foundFallingOff(node.name);
  const results = [...activation.returns, ...restricted(flow.unknown(), flow.path)];
  flow.path = flow.raises === before.raises ? before.path : whenAny(results);
  flow.activation = before.activation;
  flow.underWay.delete(node);
  return flow.narrowed(tidied(results));
}
