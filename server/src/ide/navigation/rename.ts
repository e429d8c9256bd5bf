import type { Binding } from '../../checker/names';
import { resolve, type ResolvedScript } from '../../checker/resolved-script';
import { BUILTINS } from '../../platform/builtins';
import type { Name } from '../../syntax/ast';
import { PYTHON_STATEMENTS } from '../../syntax/keywords';
import { parse } from '../../syntax/parse';
import { KEYWORDS, setOf } from '../../syntax/tokens';
import { abridged, code } from '../../text/phrases';
import { applyEdits, type Span, type TextEdit, textOf } from '../../text/span';
import { ZERO_WIDTH } from '../../text/unseen';
import { kindLabel } from '../script-kind';
import { functionTaking, occurrencesAt, subjectAt } from './references';
import { parameterFault } from './rename-parameter';

export interface Refusal {
  readonly reason: string;
}

interface Renamable {
  readonly name: Name;
  readonly binding: Binding;
}

const NAME = /^[_\p{XID_Start}]\p{XID_Continue}*$/u;
const OTHER_PYTHON_WORDS = setOf('as async await lambda yield');

/** The name at the offset, if there is one, or why no new name could replace it. */
export function prepareRename(resolved: ResolvedScript, offset: number): Renamable | Refusal | undefined {
  const subject = subjectAt(resolved, offset);
  if (!subject) return undefined;
  const { name, bindings, call } = subject;
  const [binding] = bindings;
  if (!binding) {
    const what = call ? "a parameter of one of this script's functions" : 'a name that this script sets';
    return { reason: `${code(name.name)} is not ${what}, so it cannot be renamed.` };
  }
  const reason = oldNameFault(resolved, binding) ?? parameterFault(resolved, binding, name.name);
  return reason === undefined ? { name, binding } : { reason };
}

/** The edits leave what the script does as it was. */
export function rename(
  resolved: ResolvedScript,
  offset: number,
  newName: string,
): TextEdit[] | Refusal | undefined {
  const prepared = prepareRename(resolved, offset);
  if (!prepared || 'reason' in prepared) return prepared;
  const { binding } = prepared;
  if (newName === binding.name) return [];
  const edits = occurrencesAt(resolved, offset).map(({ start, end }) => ({ start, end, text: newName }));
  const reason =
    newNameFault(resolved, binding, newName) ??
    parameterFault(resolved, binding, newName) ??
    unreadableFault(resolved, binding.name, edits) ??
    meaningFault(resolved, edits, newName);
  return reason === undefined ? edits : { reason };
}

function oldNameFault(resolved: ResolvedScript, binding: Binding): string | undefined {
  const { name, scope } = binding;
  const isLibrary =
    resolved.libraries.roots.has(name) &&
    (!scope ||
      resolved.nodes
        .all('attribute')
        .some(({ target }) => target.kind === 'name' && resolved.names.of(target) === binding));
  if (isLibrary) return `${code(name)} is one of QReserve's libraries, so it cannot be renamed.`;
  // Any other variable means the built-in or the context variable of its name until it is set.
  const isAlwaysSet = functionTaking(binding) !== undefined || (scope?.node && scope.node.kind !== 'def');
  if (isAlwaysSet) return undefined;
  if (BUILTINS.has(name)) return `${code(name)} is a built-in function, so it cannot be renamed.`;
  if (resolved.context.has(name) && !scope?.owner)
    return `QReserve gives the script ${code(name)} under that name, so it cannot be renamed. To use another name, add a line such as ${code(`new_name = ${name}`)}.`;
  return scope ? undefined : `This script never sets ${code(name)}, so it cannot be renamed.`;
}

function newNameFault(
  { libraries, context }: ResolvedScript,
  { scope }: Binding,
  name: string,
): string | undefined {
  if (!NAME.test(name) || ZERO_WIDTH.test(name))
    return `${name.trim() ? `${code(abridged(name, 40))} cannot be a name.` : 'The new name is empty.'} Use letters, digits and \`_\`, and start with a letter, as in \`total_hours\`.`;
  const taken = (what: string): string => `${code(name)} is ${what}. Choose another name.`;
  if (KEYWORDS.has(name)) return taken('a keyword of sneq');
  if (PYTHON_STATEMENTS.has(name) || OTHER_PYTHON_WORDS.has(name))
    return taken('a keyword of Python, which QReserve may refuse as a name');
  if (BUILTINS.has(name)) return taken('a built-in function');
  if (libraries.roots.has(name)) return taken("one of QReserve's libraries");
  return context.has(name) && !scope?.owner ? taken('a variable that QReserve gives the script') : undefined;
}

/** A use of the name in text that could not be parsed would be left behind. */
function unreadableFault(
  { script, nodes, lines }: ResolvedScript,
  name: string,
  edits: readonly Span[],
): string | undefined {
  const headers = nodes
    .all('unsupported-statement')
    .filter(({ construct }) => construct === 'unreadable')
    .map(({ start, end, body }) => ({ start, end: body[0]?.start ?? end }));
  const known = new Set([...edits, ...nodes.all('name')].map(({ start }) => start));
  for (const span of [...headers, ...nodes.all('missing')]) {
    for (const { 0: word, index } of textOf(script.text, span).matchAll(
      /'.*?'|".*?"|#[^\r\n]*|\p{XID_Continue}+/gu,
    )) {
      if (word === name && !known.has(span.start + index))
        return `Line ${lines.lineAt(span.start + index)} has ${code(name)} in it, but cannot be read. Mend that line first.`;
    }
  }
  return undefined;
}

/** Reads the renamed script afresh: each name must mean what it did, and the kind must stay. */
function meaningFault(
  before: ResolvedScript,
  edits: readonly TextEdit[],
  newName: string,
): string | undefined {
  const after = resolve(parse(applyEdits(before.script.text, edits)), {
    kind: before.kindSource === 'content' ? undefined : before.kind,
  });
  const [oldNames, newNames] = [before.nodes.all('name'), after.nodes.all('name')];
  const misread = `${code(newName)} would be read as something other than a name here. Choose another name.`;
  if (oldNames.length !== newNames.length) return misread;

  const renamed = new Set(edits.map(({ start }) => start));
  const pairs = oldNames.map((name, index) => ({ name, now: after.names.of(newNames[index] ?? name) }));
  const targets = new Set(pairs.filter(({ name }) => renamed.has(name.start)).map(({ now }) => now));
  const clash = pairs.find(({ name, now }) => !renamed.has(name.start) && targets.has(now));
  if (clash)
    return `${code(newName)} is already used on line ${before.lines.lineAt(clash.name.start)}, and the two would be mixed up. Choose another name.`;
  if (after.script.problems.length > before.script.problems.length) return misread;

  if (kindLabel(after) === kindLabel(before)) return undefined;
  return `With ${code(newName)}, this script's kind would change from ${code(kindLabel(before))} to ${code(kindLabel(after))}. Choose another name.`;
}
