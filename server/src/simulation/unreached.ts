import type { Recording } from '../interpreter/recording';
import type { Statement } from '../syntax/ast';
import type { Span } from '../text/span';

/** The statements and clauses that no run entered, outermost only, in source order. */
export function unreachedIn(body: readonly Statement[], hits: Recording['hits']): Span[] {
  const ran = (node: Statement): boolean => hits.has(node.kind === 'if' ? node.branches[0] : node);
  const whole = ({ start, end }: Span): Span[] => [{ start, end }];
  return body.flatMap((node) => {
    if (!ran(node)) return whole(node);
    if (node.kind === 'for' || node.kind === 'def') return unreachedIn(node.body, hits);
    if (node.kind !== 'if') return [];
    const { branches, otherwise } = node;
    const tested = branches.flatMap((branch) =>
      hits.has(branch) ? unreachedIn(branch.body, hits) : whole(branch),
    );
    if (!otherwise) return tested;
    return [...tested, ...(otherwise.body.some(ran) ? unreachedIn(otherwise.body, hits) : whole(otherwise))];
  });
}
