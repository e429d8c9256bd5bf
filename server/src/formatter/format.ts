import type { Node, Script } from '../syntax/ast';
import { parse } from '../syntax/parse';
import { walk, withoutParentheses } from '../syntax/walk';
import { type Span, textOf } from '../text/span';
import { layOut, type Style } from './layout';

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

function obstacleIn({ problems, body }: Script): Obstacle | undefined {
  let obstacle: Obstacle | undefined = problems.find(({ code }) => code === 'syntax-error');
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

/** The tree without places and parentheses, and the comments. */
function meaningOf({ body, comments, text }: Script): string {
  const tree = JSON.stringify(body, (key, value: Node | null) => {
    if (key === 'start' || key === 'end' || key === 'headerEnd') return undefined;
    return value?.kind === 'group' ? withoutParentheses(value) : value;
  });
  return [tree, ...comments.map((comment) => textOf(text, comment).trimEnd())].join('\n');
}
