// Descriptions of what the script itself defines. Its text appears only inside code blocks.
import type { CheckedScript } from '../../checker/check';
import { typeText } from '../../checker/types/type-text';
import { union } from '../../checker/types/union';
import type { Def, Parameter } from '../../syntax/ast';
import { abridged } from '../../text/phrases';
import { textOf } from '../../text/span';
import { resultsOf } from '../lookup/callee';
import { commentLinesAbove } from '../lookup/comments';
import { sneqBlock } from './markdown';

const LONGEST_DEFAULT = 40;

/** The heading of a function, under the comment that stands above it. */
export function describeDef(checked: CheckedScript, def: Def): string {
  const parameters = def.parameters.map((parameter) => parameterText(checked, parameter));
  const heading = `def ${def.name.name}(${parameters.join(', ')})${resultText(checked, def)}`;
  return sneqBlock([...commentAbove(checked, def), heading].join('\n'));
}

export function describeParameter(checked: CheckedScript, parameter: Parameter): string {
  return sneqBlock(parameterText(checked, parameter));
}

/** `hours: dec = 0` */
export function parameterText(checked: CheckedScript, { name, hint, defaultValue }: Parameter): string {
  const { text } = checked.script;
  const type = hint ? abridged(textOf(text, hint), Infinity) : typeText(checked.typeOf(name));
  const head = type === 'unknown' ? name.name : `${name.name}: ${type}`;
  if (!defaultValue) return head;
  return `${head}${type === 'unknown' ? '=' : ' = '}${abridged(textOf(text, defaultValue), LONGEST_DEFAULT)}`;
}

/** ` -> dec`, or nothing where the result is not known. */
export function resultText(checked: CheckedScript, def: Def): string {
  const type = def.resultHint
    ? abridged(textOf(checked.script.text, def.resultHint), Infinity)
    : typeText(union(resultsOf(def).map((value) => checked.typeOf(value))));
  return type === 'unknown' ? '' : ` -> ${type}`;
}

/** The comment lines directly above a function, each with its `#`. */
export function commentAbove(checked: CheckedScript, def: Def): string[] {
  return commentLinesAbove(checked, def).flatMap(({ text, isDirective }) => (isDirective ? [] : text));
}
