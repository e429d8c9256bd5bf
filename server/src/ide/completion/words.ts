// Names, library members, arguments and keywords: everything that is written without quotes.
import type { CheckedScript } from '../../checker/check';
import { rootOf } from '../../checker/libraries';
import type { Write } from '../../checker/names';
import type { Callee } from '../../checker/types/type';
import { typeText } from '../../checker/types/type-text';
import { BUILTINS } from '../../platform/builtins';
import { KINDS } from '../../platform/kinds';
import type { Signature } from '../../platform/library';
import { optionsOf, shapeText } from '../../platform/shape';
import type { Call, Node } from '../../syntax/ast';
import { dottedName } from '../../syntax/walk';
import { touches } from '../../text/span';
import { TYPE_NAMES } from '../../values/value';
import { describeDef, describeParameter } from '../descriptions/own-names';
import {
  describeBuiltin,
  describeField,
  describeLibrary,
  describeLibraryFunction,
} from '../descriptions/provided';
import { argumentNamed, calleeOf } from '../lookup/callee';
import { expectedShape } from '../lookup/expected-shape';
import { type Cursor, trailing } from './cursor';
import type { Completion, Text } from './item';
import { scopeAt, visibleContext, visibleWrites } from './variables';

type Word = Text & Partial<Pick<Completion, 'text' | 'snippet'>>;

// Only what QReserve documents.
const STATEMENT_WORDS = ['return', 'if', 'else', 'for', 'def'];
const VALUE_WORDS = ['True', 'False', 'None', 'not'];
const OPERATOR_WORDS = ['and', 'or', 'in', 'has'];
const BEFORE_A_VALUE = new Set([...STATEMENT_WORDS, ...OPERATOR_WORDS, 'not', 'elif', 'is']);
const HINTS = TYPE_NAMES.map((label): Word => ({ label: label === 'none' ? 'None' : label, kind: 'type' }));

/** What alone can stand at the cursor, or `undefined` where any value can. */
export function particularWords(cursor: Cursor): Completion[] | undefined {
  return particular(cursor)?.map((word) => placed(cursor, word));
}

export function valueWords(typed: CheckedScript, cursor: Cursor): Completion[] {
  const { checked, path } = cursor;
  const scope = scopeAt(cursor);
  const context = scope.owner ? [] : visibleContext(typed, cursor);
  const startsStatement = path.at(-2)?.kind === 'expression' || path.length === 0;
  const words: Word[] = [
    ...visibleWrites(cursor, scope).map((write) => ownName(checked, write)),
    ...context.map(([label, field]): Word => {
      const markdown = describeField(label, field, 'variable');
      return { label, kind: 'variable', detail: shapeText(field.shape), markdown };
    }),
    ...members(checked, ''),
    ...[...BUILTINS.values()]
      .filter(({ name }) => name !== 'Exception' || KINDS[checked.kind].raises)
      .map((builtin) => providedFunction(builtin.name, builtin, describeBuiltin(builtin), [])),
    ...keywords([...(startsStatement ? STATEMENT_WORDS : []), ...VALUE_WORDS]),
  ];
  const isPassed = optionsOf(expectedShape(checked, path)).some(({ kind }) => kind === 'function');
  return words.map((word) => placed(cursor, isPassed ? { ...word, snippet: undefined } : word));
}

function placed({ start, end, after }: Cursor, word: Word): Completion {
  return { text: word.label, ...word, start, end, snippet: after.startsWith('(') ? undefined : word.snippet };
}

