import { isFunction, type Binding } from '../../checker/names';
import type { ResolvedScript } from '../../checker/resolved-script';
import { BUILTINS } from '../../platform/builtins';
import type { Name } from '../../syntax/ast';
import { type Span, textOf } from '../../text/span';
import { functionTaking, keywordsOf } from './references';

export type Role =
  | 'context'
  | 'library'
  | 'library-function'
  | 'builtin'
  | 'exception'
  | 'function'
  | 'parameter'
  | 'keyword'
  | 'variable';

export interface NameRole extends Span {
  readonly role: Role;
  /** Whether this is the name in a `def`, or one of its parameters. */
  readonly declares: boolean;
}

/** What each name in the script is, in source order. A name that means nothing is left out. */
export function nameRoles(resolved: ResolvedScript): NameRole[] {
  const { script, names, nodes, libraries } = resolved;
  const roles = new Map<Name, Role | undefined>();
  for (const binding of names.bindings) {
    const role = roleOf(resolved, binding);
    for (const { name } of [...binding.writes, ...binding.reads]) roles.set(name, role);
  }
  for (const { name } of keywordsOf(resolved)) roles.set(name, 'keyword');
  const called = new Set(nodes.all('call').map(({ callee }) => callee));
  for (const node of nodes.all('attribute')) {
    const dotted = libraries.nameOf(node);
    if (dotted === undefined) continue;
    roles.set(
      node.member,
      called.has(node) || libraries.functions.has(dotted) ? 'library-function' : 'library',
    );
    // Before a dot, a library's name means the library even where a variable has taken it.
    if (node.target.kind === 'name') roles.set(node.target, 'library');
  }
  const declared = new Set(
    nodes.all('def').flatMap((def) => [def.name, ...def.parameters.map(({ name }) => name)]),
  );
  return [...roles]
    .flatMap(([name, role]) =>
      role && name.name !== '' && textOf(script.text, name) === name.name
        ? [{ start: name.start, end: name.end, role, declares: declared.has(name) }]
        : [],
    )
    .sort((a, b) => a.start - b.start);
}

function roleOf({ context, libraries }: ResolvedScript, binding: Binding): Role | undefined {
  const { name, scope } = binding;
  if (functionTaking(binding)) return 'parameter';
  if (isFunction(binding)) return 'function';
  if (context.has(name) && !scope?.node) return 'context';
  if (scope) return 'variable';
  if (BUILTINS.has(name)) return name === 'Exception' ? 'exception' : 'builtin';
  return libraries.roots.has(name) ? 'library' : undefined;
}
