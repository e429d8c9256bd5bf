// Keys and listed values: everything that is written in quotes, whether or not they have been typed.
import type { Case } from '../../fixtures/case';
import { FORMAT_TOKENS } from '../../platform/libraries/format-tokens';
import { optionsOf, shapeText } from '../../platform/shape';
import type { Expression, Node } from '../../syntax/ast';
import { quoted } from '../../values/print';
import { describeField } from '../descriptions/provided';
import { dictReadBy, isDateFormat } from '../lookup/callee';
import { expectedShape, isMembership, otherSide } from '../lookup/expected-shape';
import {
  type Contents,
  contentsOf,
  contentsUnder,
  describeKey,
  fieldsOf,
  keysIn,
} from '../lookup/known-keys';
import { type Cursor, trailing } from './cursor';
import { fixtureTexts } from './fixture-texts';
import type { Completion, Text } from './item';

export function stringCompletions(cursor: Cursor, cases: readonly Case[]): Completion[] {
  const { checked, path } = cursor;
  const [node, parent] = [path.at(-1), path.at(-2)];
  if (node?.kind !== (cursor.quote ? 'string' : 'name')) return [];
  if (node.kind !== 'string' && node.kind !== 'name') return [];

  if (parent?.kind === 'call') {
    const dict = dictReadBy(checked, parent, node);
    if (dict) return pathSteps(cursor, contentsOf(checked, dict, cases));
    if (isDateFormat(checked, parent, node)) return formatTokens(cursor);
  }
  if (parent?.kind === 'index' && parent.index === node)
    return keysOf(contentsOf(checked, parent.target, cases)).map((key) => fitted(cursor, key));
  const given = keysBeside(parent, node);
  if (given) return newKeys(cursor, given);

  const tested =
    parent?.kind === 'comparison' && isMembership(parent)
      ? keysOf(contentsOf(checked, otherSide(parent, node), cases))
      : [];
  const siblings = parent?.kind === 'list' ? textsOf(parent.items, node) : [];
  return [...tested, ...listedValues(cursor), ...fixtureTexts(cursor, cases)]
    .filter(({ label }) => !siblings.includes(label))
    .map((text) => fitted(cursor, text));
}

/** Puts a text in place of the token, with whichever quotes are still needed. */
function fitted({ start, end, quote, missingQuote }: Cursor, text: Text): Completion {
  const literal = quoted(text.label);
  if (!quote) return { ...text, start, end, text: literal };
  const inside = literal.slice(1, -1);
  const mark = quote.charAt(0);
  const escaped = literal.startsWith(mark) ? inside : inside.replaceAll(mark, `\\${mark}`);
  return { ...text, start, end, text: escaped + missingQuote };
}

function keysOf(owner: Contents): Text[] {
  return keysIn(owner).map((label) => {
    const about = describeKey(owner, label);
    return { label, kind: 'key', detail: about?.type, markdown: about?.markdown };
  });
}

function pathSteps(cursor: Cursor, dict: Contents): Completion[] {
  const { text } = cursor.checked.script;
  const steps = cursor.quote ? text.slice(cursor.start, cursor.offset).split('.') : [];
  const start = cursor.quote ? cursor.offset - (steps.pop() ?? '').length : cursor.start;
  const dot = text.slice(cursor.offset, cursor.end).indexOf('.');
  const step = { ...cursor, start, end: dot < 0 ? cursor.end : cursor.offset + dot };
  return keysOf(steps.reduce(contentsUnder, dict))
    .filter(({ label }) => !label.includes('.'))
    .map((key) => fitted(step, key));
}

function formatTokens(cursor: Cursor): Completion[] {
  const { text } = cursor.checked.script;
  const [typed, rest] = [text.slice(cursor.start, cursor.offset), text.slice(cursor.offset, cursor.end)];
  if (typed.lastIndexOf('[') > typed.lastIndexOf(']')) return [];
  const start = cursor.offset - trailing(typed, /[A-Za-z]/).length;
  const letters = cursor.quote
    ? { ...cursor, start, end: cursor.offset + rest.search(/[^A-Za-z]|$/) }
    : cursor;
  return [...FORMAT_TOKENS].map(([label, { doc }]) => fitted(letters, { label, kind: 'value', detail: doc }));
}

/** The other keys of the dict in which the node is a key, if it is one. */
function keysBeside(parent: Node | undefined, node: Expression): string[] | undefined {
  // Until its first colon, a dict reads as a set.
  if (parent?.kind === 'unsupported' && parent.construct === 'set') return textsOf(parent.parts, node);
  const keys = parent?.kind === 'dict' ? parent.entries.map(({ key }) => key) : [];
  return keys.includes(node) ? textsOf(keys, node) : undefined;
}

function textsOf(nodes: readonly Expression[], except: Expression): string[] {
  return nodes.flatMap((node) => (node.kind === 'string' && node !== except ? node.value : []));
}

/** The keys that QReserve takes in this dict, those that it needs first. */
function newKeys(cursor: Cursor, given: readonly string[]): Completion[] {
  const colon = cursor.quote || cursor.after.trimStart().startsWith(':') ? '' : ': ';
  return [...fieldsOf(expectedShape(cursor.checked, cursor.path.slice(0, -1)))]
    .filter(([label]) => !given.includes(label))
    .sort(([, a], [, b]) => Number(a.optional ?? false) - Number(b.optional ?? false))
    .map(([label, field]) => {
      const markdown = describeField(label, field, 'key');
      const item = fitted(cursor, { label, kind: 'key', detail: shapeText(field.shape), markdown });
      return { ...item, text: item.text + colon };
    });
}

function listedValues({ checked, path }: Cursor): Text[] {
  return optionsOf(expectedShape(checked, path))
    .flatMap((option) => (option.kind === 'str' && option.choices) || [])
    .map((label) => ({ label, kind: 'value' }));
}
