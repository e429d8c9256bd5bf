import type { ResolvedScript } from '../../checker/resolved-script';
import type { Node } from '../../syntax/ast';
import { clausesOf, walk } from '../../syntax/walk';
import type { Span } from '../../text/span';

/** Whole lines, counted from 1. The first stays visible. */
export interface Fold {
  readonly first: number;
  readonly last: number;
  readonly isComment: boolean;
}

/** Blocks, brackets, long strings and runs of comments, in order. Of those that start on one line, the longest. */
export function folds(resolved: ResolvedScript): Fold[] {
  const { script, lines } = resolved;
  const byFirst = new Map(commentRuns(resolved).map((fold) => [fold.first, fold]));
  const add = ({ start, end }: Span, isBlock: boolean): void => {
    const first = lines.lineAt(start);
    let last = lines.lineAt(end);
    if (last === first) return;
    // A closing bracket that starts its line stays in view.
    if (!isBlock && /^\s*[)\]}]*$/.test(script.text.slice(lines.startOf(last), end))) last--;
    if (last > (byFirst.get(first)?.last ?? first)) byFirst.set(first, { first, last, isComment: false });
  };
  walk(script.body, (node) => {
    for (const clause of clausesOf(node)) if (node.kind === 'if' || clause.body.length > 0) add(clause, true);
    const inside = bracketsOf(node);
    if (inside) add(inside, false);
  });
  return [...byFirst.values()].filter(({ first, last }) => last > first).sort((a, b) => a.first - b.first);
}

function bracketsOf(node: Node): Span | undefined {
  switch (node.kind) {
    case 'call':
      return { start: node.inside.start, end: node.end };
    case 'list':
    case 'dict':
    case 'list-comprehension':
    case 'dict-comprehension':
    case 'group':
    case 'string':
      return node;
    default:
      return undefined;
  }
}

function commentRuns({ script, lines }: ResolvedScript): Fold[] {
  const runs: { first: number; last: number; isComment: true }[] = [];
  for (const { start } of script.comments) {
    const line = lines.lineAt(start);
    if (script.text.slice(lines.startOf(line), start).trim() !== '') continue;
    const run = runs.at(-1);
    if (run?.last === line - 1) run.last = line;
    else runs.push({ first: line, last: line, isComment: true });
  }
  return runs;
}
