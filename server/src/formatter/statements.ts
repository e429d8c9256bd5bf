import type * as ast from '../syntax/ast';
import { type Span, textOf } from '../text/span';
import { bracketed, type Printer } from './brackets';
import type { Doc } from './comments';
import { expression, labelled, loopHead, outermost, verbatim } from './expressions';

/** A simple statement, or the header of a block. */
export interface LogicalLine extends Span {
  readonly depth: number;
  /** Lines must be printed in order, because printing takes the comments. */
  readonly print: (printer: Printer) => Doc;
}

export function logicalLines(body: readonly ast.Statement[], depth = 0): LogicalLine[] {
  const block = (clause: ast.Clause, header: LogicalLine['print']): LogicalLine[] => [
    { start: clause.start, end: clause.headerEnd, depth, print: (printer) => [header(printer), ':'] },
    ...logicalLines(clause.body, depth + 1),
  ];
  return body.flatMap((node): LogicalLine[] => {
    switch (node.kind) {
      case 'if':
        return [
          ...node.branches.flatMap((branch, index) =>
            block(branch, (printer) => [index === 0 ? 'if ' : 'elif ', outermost(printer, branch.condition)]),
          ),
          ...(node.otherwise ? block(node.otherwise, () => 'else') : []),
        ];
      case 'for':
        return block(node, (printer) => [loopHead(node), outermost(printer, node.iterable)]);
      case 'def':
        return block(node, (printer) => defHeader(printer, node));
      default:
        return [{ start: node.start, end: node.end, depth, print: (printer) => simple(printer, node) }];
    }
  });
}

function simple(printer: Printer, node: ast.Statement): Doc {
  switch (node.kind) {
    case 'assignment': {
      const target = [expression(printer, node.target), node.hint ? [': ', hint(printer, node.hint)] : ''];
      return [target, ` ${node.augmented?.text ?? ''}= `, outermost(printer, node.value)];
    }
    case 'return':
      return node.value ? ['return ', outermost(printer, node.value)] : 'return';
    case 'expression':
      return outermost(printer, node.value);
    default:
      return verbatim(printer, node);
  }
}

function defHeader(printer: Printer, { name, parameters, parameterList, resultHint }: ast.Def): Doc {
  const print = (each: ast.Parameter): Doc => parameter(printer, each);
  const list = bracketed(printer, {
    brackets: '()',
    end: parameterList.end,
    items: parameters,
    print,
    layout: 'arguments',
  });
  return ['def ', name.name, list, resultHint ? [' -> ', hint(printer, resultHint)] : ''];
}

function parameter(printer: Printer, { name, hint: given, defaultValue }: ast.Parameter): Doc {
  const label = given ? [name.name, ': ', hint(printer, given)] : name.name;
  return defaultValue ? labelled(printer, [label, given ? ' = ' : '='], defaultValue) : label;
}

/** Hints take forms that the tree does not keep, so only their spacing is tidied. */
function hint(printer: Printer, node: ast.Hint): Doc {
  const text = textOf(printer.text, node);
  if (/['"#\\]/.test(text)) return [printer.comments.before(node.start), verbatim(printer, node)];
  return text.replace(/\s+/g, '').replaceAll(',', ', ').replaceAll(', ]', ']').replaceAll('|', ' | ');
}
