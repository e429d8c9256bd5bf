// The variables that a place in a script can see.
import type { CheckedScript } from '../../checker/check';
import type { Binding, Scope, Write } from '../../checker/names';
import { type ContextVariable, KIND_NAMES, KINDS } from '../../platform/kinds';
import type { Node } from '../../syntax/ast';
import { dottedName } from '../../syntax/walk';
import { touches } from '../../text/span';
import { type Cursor, PLACEHOLDER } from './cursor';

/** The innermost scope. A default belongs to the scope around its function, as does a comprehension's list. */
export function scopeAt({ checked: { names }, path }: Cursor): Scope {
  const scopes = path.map((node, index) => {
    const child = path[index + 1];
    if (node.kind === 'def') return child && child.start >= node.headerEnd && names.scopes.get(node);
    const isComprehension = node.kind === 'list-comprehension' || node.kind === 'dict-comprehension';
    return isComprehension && child !== node.iterable && names.scopes.get(node);
  });
  return scopes.findLast(Boolean) || names.script;
}

/** The script's own names that may have a value here, each with the latest place that sets it. */
export function visibleWrites(cursor: Cursor, innermost: Scope): Write[] {
  const bindings: Binding[] = [];
  let scope: Scope | undefined = innermost;
  for (; scope && scope.owner === innermost.owner; scope = scope.parent)
    bindings.push(...scope.bindings.values());
  const loop = cursor.path.find((node) => node.kind === 'for' && cursor.start >= node.headerEnd);
  const isDone = ({ name, node, role }: Write): boolean => {
    if (role === 'parameter' || node.kind.endsWith('comprehension')) return true;
    if (node.kind === 'for') return node.headerEnd <= cursor.start;
    // An earlier pass of a loop has been through all of it.
    return !touches(node, cursor.start) && name.start < (loop?.end ?? cursor.start);
  };
  return bindings
    .filter(({ name }) => name !== '' && name !== '_' && !name.includes(PLACEHOLDER))
    .flatMap(({ writes }) => writes.findLast(isDone) ?? []);
}

/** `typed` is the script as it stands. While nothing shows its kind, any context variable would settle it. */
export function visibleContext(typed: CheckedScript, { path }: Cursor): [string, ContextVariable][] {
  if (typed.kind === 'plain' && typed.kindSource === 'content')
    return KIND_NAMES.flatMap((kind) => [...KINDS[kind].context]);
  const ruledOut = path.flatMap((node, index) => sourcesRuledOut(node, path[index + 1]));
  return [...typed.context].filter(([, { source }]) => !source || !ruledOut.includes(source));
}

/** The invoice sources that cannot reach `child`, where `node` is an `if` on `invoice_item_source`. */
function sourcesRuledOut(node: Node, child: Node | undefined): string[] {
  if (node.kind !== 'if' || !child) return [];
  return node.branches.flatMap(({ condition, headerEnd, end }) => {
    if (child.start < headerEnd || condition.kind !== 'comparison') return [];
    const { left, operator, right } = condition;
    if (dottedName(left) !== 'invoice_item_source' || right.kind !== 'string') return [];
    if (operator.text !== '==' && operator.text !== '!=') return [];
    const isEqual = (operator.text === '==') === child.start < end;
    return ['reservation', 'actualusage'].filter((source) => (source === right.value) !== isEqual);
  });
}
