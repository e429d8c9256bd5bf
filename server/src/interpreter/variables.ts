import { type Binding, isFunction } from '../checker/names';
import type { ResolvedScript } from '../checker/resolved-script';
import { outerVariableFault, unavailableVariableFault, undefinedNameFault } from '../checker/wording';
import type { Def, Name } from '../syntax/ast';
import { code } from '../text/phrases';
import { Crash } from '../values/crash';
import type { Value } from '../values/value';
import type { Evaluate, Frame } from './frame';
import { BUILTIN_VALUES } from './functions';

/** Where code is being compiled: in which script, and in which of its functions. */
export interface Enclosing {
  readonly resolved: ResolvedScript;
  readonly owner: Def | undefined;
}

export function compileRead(name: Name, { resolved, owner }: Enclosing): Evaluate {
  const binding = resolved.names.of(name);
  const builtin = BUILTIN_VALUES.get(name.name);
  const fromOutside = (frame: Frame): Value => {
    const value = owner ? undefined : frame.run.world.context.get(name.name);
    if (value !== undefined) return value;
    if (builtin) return builtin;
    frame.at = name;
    throw new Crash(unsetFault(binding, resolved, owner));
  };
  if (!binding.scope) return fromOutside;
  if (binding.scope.owner === owner) {
    const { slot } = binding;
    return (frame) => {
      const value = frame.slots[slot];
      return value === undefined ? fromOutside(frame) : value;
    };
  }
  // Whether QReserve lets a function see an outer function is unknown; here it does.
  return isFunction(binding) ? (frame) => outerValue(binding, frame) ?? fromOutside(frame) : fromOutside;
}

export function compileWrite(name: Name, { resolved }: Enclosing): (frame: Frame, value: Value) => void {
  const { slot } = resolved.names.of(name);
  return (frame, value) => {
    frame.slots[slot] = value;
    frame.run.recording?.note({ kind: 'set', name, value });
  };
}

function outerValue(binding: Binding, frame: Frame | undefined): Value | undefined {
  if (!frame) return undefined;
  return frame.owner === binding.scope?.owner ? frame.slots[binding.slot] : outerValue(binding, frame.outer);
}

function unsetFault(binding: Binding, resolved: ResolvedScript, owner: Def | undefined): string {
  const { name, scope } = binding;
  const isOuter = scope ? scope.owner !== owner && !isFunction(binding) : resolved.context.has(name);
  if (owner && isOuter) return outerVariableFault(name, owner);
  if (scope) return `${code(name)} is not set at this point. Give it a value on every path that leads here.`;
  return unavailableVariableFault(name, resolved) ?? undefinedNameFault(name, undefined);
}
