import type { Clause, Node, Script } from '../../syntax/ast';
import { clausesOf, pathAt } from '../../syntax/walk';
import { encloses, type Span, touches } from '../../text/span';

/** What a selection at the offset can grow to, from the whole script inwards. Each encloses the next. */
export function selectionsAt(script: Script, offset: number): Span[] {
  const candidates = pathAt(script.body, offset).flatMap((node) => [node, ...partsOf(node)]);
  let outer: Span = { start: 0, end: script.text.length };
  const chain = [outer];
  for (const span of [...candidates, ...script.comments]) {
    const isSmaller = span.start < span.end && span.end - span.start < outer.end - outer.start;
    if (isSmaller && touches(span, offset) && encloses(outer, span)) chain.push((outer = span));
  }
  return chain;
}

/** The stretches of a node that are no nodes themselves, each before those inside it. */
function partsOf(node: Node): readonly Span[] {
  switch (node.kind) {
    case 'if':
      return clausesOf(node).flatMap((clause) => [clause, ...blockOf(clause)]);
    case 'for':
      return blockOf(node);
    case 'def':
      return [node.parameterList, ...node.parameters, ...blockOf(node)];
    case 'call':
      return [node.inside, ...node.arguments.flatMap((each) => (each.keyword ? [each, each.keyword] : []))];
    case 'dict':
      return node.entries;
    case 'dict-comprehension':
      return [node.entry];
    case 'attribute':
      return [node.member];
    case 'string':
      return [node.content];
    default:
      return [];
  }
}

function blockOf({ body: [first], end }: Pick<Clause, 'body' | 'end'>): Span[] {
  return first ? [{ start: first.start, end }] : [];
}
