import type { CheckedScript } from '../../checker/check';
import type { Directive } from '../../checker/directives';
import { kindNamedBy } from '../../checker/kind-detection';
import { RULES } from '../../checker/rules';
import { typeText } from '../../checker/types/type-text';
import type { Case } from '../../fixtures/case';
import type { CaseValues } from '../../simulation/last-values';
import type { Call, Expression, Node, StringLiteral } from '../../syntax/ast';
import { pathAt } from '../../syntax/walk';
import { type Span, textOf, touches } from '../../text/span';
import { quoted } from '../../values/print';
import { paragraphs, sneqBlock } from '../descriptions/markdown';
import { describeParameter } from '../descriptions/own-names';
import { describeField, describeFormatTokens, describeKind, describeRule } from '../descriptions/provided';
import { calleeOf, dictReadBy, isDateFormat } from '../lookup/callee';
import { expectedShape, isMembership, otherSide } from '../lookup/expected-shape';
import { contentsOf, contentsUnder, describeKey, fieldsOf } from '../lookup/known-keys';
import { aboutLibrary, aboutName, assumptionBehind } from './names';

export interface Hover extends Span {
  readonly markdown: string;
}

/** `cases` are those of the script's fixtures, and `lastRun` the values from a run of this very text. */
export function hoverAt(
  checked: CheckedScript,
  offset: number,
  cases: readonly Case[] = [],
  lastRun: readonly CaseValues[] = [],
): Hover | undefined {
  const directive = checked.directives.find(({ comment }) => touches(comment, offset));
  if (directive) return hoverOnDirective(directive, offset);
  if (checked.script.comments.some((comment) => touches(comment, offset))) return undefined;

  const path = pathAt(checked.script.body, offset);
  const node = path.at(-1);
  switch (node?.kind) {
    case 'name':
      return hover(node, aboutName(checked, node, lastRun));
    case 'attribute':
      if (!touches(node.member, offset)) return undefined;
      return hover(node.member, aboutLibrary(checked, checked.libraries.nameOf(node)));
    case 'call':
      return hoverOnKeyword(checked, node, offset) ?? hoverOnExpression(checked, node);
    case 'string':
      return (
        hoverOnString(checked, node, path.slice(0, -1), offset, cases) ?? hoverOnExpression(checked, node)
      );
    case 'number':
    case 'constant':
    case 'list':
    case 'dict':
    case 'list-comprehension':
    case 'dict-comprehension':
    case 'group':
    case 'index':
    case 'unary':
    case 'arithmetic':
    case 'comparison':
    case 'logical':
    case 'conditional':
      return hoverOnExpression(checked, node);
    default:
      return undefined;
  }
}

function hover({ start, end }: Span, markdown: string | undefined): Hover | undefined {
  return markdown === undefined ? undefined : { start, end, markdown };
}

function hoverOnDirective(directive: Directive, offset: number): Hover | undefined {
  const named = kindNamedBy(directive);
  if (named) return hover(directive.comment, describeKind(named.kind));
  for (const { index, 0: word } of directive.text.matchAll(/[\w-]+/g)) {
    const span = { start: directive.start + index, end: directive.start + index + word.length };
    const rule = touches(span, offset) && RULES.find(({ code }) => code === word);
    if (rule) return hover(span, describeRule(rule));
  }
  return undefined;
}

function hoverOnExpression(checked: CheckedScript, node: Expression): Hover | undefined {
  const type = typeText(checked.typeOf(node));
  return type === 'unknown'
    ? undefined
    : hover(node, paragraphs(sneqBlock(type), assumptionBehind(checked, node)));
}

function hoverOnKeyword(checked: CheckedScript, call: Call, offset: number): Hover | undefined {
  const keyword = call.arguments.find((each) => each.keyword && touches(each.keyword, offset))?.keyword;
  const callee = keyword && calleeOf(checked, call.callee);
  if (!callee) return undefined;
  if (callee.kind === 'def') {
    const parameter = callee.node.parameters.find(({ name }) => name.name === keyword.name);
    return parameter && hover(keyword, describeParameter(checked, parameter));
  }
  const field = callee.signature.parameters.get(keyword.name);
  return field && hover(keyword, describeField(keyword.name, field, 'argument'));
}

/** A key that is read, tested for or written; or a path or a date format. */
function hoverOnString(
  checked: CheckedScript,
  node: StringLiteral,
  outer: readonly Node[],
  offset: number,
  cases: readonly Case[],
): Hover | undefined {
  const parent = outer.at(-1);
  const asKeyOf = (owner: Expression): Hover | undefined =>
    hover(node, describeKey(contentsOf(checked, owner, cases), node.value)?.markdown);
  switch (parent?.kind) {
    case 'index':
      return parent.index === node ? asKeyOf(parent.target) : undefined;
    case 'comparison':
      return isMembership(parent) ? asKeyOf(otherSide(parent, node)) : undefined;
    case 'call':
      if (isDateFormat(checked, parent, node)) return hover(node, describeFormatTokens());
      return hoverOnPath(checked, parent, node, offset, cases);
    case 'dict': {
      const entry = parent.entries.find(({ key }) => key === node);
      if (!entry) return undefined;
      const field = fieldsOf(expectedShape(checked, outer)).get(node.value);
      if (field) return hover(node, describeField(node.value, field, 'key'));
      return hover(node, sneqBlock(`${quoted(node.value)}: ${typeText(checked.typeOf(entry.value))}`));
    }
    default:
      return undefined;
  }
}

/** One step of the dotted path given to `util.dicts.get`. */
function hoverOnPath(
  checked: CheckedScript,
  call: Call,
  path: StringLiteral,
  offset: number,
  cases: readonly Case[],
): Hover | undefined {
  const dict = dictReadBy(checked, call, path);
  if (!dict) return undefined;
  let owner = contentsOf(checked, dict, cases);
  let start = path.content.start;
  for (const key of textOf(checked.script.text, path.content).split('.')) {
    const step = { start, end: start + key.length };
    if (touches(step, offset)) return hover(step, describeKey(owner, key)?.markdown);
    owner = contentsUnder(owner, key);
    start = step.end + 1;
  }
  return undefined;
}
