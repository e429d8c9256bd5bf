import { wrongTypeMessage } from '../../platform/conformance';
import { admitsType } from '../../platform/shape';
import type { Call } from '../../syntax/ast';
import { code } from '../../text/phrases';
import type { Span } from '../../text/span';
import { isDeliberate } from '../types/conformance';
import type { Callee } from '../types/type';
import { notCallableFault } from '../wording';
import { builtinResult } from './builtin-results';
import type { Flow } from './flow';
import { followCall } from './functions';
import { libraryResult } from './library-results';
import { type Given, usable, warnOfTypes } from './operands';
import { mapVariants, type Symbolic, symbolicKey, typeOf, unknown, type Variant } from './symbolic';

export function call(flow: Flow, node: Call, callee: Symbolic, values: readonly Symbolic[]): Symbolic {
  const given = { at: node.callee, value: callee };
  const targets = usable(flow, given, (kind) => kind === 'function', notCallableFault);
  const [only] = targets;
  if (!only) return flow.unknown();
  if (targets.length > 1)
    return mapVariants(targets, (target) =>
      flow.assuming(target.when, () => callTarget(flow, node, target, values, false)),
    );
  return callTarget(flow, node, only, values, true);
}

/** Calls a function that was passed to a built-in. */
export function callBack(
  flow: Flow,
  functions: Symbolic,
  args: ReadonlyMap<string, Given>,
  via: Span,
): Symbolic {
  return mapVariants(functions, ({ atom, when }) => {
    const closure = atom.kind === 'function' && atom.callee && flow.closures.get(atom.callee);
    if (!closure) return flow.unknown();
    const parameters = closure.node.parameters.map(({ name }) => name.name);
    const takesAll = [...args.keys()].every((name) => name.startsWith('idx') || parameters.includes(name));
    return takesAll ? flow.assuming(when, () => followCall(flow, closure, args, via)) : flow.unknown();
  });
}

export function parameterNames(callee: Callee): string[] {
  return callee.kind === 'def'
    ? callee.node.parameters.map(({ name }) => name.name)
    : [...callee.signature.parameters.keys()];
}

function callTarget(
  flow: Flow,
  node: Call,
  { atom, term }: Variant,
  values: readonly Symbolic[],
  isSure: boolean,
): Symbolic {
  const callee = atom.kind === 'function' ? atom.callee : undefined;
  if (!callee) {
    const keys = node.arguments.map(({ keyword }, at) => `${keyword?.name}=${symbolicKey(values[at] ?? [])}`);
    return unknown(term.derive(keys.join()));
  }
  if (isSure) flow.found('call', node, { node, callee, types: values.map(typeOf) });
  const parameters = parameterNames(callee);
  // An argument given by position has its own error. It is taken for what it would be in Python.
  const args = new Map(
    node.arguments.map(({ keyword, value }, index) => [
      keyword?.name ?? parameters[index] ?? '',
      { at: value, value: values[index] ?? [] },
    ]),
  );
  const isMiscalled =
    node.arguments.some(({ value }) => value.kind === 'unsupported' && value.construct === 'star') ||
    [...args.keys()].some((name) => !parameters.includes(name));
  if (callee.kind === 'def') {
    const closure = flow.closures.get(callee);
    return closure && !isMiscalled ? followCall(flow, closure, args, node) : flow.unknown();
  }
  for (const [name, argument] of args) {
    const { shape, optional } = callee.signature.parameters.get(name) ?? {};
    if (!shape || optional) continue;
    const fitting = usable(flow, argument, (kind) => admitsType(shape, kind));
    if (fitting.length === 0) return flow.crashed();
    // A wrong value that is written out is an `invalid-argument`.
    const strays = argument.value.filter(
      (each) => !fitting.includes(each) && !isDeliberate(each.atom, shape),
    );
    warnOfTypes(flow, argument.at, strays, (stray) =>
      wrongTypeMessage(`The ${code(name)} of ${code(callee.name)}`, shape, stray.phrase),
    );
    args.set(name, { at: argument.at, value: flow.narrowed(fitting) });
  }
  return callee.kind === 'builtin'
    ? builtinResult(flow, node, callee.signature, args)
    : libraryResult(flow, node, callee.signature, args);
}
