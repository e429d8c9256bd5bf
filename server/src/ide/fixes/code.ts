// Builds expressions as text, with parentheses only where precedence needs them.
import { BUILTINS } from '../../platform/builtins';
import type { ArithmeticOperator, Expression, Node } from '../../syntax/ast';
import { walk } from '../../syntax/walk';
import type { TextEdit } from '../../text/span';
import { replace, type Site } from './fix';

/** How tightly an expression holds together. */
export const LEVEL = {
  any: 0,
  or: 1,
  and: 2,
  not: 3,
  comparison: 4,
  sum: 5,
  product: 6,
  sign: 7,
  power: 8,
  atom: 9,
} as const;

export interface Code {
  readonly text: string;
  readonly level: number;
}

export function atom(text: string): Code {
  return { text, level: LEVEL.atom };
}

export function codeOf(site: Site, node: Expression): Code {
  return { text: site.text(node), level: levelOf(node) };
}

/** The text, for a place that needs at least this level. */
export function within({ text, level }: Code, needed: number): string {
  return level < needed ? `(${text})` : text;
}

export function operation(left: Code, operator: ArithmeticOperator, right: Code): Code {
  const level = operatorLevel(operator);
  return {
    text: `${within(left, operator === '**' ? LEVEL.atom : level)} ${operator} ${within(right, level + 1)}`,
    level,
  };
}

export function replaceExpression(site: Site, node: Expression, code: Code): TextEdit {
  const text = within(code, levelNeeded(site, node));
  // As in `return(a)[1:]`, where the new text would run into the keyword.
  const follows = /\w/.test(site.checked.script.text.charAt(node.start - 1)) && /^\w/.test(text);
  return replace(node, follows ? ` ${text}` : text);
}

export function operatorLevel(operator: ArithmeticOperator): number {
  if (operator === '**') return LEVEL.power;
  return operator === '+' || operator === '-' ? LEVEL.sum : LEVEL.product;
}

export function levelOf(node: Expression): number {
  switch (node.kind) {
    case 'conditional':
      return LEVEL.any;
    case 'logical':
      return LEVEL[node.operator];
    case 'unary':
      return node.operator.text === 'not' ? LEVEL.not : LEVEL.sign;
    case 'comparison':
      return LEVEL.comparison;
    case 'arithmetic':
      return operatorLevel(node.steps[0]?.operator.text ?? '+');
    case 'unsupported':
      return node.construct === 'slice' || node.construct === 'f-string' ? LEVEL.atom : LEVEL.any;
    default:
      return LEVEL.atom;
  }
}

/** What may stand in the node's place without parentheses. */
export function levelNeeded(site: Site, node: Expression): number {
  const parent: Node | undefined = site.parentOf(node);
  switch (parent?.kind) {
    case 'logical':
      return levelOf(parent);
    case 'conditional':
    case 'unary':
    case 'comparison':
    case 'arithmetic':
      return levelOf(parent) + 1;
    case 'index':
    case 'attribute':
    case 'call':
      return parent.start === node.start ? LEVEL.atom : LEVEL.any;
    case 'unsupported':
      return parent.construct === 'chained-comparison' ? LEVEL.sum : LEVEL.atom;
    default:
      return LEVEL.any;
  }
}

/** Whether working it out twice is the same as once. A call may pick at random, or end the script. */
export function isRepeatable(expression: Expression): boolean {
  let repeatable = true;
  walk([expression], (node) => {
    if (node.kind !== 'call') return;
    const builtin = node.callee.kind === 'name' ? BUILTINS.get(node.callee.name) : undefined;
    if (!builtin || builtin.callback) repeatable = false;
  });
  return repeatable;
}

/** The value of `2` or `-2`. */
export function wholeNumberOf(node: Expression): number | undefined {
  if (node.kind === 'number') return /^\d{1,9}$/.test(node.text) ? Number(node.text) : undefined;
  const size = node.kind === 'unary' && node.operator.text === '-' ? wholeNumberOf(node.operand) : undefined;
  return size && -size;
}
