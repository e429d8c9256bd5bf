// Values that are not returned, or not used.
import type { CheckedScript } from '../../checker/check';
import { isExceptionCall } from '../../checker/exceptions';
import { BUILTINS } from '../../platform/builtins';
import type { Def } from '../../syntax/ast';
import { code } from '../../text/phrases';
import { type Fix, insert, replace, type Site } from './fix';
import { endOfLine, lineEndOf, literal, marginAt, startsLine } from './layout';

export function addReturn(site: Site): Fix[] {
  const { node, checked, path } = site;
  if (node?.kind === 'return' && !node.value) {
    const value =
      usualResult(
        checked,
        path.findLast((each) => each.kind === 'def'),
      ) ?? 'None';
    return [{ title: `Return ${code(value)}`, edits: [insert(node.end, ` ${value}`)], safe: false }];
  }
  const def = checked.inference.all('falls-off').find(({ at, def }) => def && site.marks(at))?.def;
  const last = (def ?? checked.script).body.at(-1);
  if (last?.kind === 'expression') {
    return [{ title: 'Return the last value', edits: [insert(last.start, 'return ')], safe: false }];
  }
  if (last && !startsLine(checked, last)) return [];
  const assigned = last?.kind === 'assignment' && last.target.kind === 'name' ? last.target.name : undefined;
  const usual = usualResult(checked, def);
  const values = [assigned === '_' ? undefined : assigned, usual ?? 'None'].filter(
    (value) => value !== undefined,
  );
  const end = endOfLine(checked, last?.end ?? checked.script.text.length);
  const isBlank = checked.lines.positionAt(end).column === 1;
  const margin = isBlank ? '' : lineEndOf(checked) + marginAt(checked, last?.start ?? end);
  // A variable that the script sets last is seldom what QReserve wants back.
  return (usual ? values.toReversed() : values).map((value) => ({
    title: `Add ${code(`return ${value}`)} at the end`,
    edits: [insert(end, `${margin}return ${value}`)],
    safe: false,
  }));
}

/** What a script of this kind returns to let things go ahead unchanged. */
function usualResult(checked: CheckedScript, def: Def | undefined): string | undefined {
  switch (def ? undefined : checked.kind) {
    case 'reservation':
    case 'form':
    case 'workflow':
      return 'True';
    case 'invoice':
      return '{}';
    case 'approver':
      return `{${literal(checked, 'approvers')}: approvers}`;
    default:
      return undefined;
  }
}

export function returnException(site: Site): Fix[] {
  const statement = site.node && site.parentOf(site.node);
  if (statement?.kind !== 'expression' && statement?.kind !== 'assignment') return [];
  const edits = [replace({ start: statement.start, end: statement.value.start }, 'return ')];
  return [{ title: 'Return the `Exception`', edits, safe: false }];
}

export function replaceRaise(site: Site): Fix[] {
  const { node, checked, path } = site;
  if (node?.kind !== 'unsupported-statement' || node.construct !== 'raise') return [];
  const [value, cause] = node.parts;
  if (!value || cause) return [];
  const isError =
    value.kind === 'call' && value.callee.kind === 'name' && value.callee.name.endsWith('Error');
  const isException = isExceptionCall(value, checked.names);
  if (!isError && !isException && value.kind !== 'string') return [];
  const edits = [replace(node.mark, 'return')];
  if (isError) edits.push(replace(value.callee, 'Exception'));
  else if (!isException) edits.push(replace(value, `Exception(${site.text(value)})`));
  // What a function raises may be caught around any call of it.
  const isInFunction = path.some((each) => each.kind === 'def');
  const mayBeCaught = checked.nodes
    .all('unsupported-statement')
    .some((each) => each.construct === 'try' && (isInFunction || path.includes(each)));
  return [{ title: 'Write `return Exception(...)`', edits, safe: isException && !mayBeCaught }];
}

export function useResult({ path, checked }: Site): Fix[] {
  const statement = path.findLast((node) => node.kind === 'expression');
  if (!statement) return [];
  const { value } = statement;
  if (value.kind === 'comparison' && value.operator.text === '==' && value.left.kind === 'name') {
    return [{ title: 'Set the variable with `=`', edits: [replace(value.operator, '=')], safe: false }];
  }
  if (value.kind !== 'call') return [];
  // A built-in does nothing but give its result, and a last call may be meant to be returned.
  const safe =
    !(value.callee.kind === 'name' && BUILTINS.has(value.callee.name)) &&
    !checked.diagnostics.some((diagnostic) => diagnostic.code === 'missing-return') &&
    !checked.names.bindings.some(({ name, reads }) => name === '_' && reads.length > 0);
  return [{ title: 'Assign the result to `_`', edits: [insert(statement.start, '_ = ')], safe }];
}
