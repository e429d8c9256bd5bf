import type { CheckedScript } from '../../checker/check';
import type { Callee } from '../../checker/types/type';
import { BUILTINS } from '../../platform/builtins';
import type { Field } from '../../platform/shape';
import type { Argument, Call, Def, Expression } from '../../syntax/ast';
import { walk } from '../../syntax/walk';

/** The function that an expression names, where that is known. */
export function calleeOf(checked: CheckedScript, expression: Expression): Callee | undefined {
  const library = checked.libraries.functions.get(checked.libraries.nameOf(expression) ?? '');
  if (library) return { kind: 'library', name: library.name, signature: library };
  if (expression.kind === 'name') {
    const { name } = expression;
    const binding = checked.names.find(expression);
    const builtin = !binding?.scope && BUILTINS.get(name);
    if (builtin) return { kind: 'builtin', name, signature: builtin };
    const defs = binding?.writes.filter(({ role }) => role === 'function') ?? [];
    const node = (defs.findLast((write) => write.name.start <= expression.start) ?? defs[0])?.node;
    if (node?.kind === 'def') return { kind: 'def', name, node };
  }
  return checked.typeOf(expression).find((atom) => atom.kind === 'function')?.callee;
}

export function argumentNamed(call: Call, name: string): Expression | undefined {
  return call.arguments.find(({ keyword }) => keyword?.name === name)?.value;
}

/** The parameter of a built-in or library function that an argument fills. */
export function parameterFor(callee: Callee, call: Call, argument: Argument): Field | undefined {
  if (callee.kind === 'def') return undefined;
  const { parameters } = callee.signature;
  return callee.kind === 'builtin'
    ? [...parameters.values()][call.arguments.indexOf(argument)]
    : parameters.get(argument.keyword?.name ?? '');
}

/** The dict that a call reads, if it is one of `util.dicts.get` and has this path. */
export function dictReadBy(checked: CheckedScript, call: Call, path: Expression): Expression | undefined {
  const isPath =
    checked.libraries.nameOf(call.callee) === 'util.dicts.get' && argumentNamed(call, 'path') === path;
  return isPath ? argumentNamed(call, 'd') : undefined;
}

export function isDateFormat({ libraries }: CheckedScript, call: Call, value: Expression): boolean {
  return libraries.nameOf(call.callee) === 'datetime.format' && argumentNamed(call, 'fmt') === value;
}

/** What a function returns, without what the functions inside it do. */
export function resultsOf(def: Def): Expression[] {
  const results: Expression[] = [];
  let innerEnd = 0;
  walk(def.body, (node) => {
    if (node.kind === 'def') innerEnd = Math.max(innerEnd, node.end);
    if (node.kind === 'return' && node.value && node.start >= innerEnd) results.push(node.value);
  });
  return results;
}
