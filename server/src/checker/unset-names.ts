import type { Def, Name } from '../syntax/ast';
import { BUILTINS } from '../platform/builtins';
import { kindsWithVariable } from './kind-detection';
import { isFunction, lookUp } from './names';
import type { FollowedScript } from './rule';

/** A read of a name that has no value, or may have none, with the reason. Each reason is one rule's. */
export interface UnsetRead {
  readonly name: Name;
  readonly from: Def | undefined;
  readonly reason:
    | 'undefined'
    | 'too-early'
    | 'library'
    | 'outer-variable'
    | 'outer-function'
    | 'unavailable'
    | 'some-paths';
  readonly when?: string;
}

export function allUnsetReads(script: FollowedScript): UnsetRead[] {
  return [...byScope(script), ...byFlow(script)];
}

/** Those that are wrong wherever they stand. */
function byScope(analysis: FollowedScript): UnsetRead[] {
  const { names, nodes, libraries } = analysis;
  const inLibraries = nodes.all('attribute').filter((node) => libraries.nameOf(node));
  const libraryRoots = new Set(inLibraries.map(({ target }) => target));
  return names.bindings.flatMap((binding) =>
    binding.reads.flatMap(({ name, from }): UnsetRead[] => {
      if (name.name === '' || libraryRoots.has(name)) return [];
      if (!binding.scope) {
        const reason = reasonForOutsideName(analysis, name.name, from);
        return reason ? [{ name, from, reason }] : [];
      }
      if (binding.scope.owner === from || binding.writes.every(({ role }) => role === 'unsupported'))
        return [];
      return [{ name, from, reason: isFunction(binding) ? 'outer-function' : 'outer-variable' }];
    }),
  );
}

function reasonForOutsideName(
  { context, libraries }: FollowedScript,
  name: string,
  from: Def | undefined,
): UnsetRead['reason'] | undefined {
  if (BUILTINS.has(name)) return undefined;
  if (context.has(name)) return from && 'outer-variable';
  if (libraries.roots.has(name)) return 'library';
  return kindsWithVariable(name).length > 0 ? 'unavailable' : 'undefined';
}

/** Those that depend on the path taken. */
function byFlow(analysis: FollowedScript): UnsetRead[] {
  const { names, context, inference } = analysis;
  return inference.all('unset').flatMap(({ name, owner: from, always, when }): UnsetRead[] => {
    const binding = names.of(name);
    if (!from && context.has(name.name)) return [{ name, from, reason: 'unavailable' }];
    if (!binding.scope) return [];
    const isSetAbove = binding.writes.some(
      (write) => (write.role === 'variable' ? write.node.end : write.name.end) <= name.start,
    );
    if (!always || isSetAbove) return [{ name, from, reason: 'some-paths', when }];
    const isOuter = from && (context.has(name.name) || lookUp(name.name, binding.scope.parent));
    if (isOuter) return [{ name, from, reason: 'outer-variable' }];
    return [
      { name, from, reason: kindsWithVariable(name.name).length > 0 && !from ? 'unavailable' : 'too-early' },
    ];
  });
}
