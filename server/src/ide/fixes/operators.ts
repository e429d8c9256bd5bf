import { code } from '../../text/phrases';
import type { Span } from '../../text/span';
import {
  atom,
  codeOf,
  isRepeatable,
  LEVEL,
  levelNeeded,
  levelOf,
  operatorLevel,
  replaceExpression,
  wholeNumberOf,
  within,
} from './code';
import { type Fix, insert, replace, type Site, surround } from './fix';

export function spellOutAugmented(site: Site): Fix[] {
  const { node } = site;
  if (node?.kind !== 'assignment' || !node.augmented || !site.marks(node.augmented)) return [];
  const { target, augmented, value } = node;
  const name = site.text(target);
  // Joining text comes out the same in any order. Adding numbers, which rounds, does not.
  const isJoin = augmented.text === '+' && levelOf(value) === LEVEL.sum && site.kindOf(value) === 'str';
  const needsParentheses = levelOf(value) <= operatorLevel(augmented.text) && !isJoin;
  const [before, after] = [target.end === augmented.start, augmented.end === value.start];
  const edits = [
    replace(augmented, `${before ? ' ' : ''}= ${name} ${augmented.text}${after ? ' ' : ''}`),
    ...(needsParentheses ? surround(value, '(', ')') : []),
  ];
  return [{ title: `Write ${code(`${name} = ${name} ${augmented.text} ...`)}`, edits, safe: true }];
}

export function replaceIs(site: Site): Fix[] {
  const { node } = site;
  if (node?.kind !== 'comparison' || !site.marks(node.operator) || !node.operator.text.startsWith('is'))
    return [];
  const operator = node.operator.text === 'is' ? '==' : '!=';
  return [{ title: `Write ${code(operator)}`, edits: [replace(node.operator, operator)], safe: true }];
}

export function replaceNotIn(site: Site): Fix[] {
  const { node } = site;
  if (node?.kind !== 'comparison' || node.operator.text !== 'not in' || !site.marks(node.operator)) return [];
  const test =
    site.text({ ...node, end: node.operator.start }) +
    'in' +
    site.text({ ...node, start: node.operator.end });
  const parent = site.parentOf(node);
  const edit =
    parent?.kind === 'unary'
      ? replaceExpression(site, parent, { text: test, level: LEVEL.comparison })
      : replaceExpression(site, node, { text: `not (${test})`, level: LEVEL.not });
  const title = parent?.kind === 'unary' ? 'Write `in`, without either `not`' : 'Write `not (... in ...)`';
  return [{ title, edits: [edit], safe: true }];
}

export function unchain(site: Site): Fix[] {
  const { node } = site;
  if (node?.kind !== 'unsupported' || node.construct !== 'chained-comparison') return [];
  const middles = node.parts.slice(1, -1);
  const edits = [
    ...middles.map((part) => insert(part.end, ` and ${site.text(part)}`)),
    ...(levelNeeded(site, node) > LEVEL.and ? surround(node, '(', ')') : []),
  ];
  // `a < b == True` and `a in b == c` more likely mean to compare the first result.
  const safe =
    middles.every((part) => isRepeatable(part) && part.kind !== 'unsupported') &&
    gapsBetween(node.parts).every((gap) => /^[^#]*[<>]/.test(site.text(gap)));
  return [{ title: 'Join the comparisons with `and`', edits, safe }];
}

/** Never safe: the marks may be meant to work on bits, and they bind more tightly than the words. */
export function replaceBitOperators(site: Site): Fix[] {
  const { node } = site;
  if (node?.kind !== 'unsupported' || node.construct !== 'bitwise') return [];
  const gaps = gapsBetween(node.parts);
  const joins = gaps.filter((gap) => /^\s*[&|]\s*$/.test(site.text(gap)));
  const joinsTests =
    gaps.some((gap) => /^\s*(?:[<>]=?|[=!]=|is|in|has|not)(?![<>])/.test(site.text(gap))) ||
    node.parts.some((part) => site.kindOf(part) === 'bool');
  if (joins.length === 0 || !joinsTests) return [];
  const edits = joins.map((gap) => {
    const [before, mark, after] = site.text(gap).split(/([&|])/);
    return replace(gap, `${before || ' '}${mark === '&' ? 'and' : 'or'}${after || ' '}`);
  });
  const words = new Set(edits.map(({ text }) => code(text.trim())));
  return [{ title: `Write ${[...words].join(' and ')}`, edits, safe: false }];
}

function gapsBetween(parts: readonly Span[]): Span[] {
  return parts.slice(1).map(({ start }, index) => ({ start: parts[index]?.end ?? start, end: start }));
}

export function dropDoubleNot(site: Site): Fix[] {
  const { node } = site;
  if (node?.kind !== 'unsupported' || node.construct !== 'double-not' || !node.parts[0]) return [];
  const [operand] = node.parts;
  const isBool = site.kindOf(operand) === 'bool';
  const value = isBool ? codeOf(site, operand) : atom(`bool(${site.text(operand)})`);
  const count = site.text({ start: node.start, end: operand.start }).match(/\bnot\b/g)?.length ?? 0;
  const result =
    count % 2 === 0 ? value : { text: `not ${within(value, LEVEL.comparison)}`, level: LEVEL.not };
  return [{ title: 'Remove `not not`', edits: [replaceExpression(site, node, result)], safe: false }];
}

export function replaceSlice(site: Site): Fix[] {
  const { node } = site;
  if (node?.kind !== 'unsupported' || node.construct !== 'slice') return [];
  const [list, start, end, step] = node.parts.map((part) => (part.kind === 'missing' ? undefined : part));
  const kind = list && site.kindOf(list);
  if (!list || (kind && kind !== 'list')) return [];
  if (step && (start || end || wholeNumberOf(step) !== -1)) return [];
  const callee = step ? 'reverse' : 'util.list.sublist';
  const given = Object.entries({ lst: list, start, end }).flatMap(([name, value]) =>
    value ? `${step ? '' : `${name}=`}${site.text(value)}` : [],
  );
  const edits = [replaceExpression(site, node, atom(`${callee}(${given.join(', ')})`))];
  return [{ title: `Use ${code(callee)}`, edits, safe: kind === 'list' }];
}