function particular(cursor: Cursor): Word[] | undefined {
  const { checked, path, before } = cursor;
  const [node, parent] = [path.at(-1), path.at(-2)];
  if (node?.kind === 'attribute') {
    const owner = dottedName(node.target);
    return owner === undefined ? [] : members(checked, `${owner}.`);
  }
  if (before.endsWith('.')) return [];
  if (node && isInHint(node, cursor.start)) return HINTS;
  if (followsValue(before)) return keywords([...OPERATOR_WORDS, ...(/[[{]/.test(before) ? ['for'] : [])]);
  if (node?.kind === 'call') return argumentsLeft(cursor, node);
  if (node?.kind !== 'name') return undefined;
  const isNew = checked.names
    .find(node)
    ?.writes.some(({ name, role }) => name === node && role !== 'variable');
  if (isNew) return [];
  if (parent?.kind !== 'call') return undefined;
  const isBare = parent.arguments.some(({ keyword, value }) => !keyword && value === node);
  return isBare ? argumentsLeft(cursor, parent) : undefined;
}

function isInHint(node: Node, offset: number): boolean {
  if (node.kind === 'assignment') return node.hint !== undefined && touches(node.hint, offset);
  const hints = node.kind === 'def' ? [node.resultHint, ...node.parameters.map(({ hint }) => hint)] : [];
  return hints.some((hint) => hint && touches(hint, offset));
}

function followsValue(before: string): boolean {
  const trimmed = before.trimEnd();
  const word = trailing(trimmed, /\w/);
  return word === '' ? /[)\]}'"]$/.test(trimmed) : !BEFORE_A_VALUE.has(word);
}

function keywords(labels: readonly string[]): Word[] {
  return labels.map((label) => ({ label, kind: 'keyword' }));
}

function ownName(checked: CheckedScript, { name, node, role }: Write): Word {
  const label = name.name;
  if (role !== 'function' || node.kind !== 'def')
    return { label, kind: 'variable', detail: typeText(checked.typeOf(name)) };
  const snippet = `${label}(${node.parameters.length > 0 ? '$1' : ''})`;
  return { label, kind: 'function', markdown: describeDef(checked, node), snippet };
}

/** The next part of each library function whose name starts with the prefix. */
function members({ libraries, kind }: CheckedScript, prefix: string): Word[] {
  return [...libraries.functions.values()]
    .filter(({ name }) => name.startsWith(prefix) && !KINDS[kind].lacksLibraries.includes(rootOf(name)))
    .map((signature): Word => {
      const label = rootOf(signature.name.slice(prefix.length));
      const name = prefix + label;
      if (name !== signature.name)
        return { label, kind: 'library', markdown: describeLibrary(name, libraries.under(name)) };
      const needed = [...signature.parameters].flatMap(([keyword, { optional }]) =>
        optional ? [] : keyword,
      );
      return providedFunction(label, signature, describeLibraryFunction(signature), needed);
    });
}

function providedFunction(
  label: string,
  signature: Signature,
  markdown: string,
  needed: readonly string[],
): Word {
  const filled = needed.map((keyword, index) => `${keyword}=$${index + 1}`).join(', ');
  const snippet = `${label}(${filled || (signature.parameters.size > 0 ? '$1' : '')})`;
  return { label, kind: 'function', detail: shapeText(signature.returns), markdown, snippet };
}

/** `undefined` for a function that takes values by position, or is not known. */
function argumentsLeft({ checked, after }: Cursor, call: Call): Word[] | undefined {
  const callee = calleeOf(checked, call.callee);
  if (!callee || callee.kind === 'builtin') return undefined;
  const equals = after.trimStart().startsWith('=') ? '' : '=';
  return parametersOf(checked, callee)
    .filter(({ label }) => !argumentNamed(call, label))
    .map((word) => ({ ...word, text: word.label + equals }));
}

function parametersOf(checked: CheckedScript, callee: Callee): Word[] {
  if (callee.kind === 'def') {
    return callee.node.parameters.map((parameter) => ({
      label: parameter.name.name,
      kind: 'argument',
      markdown: describeParameter(checked, parameter),
    }));
  }
  return [...callee.signature.parameters].map(([label, field]) => {
    const markdown = describeField(label, field, 'argument');
    return { label, kind: 'argument', detail: shapeText(field.shape), markdown };
  });
}
