import type { Binding } from '../../checker/names';
import type { ResolvedScript } from '../../checker/resolved-script';
import { type Builtin, BUILTINS, POSITION_KEYWORDS } from '../../platform/builtins';
import type { Call, Def } from '../../syntax/ast';
import { code } from '../../text/phrases';
import { callbackOf, CallGraph } from './call-graph';
import { functionTaking, keywordsOf } from './references';

/** Why the calls of a parameter's function forbid it to give up, or to take, this name. */
export function parameterFault(resolved: ResolvedScript, binding: Binding, name: string): string | undefined {
  const def = functionTaking(binding);
  if (!def) return undefined;
  const graph = new CallGraph(resolved);
  const isNew = name !== binding.name;
  const owner = code(def.name.name);
  const lineOf = ({ start }: Call | Def): number => resolved.lines.lineAt(start);

  for (const call of resolved.nodes.all('call')) {
    const callback = callbackOf(call);
    if (!callback || !graph.functionsOf(callback).has(def)) continue;
    const builtin = possibleBuiltins(resolved, call).find((each) => keywordsPassedBy(each).includes(name));
    if (builtin)
      return `${code(builtin.name)} on line ${lineOf(call)} passes ${code(`${name}=`)} to ${owner}, so ${isNew ? 'that name is taken. Choose another name' : 'this parameter must keep its name'}.`;
  }

  // A parameter of that name is a clash, which has its own message.
  if (isNew && def.parameters.some((each) => each.name.name === name)) return undefined;
  for (const { name: keyword, call } of keywordsOf(resolved)) {
    if (keyword.name !== name) continue;
    const functions = graph.functionsOf(call.callee);
    if (!functions.has(def)) continue;
    if (isNew)
      return `The call on line ${lineOf(call)} already passes ${code(`${name}=`)} to ${owner}. Choose another name.`;
    const other = [...functions].find((each) => each !== def);
    if (!other && !graph.mayBeLibrary(call.callee)) continue;
    const rival = other ? `${code(other.name.name)} (line ${lineOf(other)})` : 'a library function';
    return `The call on line ${lineOf(call)} may reach ${rival} as well as ${owner} (line ${lineOf(def)}), so its ${code(`${name}=`)} cannot change for only one of them.`;
  }
  return undefined;
}

/** A variable may hold any built-in. */
function possibleBuiltins({ names }: ResolvedScript, { callee }: Call): Builtin[] {
  const all = [...BUILTINS.values()];
  const isDirect = callee.kind === 'name' && !names.of(callee).scope;
  return isDirect ? all.filter(({ name }) => name === callee.name) : all;
}

function keywordsPassedBy({ name, callback = [] }: Builtin): readonly string[] {
  return name === 'reduce' ? [...callback, ...POSITION_KEYWORDS] : callback;
}
