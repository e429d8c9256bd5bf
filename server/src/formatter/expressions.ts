import { builders } from 'prettier/doc';
import type * as ast from '../syntax/ast';
import { withoutParentheses } from '../syntax/walk';
import { type Span, textOf } from '../text/span';
import { bracketed, endsWithComma, type Printer } from './brackets';
import type { Doc } from './comments';

const { group, ifBreak, indent, join, line, literalline, softline } = builders;

/** Operands with the words between them. A long one is broken before each word. */
interface Chain {
  readonly first: ast.Expression;
  readonly links: readonly (readonly [word: string, operand: ast.Expression])[];
}

/** An expression that stands in no brackets. It has parentheses exactly when it needs them to wrap. */
export function outermost(printer: Printer, node: ast.Expression): Doc {
  const inner =
    node.kind === 'group' && printer.comments.hasBefore(node.end) ? node : withoutParentheses(node);
  const chain = chainOf(inner);
  if (!chain) {
    const isNegatedChain = inner.kind === 'unary' && hasBareChain(inner.operand);
    return isNegatedChain ? parenthesisedIfLong(expression(printer, inner)) : expression(printer, inner);
  }
  const [link, ...others] = chain.links;
  // `item + {...}` reads best broken inside its own brackets.
  if (link && others.length === 0 && isCollection(link[1]) && !hasBareChain(chain.first)) {
    return [expression(printer, chain.first), ` ${link[0]} `, expression(printer, link[1])];
  }
  return parenthesisedIfLong(linked(printer, chain));
}

export function expression(printer: Printer, node: ast.Expression): Doc {
  return [printer.comments.before(node.start), bare(printer, node)];
}

/** The value after a key, a keyword or a parameter. Further lines of it are indented. */
export function labelled(printer: Printer, label: Doc, value: ast.Expression): Doc {
  const doc = expression(printer, value);
  const chain = chainOf(value);
  return [label, chain && !chain.links.some(([, operand]) => isCollection(operand)) ? indent(doc) : doc];
}

/** Exactly as it was written. */
export function verbatim(printer: Printer, span: Span): Doc {
  printer.comments.takeBefore(span.end);
  return join(literalline, textOf(printer.text, span).split(/\r\n?|\n/));
}

function parenthesisedIfLong(doc: Doc): Doc {
  return group([ifBreak('('), indent([softline, doc]), softline, ifBreak(')')]);
}

function bare(printer: Printer, node: ast.Expression): Doc {
  const print = (child: ast.Expression): Doc => expression(printer, child);
  const { end } = node;
  switch (node.kind) {
    case 'group':
      return bracketed(printer, { brackets: '()', end, items: [node.value], print, layout: 'clauses' });
    case 'list':
      return bracketed(printer, { brackets: '[]', end, items: node.items, print, layout: 'literal' });
    case 'dict':
      return bracketed(printer, {
        brackets: '{}',
        end,
        items: node.entries,
        print: (each) => entry(printer, each),
        layout: 'literal',
      });
    case 'list-comprehension':
    case 'dict-comprehension':
      return comprehension(printer, node);
    case 'index':
      return index(printer, node);
    case 'attribute':
      return [print(node.target), node.target.kind === 'number' ? ' .' : '.', node.member.name];
    case 'call':
      return [print(node.callee), argumentList(printer, node)];
    case 'unary':
      return [
        node.operator.text,
        node.operator.text === 'not' || node.operand.kind === 'unary' ? ' ' : '',
        print(node.operand),
      ];
    default: {
      const chain = chainOf(node);
      return chain ? linked(printer, chain) : verbatim(printer, node);
    }
  }
}

function chainOf(node: ast.Expression): Chain | undefined {
  switch (node.kind) {
    case 'arithmetic':
      return {
        first: node.first,
        links: node.steps.map(({ operator, operand }) => [operator.text, operand]),
      };
    case 'comparison':
      return { first: node.left, links: [[node.operator.text, node.right]] };
    case 'conditional':
      return {
        first: node.whenTrue,
        links: [
          ['if', node.condition],
          ['else', node.whenFalse],
        ],
      };
    case 'logical': {
      const [first, ...others] = node.operands;
      return first && { first, links: others.map((operand) => [node.operator, operand]) };
    }
    default:
      return undefined;
  }
}

/** Whether it could break outside any bracket of its own. */
function hasBareChain(node: ast.Expression): boolean {
  return node.kind === 'unary' ? hasBareChain(node.operand) : chainOf(node) !== undefined;
}

function linked(printer: Printer, { first, links }: Chain): Doc {
  const start = expression(printer, first);
  const rest = links.map(([word, operand]) => {
    const staysOnLine =
      links.length === 1 && isCollection(operand) && !printer.comments.hasBefore(operand.start);
    return [
      printer.comments.after(operand.start),
      staysOnLine ? ' ' : line,
      `${word} `,
      expression(printer, operand),
    ];
  });
  return group([start, rest]);
}

function isCollection(node: ast.Expression): boolean {
  if (node.kind === 'list') return node.items.length > 0;
  if (node.kind === 'dict') return node.entries.length > 0;
  return node.kind === 'list-comprehension' || node.kind === 'dict-comprehension';
}

function entry(printer: Printer, { key, value }: ast.Entry): Doc {
  return labelled(printer, [expression(printer, key), ': '], value);
}

function index(printer: Printer, node: ast.Index): Doc {
  const target = expression(printer, node.target);
  const print = (child: ast.Expression): Doc => expression(printer, child);
  if (!printer.comments.hasBefore(node.end) && !hasBareChain(node.index))
    return [target, '[', print(node.index), ']'];
  return [
    target,
    bracketed(printer, { brackets: '[]', end: node.end, items: [node.index], print, layout: 'clauses' }),
  ];
}

function argumentList(printer: Printer, { arguments: items, end }: ast.Call): Doc {
  const [only, ...others] = items;
  if (
    only &&
    others.length === 0 &&
    !only.keyword &&
    isCollection(only.value) &&
    !printer.comments.hasBefore(only.start)
  ) {
    const after = printer.text.slice(only.end, end);
    if (!after.includes('#') && !endsWithComma(after)) return ['(', expression(printer, only.value), ')'];
  }
  const print = ({ keyword, value }: ast.Argument): Doc =>
    keyword ? labelled(printer, `${keyword.name}=`, value) : expression(printer, value);
  return bracketed(printer, { brackets: '()', end, items, print, layout: 'arguments' });
}

function comprehension(printer: Printer, node: ast.ListComprehension | ast.DictComprehension): Doc {
  const isList = node.kind === 'list-comprehension';
  const items = [isList ? node.element : node.entry, node.iterable];
  const print = (item: ast.Expression | ast.Entry): Doc => {
    if (!('kind' in item)) return entry(printer, item);
    return item === node.iterable ? [loopHead(node), expression(printer, item)] : expression(printer, item);
  };
  return bracketed(printer, {
    brackets: isList ? '[]' : '{}',
    end: node.end,
    items,
    print,
    layout: 'clauses',
  });
}

export function loopHead({ variables }: ast.Iteration): string {
  return `for ${variables.map(({ name }) => name).join(', ')} in `;
}
