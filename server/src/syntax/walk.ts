import { type Span, touches } from '../text/span';
import type { Clause, Expression, Node, Statement } from './ast';

type Visit = (node: Node) => void;

/**
 * Visits a node's direct children in source order. Names that are set count; a keyword of a call and the
 * member after a dot do not, as they name no variable.
 */
export function forEachChild(node: Node, visit: Visit): void {
  switch (node.kind) {
    case 'assignment':
      return visitAll([node.target, node.value], visit);
    case 'if':
      for (const { condition, body } of node.branches) {
        visit(condition);
        visitAll(body, visit);
      }
      return visitAll(node.otherwise?.body ?? [], visit);
    case 'for':
      visitAll([...node.variables, node.iterable], visit);
      return visitAll(node.body, visit);
    case 'def':
      visit(node.name);
      for (const { name, defaultValue } of node.parameters) visitAll([name, defaultValue], visit);
      return visitAll(node.body, visit);
    case 'return':
    case 'expression':
    case 'group':
      return visitAll([node.value], visit);
    case 'unsupported-statement':
      return visitAll([...node.binds, ...node.parts, ...node.body], visit);
    case 'list':
      return visitAll(node.items, visit);
    case 'dict':
      for (const { key, value } of node.entries) visitAll([key, value], visit);
      return;
    case 'list-comprehension':
    case 'dict-comprehension':
      visitAll(
        node.kind === 'list-comprehension' ? [node.element] : [node.entry.key, node.entry.value],
        visit,
      );
      visitAll([...node.variables, node.iterable], visit);
      for (const { variables, value } of node.extraClauses) visitAll([...variables, value], visit);
      return;
    case 'index':
      return visitAll([node.target, node.index], visit);
    case 'attribute':
      return visit(node.target);
    case 'call':
      visit(node.callee);
      for (const { value } of node.arguments) visit(value);
      return;
    case 'unary':
      return visit(node.operand);
    case 'arithmetic':
      visit(node.first);
      for (const { operand } of node.steps) visit(operand);
      return;
    case 'comparison':
      return visitAll([node.left, node.right], visit);
    case 'logical':
      return visitAll(node.operands, visit);
    case 'conditional':
      return visitAll([node.whenTrue, node.condition, node.whenFalse], visit);
    case 'unsupported':
      return visitAll([...node.binds, ...node.parts], visit);
    default:
      return;
  }
}

function visitAll(nodes: readonly (Node | undefined)[], visit: Visit): void {
  for (const node of nodes) if (node) visit(node);
}

/** Visits every node, each before its children. */
export function walk(nodes: readonly Node[], visit: (node: Node, parent: Node | undefined) => void): void {
  let parent: Node | undefined;
  const enter = (node: Node): void => {
    const outer = parent;
    visit(node, outer);
    parent = node;
    forEachChild(node, enter);
    parent = outer;
  };
  nodes.forEach(enter);
}

/** The nodes that the offset touches, outermost first. Between two neighbours, the later one, unless it is empty. */
export function pathAt(body: readonly Statement[], offset: number): Node[] {
  const path: Node[] = [];
  let next: Node | undefined = body.findLast((statement) => touches(statement, offset));
  while (next) {
    const node: Node = next;
    path.push(node);
    next = undefined;
    forEachChild(node, (child) => {
      if (touches(child, offset) && (!next || child.start < child.end)) next = child;
    });
  }
  return path;
}

/** The parts of a statement that each hold a block: the branches of an `if`, or else the statement itself. */
export function clausesOf(node: Node): readonly (Span & Pick<Clause, 'body'>)[] {
  if (node.kind === 'if') return node.otherwise ? [...node.branches, node.otherwise] : node.branches;
  return 'body' in node ? [node] : [];
}

export function withoutParentheses(expression: Expression): Expression {
  return expression.kind === 'group' ? withoutParentheses(expression.value) : expression;
}

/** `api.resources.tags` for a name or a chain of attributes on one. */
export function dottedName(expression: Expression): string | undefined {
  if (expression.kind === 'name') return expression.name;
  if (expression.kind !== 'attribute') return undefined;
  const owner = dottedName(expression.target);
  return owner === undefined ? undefined : `${owner}.${expression.member.name}`;
}

/** A statement without the blocks under it. */
export function headsOf(node: Node): Span[] {
  switch (node.kind) {
    case 'if':
      return node.branches.map(({ start, headerEnd }) => ({ start, end: headerEnd }));
    case 'for':
    case 'def':
      return [{ start: node.start, end: node.headerEnd }];
    case 'assignment':
    case 'return':
    case 'expression':
    case 'pass':
    case 'break':
    case 'continue':
      return [node];
    default:
      return [];
  }
}
