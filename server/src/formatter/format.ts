import type { Node, Script } from '../syntax/ast';
import { doubtfulIndentation } from '../syntax/indentation';
import { parse } from '../syntax/parse';
import { walk, withoutParentheses } from '../syntax/walk';
import { Lines } from '../text/lines';
import { type Span, textOf } from '../text/span';
import { layOut, linesWithIgnore, type Style } from './layout';

export type { Style };

/** Why a script is left as it is. */
export interface Obstacle extends Span {
  readonly message: string;
}

export type Formatted =
  { readonly text: string; readonly obstacle?: never } | { readonly obstacle: Obstacle };

const NOT_SNEQ = 'This is Python that sneq does not have; `sneq check` says what to write instead.';
const UNSAFE = 'Formatting would change what this script means, which is a bug in sneq.';

export function format(script: Script, style: Style): Formatted {
  const obstacle = obstacleIn(script);
  if (obstacle) return { obstacle };
  const mark = script.text.startsWith('\ufeff') ? '\ufeff' : '';
  const text = mark + layOut(script, style);
  if (text === script.text) return { text };
  // A user's file is about to be replaced, so nothing is taken on trust.
  const result = parse(text);
  return !obstacleIn(result) && meaningOf(result) === meaningOf(script)
    ? { text }
    : { obstacle: { start: 0, end: 0, message: UNSAFE } };
}

function obstacleIn(script: Script): Obstacle | undefined {
  const { problems, body } = script;
  let obstacle: Obstacle | undefined =
    problems.find(({ code }) => code === 'syntax-error') ?? doubtfulIndentation(script);
  walk(body, (node) => {
    let foreign: Span | undefined;
    if (node.kind === 'unsupported') foreign = node;
    else if (node.kind === 'unsupported-statement') foreign = node.mark;
    else if (node.kind === 'def') foreign = node.parameters.find(({ starred }) => starred);
    else if ('extraClauses' in node) foreign = node.extraClauses[0];
    obstacle ??= foreign && { start: foreign.start, end: foreign.end, message: NOT_SNEQ };
  });
  return obstacle;
}

/** The tree without places and parentheses, the comments, and what they silence: all that a check depends on. */
function meaningOf(script: Script): string {
  const { body, comments, text } = script;
  const tree = JSON.stringify(body, (key, value: Node | null) => {
    if (key === 'start' || key === 'end' || key === 'headerEnd') return undefined;
    return value?.kind === 'group' ? withoutParentheses(value) : value;
  });
  return [
    tree,
    silencedNodes(script).join(),
    ...comments.map((comment) => textOf(text, comment).trimEnd()),
  ].join('\n');
}

/** For each node, which of the `# sneq: ignore` comments is on its first line. */
function silencedNodes(script: Script): (number | undefined)[] {
  const lines = new Lines(script.text);
  const order = new Map([...linesWithIgnore(script, lines)].map((line, index) => [line, index]));
  const found: (number | undefined)[] = [];
  if (order.size === 0) return found;
  walk(script.body, (node) => {
    if (node.kind !== 'group') found.push(order.get(lines.lineAt(node.start)));
  });
  return found;
}
