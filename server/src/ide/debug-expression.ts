import type { CheckedScript } from '../checker/check';
import { pathAt } from '../syntax/walk';
import type { Span } from '../text/span';

/** What a debugger works out when the pointer is at the offset: a variable, or a lookup as far as the key there. */
export function debugExpressionAt({ script }: CheckedScript, offset: number): Span | undefined {
  const path = pathAt(script.body, offset);
  const [node, parent] = [path.at(-1), path.at(-2)];
  if (node?.kind === 'name') {
    const namesFunction =
      parent?.kind === 'attribute' ||
      (parent?.kind === 'call' && parent.callee === node) ||
      (parent?.kind === 'def' && parent.name === node);
    return namesFunction ? undefined : node;
  }
  const inner = path.findLast(({ kind }) => kind === 'index' || kind === 'call');
  return inner?.kind === 'index' && offset >= inner.target.end ? inner : undefined;
}
