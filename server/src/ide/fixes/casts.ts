import type { Atom } from '../../checker/types/type';
import { admitsType } from '../../platform/shape';
import type { Expression, Node } from '../../syntax/ast';
import { abridged, code } from '../../text/phrases';
import type { Span } from '../../text/span';
import { type Fix, type Site, surround } from './fix';

interface Operand extends Span {
  readonly kind: Atom['kind'] | undefined;
}

interface Operation {
  readonly left: Operand;
  readonly operator: string;
  readonly right: Operand;
  /** The operands further along the same sum. */
  readonly later: readonly Operand[];
}

export function castOperand(site: Site): Fix[] {
  const { node } = site;
  const operation = node && operationAt(site, node);
  const fixes = operation ? castsFor(site, operation) : [];
  // The name before `+=` must stay a name.
  const fitting = fixes.filter(({ edits }) => node?.kind !== 'assignment' || edits[0]?.start !== node.start);
  return fitting.length > 0 ? fitting : castKeyOrCondition(site);
}

function castsFor(site: Site, operation: Operation): Fix[] {
  const { left, operator, right, later } = operation;
  const side = (kind: Atom['kind']): Operand | undefined => [left, right].find((each) => each.kind === kind);
  const [text, number, whole, list] = [side('str'), side('dec'), side('int'), side('list')];
  if (number && whole) return [cast(site, 'dec', whole)];
  if (list && left.kind !== right.kind && (operator === '+' || (operator === '-' && list === left))) {
    const item = list === left ? right : left;
    return [{ title: `Put ${shown(site, item)} in a list`, edits: surround(item, '[', ']'), safe: false }];
  }
  if (!text) return [];
  // Text that is written out and spells no number would only crash `dec`.
  const isWords = /^(['"])(?!\s*-?[\d.]+\s*\1)/.test(site.text(text));
  const asNumber = isWords || !(number ?? whole) ? [] : [cast(site, number ? 'dec' : 'int', text)];
  if (left.kind === right.kind) return [];
  const asText = cast(site, 'str', text === left ? right : left);
  if (operator === '==' || operator === '!=') return [...asNumber, asText];
  if (operator !== '+') return asNumber;
  const others = later
    .filter(({ kind }) => kind && kind !== 'str')
    .flatMap((each) => cast(site, 'str', each).edits);
  const joined = { ...asText, edits: [...asText.edits, ...others] };
  return text === left ? [joined, ...asNumber] : [...asNumber, joined];
}

export function castArgument(site: Site): Fix[] {
  for (const { node, callee } of site.checked.inference.all('call')) {
    const { keyword, value } = node.arguments.find((argument) => site.marks(argument.value)) ?? {};
    const wanted =
      keyword && callee.kind === 'library' && callee.signature.parameters.get(keyword.name)?.shape;
    const kind = value && site.kindOf(value);
    if (!wanted || (kind !== 'str' && kind !== 'dec' && kind !== 'int') || admitsType(wanted, kind)) continue;
    const type = (['dec', 'str'] as const).find((each) => admitsType(wanted, each));
    return type ? [cast(site, type, site.diagnostic)] : [];
  }
  return [];
}

function operationAt(site: Site, node: Node): Operation | undefined {
  const operand = (part: Expression, start = part.start): Operand => ({
    start,
    end: part.end,
    kind: site.kindOf(part),
  });
  if (node.kind === 'comparison' && site.marks(node) && !/in|has/.test(node.operator.text)) {
    return { left: operand(node.left), operator: node.operator.text, right: operand(node.right), later: [] };
  }
  if (node.kind === 'assignment' && node.augmented) {
    // The name's own type is that of its new value, so take what it was set to elsewhere.
    const writes = node.target.kind === 'name' ? site.checked.names.of(node.target).writes : [];
    const kind = writes.map(({ name }) => site.kindOf(name)).find(Boolean);
    return {
      left: { ...node.target, kind },
      operator: node.augmented.text,
      right: operand(node.value),
      later: [],
    };
  }
  if (node.kind !== 'arithmetic') return undefined;
  const index = node.steps.findIndex((step) => step.operand.end === site.diagnostic.end);
  const step = node.steps[index];
  if (!step) return undefined;
  return {
    left: operand(node.steps[index - 1]?.operand ?? node.first, node.start),
    operator: step.operator.text,
    right: operand(step.operand),
    later: node.steps.slice(index + 1).map((each) => operand(each.operand)),
  };
}

function castKeyOrCondition(site: Site): Fix[] {
  const { node } = site;
  if (!node || !site.marks(node)) return [];
  const parent = site.parentOf(node);
  const lookup = [node, parent].find((each) => each?.kind === 'index');
  if (lookup && site.kindOf(lookup.target) === 'dict') return castKey(site, lookup.index);
  if (parent?.kind === 'dict' || parent?.kind === 'dict-comprehension') {
    const entries = parent.kind === 'dict' ? parent.entries : [parent.entry];
    const entry = entries.find(({ key }) => key === node);
    if (entry) return castKey(site, entry.key);
  }
  const condition = conditionsOf(parent).find((each) => each === node);
  const type = condition ? site.checked.typeOf(condition) : [];
  const isNeverBool = type.length > 0 && type.every(({ kind }) => kind !== 'bool' && kind !== 'unknown');
  return isNeverBool ? [cast(site, 'bool', node)] : [];
}

/** The text of `None`, a list or a datetime is no key that anyone means. */
function castKey(site: Site, key: Expression): Fix[] {
  const kind = site.kindOf(key);
  return kind === 'dec' || kind === 'int' || kind === 'bool' ? [cast(site, 'str', key)] : [];
}

function conditionsOf(node: Node | undefined): readonly Expression[] {
  if (node?.kind === 'if') return node.branches.map(({ condition }) => condition);
  if (node?.kind === 'logical') return node.operands;
  return node?.kind === 'unary' && node.operator.text === 'not' ? [node.operand] : [];
}

function cast(site: Site, type: string, value: Span): Fix {
  return {
    title: `Wrap ${shown(site, value)} in ${code(`${type}()`)}`,
    edits: surround(value, `${type}(`, ')'),
    safe: false,
  };
}

function shown(site: Site, span: Span): string {
  return code(abridged(site.text(span), 30));
}
