import type { CheckedScript } from '../checker/check';
import type { Write } from '../checker/names';
import { constantOf, writtenAt } from '../checker/types/type';
import { typeText } from '../checker/types/type-text';
import type { Kind } from '../platform/kinds';
import { HUNDRED, taxPercent } from '../simulation/effects/money';
import type { CaseValues } from '../simulation/last-values';
import { moneyText, quantityText } from '../simulation/text/quantities';
import type { Expression } from '../syntax/ast';
import { dottedName, withoutParentheses } from '../syntax/walk';
import { abridged } from '../text/phrases';
import { type Span, touches } from '../text/span';
import type { Decimal } from '../values/decimal';
import { asDecimal, TYPE_NAMES } from '../values/value';
import { crashNotes, valueNotes } from './run-marks';

export interface InlayHint {
  readonly offset: number;
  readonly label: string;
  /** A type follows its name closely; a value stands apart. */
  readonly kind: 'type' | 'value';
}

const LONGEST_TYPE = 40;

/** Keys whose whole numbers QReserve scales, and how a person would write them. */
const SCALES = new Map<string, { readonly only?: Kind; readonly text: (number: Decimal) => string }>([
  ['tax_rate', { text: (rate) => `${quantityText(taxPercent(rate))}%` }],
  ['discount_rate', { only: 'invoice', text: (rate) => `${quantityText(rate.dividedBy(HUNDRED))}%` }],
  ['rate_int', { text: (cents) => moneyText(cents.dividedBy(HUNDRED)) }],
]);

/** The hints that stand within the range, in order. `run` is a case that ran on this very text. */
export function inlayHints(checked: CheckedScript, range: Span, run?: CaseValues): InlayHint[] {
  const hints = [
    ...typeHints(checked, range),
    ...scaleHints(checked, range),
    ...(run ? runHints(checked, range, run) : []),
  ];
  return hints.sort((a, b) => a.offset - b.offset);
}

function runHints(checked: CheckedScript, range: Span, run: CaseValues): InlayHint[] {
  return [...valueNotes(checked, run), ...crashNotes(checked, run)]
    .filter(({ offset }) => touches(range, offset))
    .map(({ offset, text }) => ({ offset, label: text, kind: 'value' }));
}

/** Where each variable is first set. */
function typeHints(checked: CheckedScript, range: Span): InlayHint[] {
  const plainParameters = new Set(
    checked.nodes
      .all('def')
      .flatMap(({ parameters }) => parameters)
      .filter(({ hint, defaultValue }) => hint ?? (defaultValue && showsItsType(defaultValue)))
      .map(({ name }) => name),
  );
  return checked.names.bindings.flatMap(({ name, writes: [write] }): InlayHint[] => {
    if (!write || name === '' || name === '_' || !touches(range, write.name.end)) return [];
    if (!wantsType(write) || plainParameters.has(write.name)) return [];
    const type = checked.typeOf(write.name);
    if (type.every(({ kind }) => kind === 'none') || type.some(({ kind }) => kind === 'unknown')) return [];
    const fitting = [2, 1].map((depth) => typeText(type, depth)).find((text) => text.length <= LONGEST_TYPE);
    const label = `: ${fitting ?? abridged(typeText(type, 0), LONGEST_TYPE)}`;
    return [{ offset: write.name.end, label, kind: 'type' }];
  });
}

function wantsType({ node, role }: Write): boolean {
  if (node.kind === 'assignment') return !node.hint && !node.augmented && !showsItsType(node.value);
  return role === 'loop' || role === 'parameter';
}

function showsItsType(expression: Expression): boolean {
  const node = withoutParentheses(expression);
  switch (node.kind) {
    case 'constant':
      return node.value !== null;
    case 'unary':
      return node.operator.text === 'not' || showsItsType(node.operand);
    case 'arithmetic':
      return showsItsType(node.first) && node.steps.every(({ operand }) => showsItsType(operand));
    case 'call':
      return TYPE_NAMES.some((type) => type === dottedName(node.callee));
    default:
      return ['number', 'string', 'list', 'dict', 'comparison', 'logical'].includes(node.kind);
  }
}

/** After each number that ends up under a scaled key, wherever the number is written. */
function scaleHints(checked: CheckedScript, range: Span): InlayHint[] {
  const hints = new Map<number, InlayHint>();
  for (const { key, value } of keyedValues(checked)) {
    const scale = key.kind === 'string' ? SCALES.get(key.value) : undefined;
    if (!scale || (scale.only && scale.only !== checked.kind)) continue;
    const type = checked.typeOf(value);
    for (const atom of type) {
      const number = asDecimal(constantOf(atom));
      const offset = (writtenAt(atom) ?? (type.length === 1 ? value : undefined))?.end;
      if (number?.isWhole && !number.isZero && offset !== undefined && touches(range, offset))
        hints.set(offset, { offset, label: `= ${scale.text(number)}`, kind: 'value' });
    }
  }
  return [...hints.values()];
}

/** `key: value` and `d[key] == value` */
function keyedValues({ nodes }: CheckedScript): { key: Expression; value: Expression }[] {
  const compared = nodes
    .all('comparison')
    .flatMap(({ left, right }) => (left.kind === 'index' ? [{ key: left.index, value: right }] : []));
  return [...nodes.all('dict').flatMap(({ entries }) => entries), ...compared];
}
