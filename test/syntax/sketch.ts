import type { Node } from '../../server/src/syntax/ast';
import { parse } from '../../server/src/syntax/parse';
import { forEachChild } from '../../server/src/syntax/walk';

function label(node: Node): string {
  switch (node.kind) {
    case 'name':
      return node.name;
    case 'number':
      return node.text;
    case 'string':
      return `'${node.value}'`;
    case 'constant':
      return String(node.value);
    case 'missing':
      return '?';
    case 'assignment':
      return `${node.augmented?.text ?? ''}=`;
    case 'attribute':
      return `.${node.member.name}`;
    case 'call':
      return ['call', ...node.arguments.flatMap(({ keyword }) => keyword?.name ?? [])].join(':');
    case 'arithmetic':
      return node.steps.map(({ operator }) => operator.text).join('');
    case 'unary':
    case 'comparison':
      return node.operator.text;
    case 'logical':
      return node.operator;
    case 'unsupported':
    case 'unsupported-statement':
      return node.construct;
    default:
      return node.kind;
  }
}

function sketchNode(node: Node): string {
  const parts = [label(node)];
  forEachChild(node, (child) => parts.push(sketchNode(child)));
  return parts.length > 1 ? `(${parts.join(' ')})` : parts[0];
}

/** A script's tree on one line: `(= x (+ 1 2))`. A `?` is a missing value. */
export function sketch(source: string): string {
  return parse(source).body.map(sketchNode).join(' ');
}
