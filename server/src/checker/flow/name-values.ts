import { BUILTINS } from '../../platform/builtins';
import type { Expression, Name } from '../../syntax/ast';
import { code } from '../../text/phrases';
import { TYPE_NAMES } from '../../values/value';
import { type Binding, isFunction } from '../names';
import { typeOfShape } from '../types/from-shape';
import { bareAtom, textConstantOf, UNKNOWN_ATOM } from '../types/type';
import { and } from './condition';
import type { Activation, Flow } from './flow';
import { hasType, TYPE_TOPIC } from './questions';
import {
  mapVariants,
  restricted,
  someValue,
  type Symbolic,
  unknown,
  UNSET_ATOM,
  type Variant,
  variantOf,
  whenAny,
} from './symbolic';
import { worded } from './witness';

export function readName(flow: Flow, name: Name): Symbolic {
  const binding = flow.resolved.names.of(name);
  const owner = flow.activation.closure?.node;
  if (binding.scope && binding.scope.owner !== owner) return outerValue(flow, binding, name);
  const held = flow.activation.variables.get(binding);
  const value = flow.narrowed(withOutsideValue(flow, binding.scope ? held : flow.unset, name));
  if (!value.some(isUnset)) return value;
  const set = value.filter((each) => !isUnset(each));
  const when = flow.witness(whenAny(value.filter(isUnset)));
  const always = held.every(isUnset) && set.length === 0;
  if (always || when !== undefined) flow.found('unset', name, { name, owner, always, when: when ?? '' });
  return set.length > 0 ? flow.narrowed(set) : flow.crashed();
}

export function writeName(flow: Flow, name: Name, value: Symbolic, from: Expression = name): void {
  const binding = flow.resolved.names.of(name);
  const hint = flow.hints.get(binding);
  if (hint && from !== name) flow.foundHinted(from, hint, code(name.name), value);
  const setAt = ++flow.assignments;
  flow.activation.variables.set(
    binding,
    flow.activation.loop ? value.map(({ when, atom, term }) => variantOf(when, atom, term, setAt)) : value,
  );
  flow.record(name, value);
}

/** After Python's `xs.append(1)` or `d['k'] = 1`, which have their own error, nothing is known of the variable. */
export function forgetRoot(flow: Flow, changed: Expression): void {
  if (changed.kind === 'index' || changed.kind === 'attribute') return forgetRoot(flow, changed.target);
  const binding = changed.kind === 'name' ? flow.resolved.names.of(changed) : undefined;
  if (binding?.scope && binding.scope.owner === flow.activation.closure?.node)
    flow.activation.variables.set(binding, flow.unknown());
}

/** Gives an unknown value the one type that `isinstance` has left for it. */
export function withTestedType(flow: Flow, each: Variant, subject: Expression): Variant {
  if (each.atom !== UNKNOWN_ATOM || !each.term.wasAsked(TYPE_TOPIC)) return each;
  const [type, ...others] = TYPE_NAMES.filter((name) =>
    flow.isPossible(and(each.when, hasType(each.term, name, subject))),
  );
  return type && others.length === 0 ? { ...each, atom: bareAtom(type) } : each;
}

function isUnset({ atom }: Variant): boolean {
  return atom === UNSET_ATOM;
}

/** Until the script sets it, a name means the context variable or built-in of that name. */
function withOutsideValue(flow: Flow, held: Symbolic, name: Name): Symbolic {
  if (!held.some(isUnset)) return held;
  const outside = outsideValue(flow, name);
  return outside === flow.unset
    ? held
    : held.flatMap((each) => (isUnset(each) ? restricted(outside, each.when) : [each]));
}

function outsideValue(flow: Flow, name: Name): Symbolic {
  const signature = BUILTINS.get(name.name);
  if (signature)
    return flow.fresh({ kind: 'function', callee: { kind: 'builtin', name: name.name, signature } });
  const variable = flow.activation.closure ? undefined : flow.resolved.context.get(name.name);
  if (!variable) return flow.unset;
  const value = someValue(typeOfShape(variable.shape), flow.root.derive(name.name), name);
  if (!variable.source) return value;
  if (!flow.resolved.actualUsage) return variable.source === 'reservation' ? value : flow.unset;
  const source = outsideValue(
    flow,
    worded({ ...name, name: 'invoice_item_source' }, () => '`invoice_item_source`'),
  );
  return mapVariants(source, ({ atom }) => (textConstantOf(atom) === variable.source ? value : flow.unset));
}

function outerValue(flow: Flow, binding: Binding, name: Name): Symbolic {
  let holder: Activation | undefined = flow.activation;
  while (holder && holder.closure?.node !== binding.scope?.owner) holder = holder.closure?.outer;
  const held = flow.narrowed(holder?.variables.get(binding) ?? []).filter((each) => !isUnset(each));
  // Reading an outer variable has its own error. Its value still serves the editor.
  const isWanted = isFunction(binding) || flow.options.values !== undefined;
  if (isWanted && held.length > 0) return held;
  return isFunction(binding) ? unknown(flow.root.derive(`outer ${name.name}`)) : flow.crashed();
}
