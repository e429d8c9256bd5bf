import type { Expression } from '../../syntax/ast';
import { encloses } from '../../text/span';
import { atom, type Code, codeOf, LEVEL, replaceExpression, within } from './code';
import type { Fix, Site } from './fix';
import { literal } from './layout';

const WILDCARDS = /[*?[]/g;

/** A test for `part` in `whole`. It is `exact` unless the part holds wildcards, or may at run time. */
export function matching(
  site: Site,
  whole: Code,
  part: Expression,
  [before, after]: readonly [string, string],
): { test: Code; exact: boolean } {
  const star = (text: string): string => text && literal(site.checked, text);
  const pattern =
    part.kind === 'string'
      ? literal(site.checked, before + part.value.replace(WILDCARDS, '[$&]') + after)
      : [star(before), within(codeOf(site, part), LEVEL.sum), star(after)].filter(Boolean).join(' + ');
  return {
    test: atom(`util.strings.match(s=${whole.text}, test=${pattern})`),
    exact: part.kind === 'string' && part.value.search(WILDCARDS) < 0,
  };
}

export function matchSubstring(site: Site): Fix[] {
  const { node, checked } = site;
  if (node?.kind !== 'comparison') return [];
  const findings = checked.inference.all('undocumented');
  if (!findings.some(({ at, feature }) => feature === 'in-str' && encloses(at, node) && encloses(node, at)))
    return [];
  const [part, whole] = node.operator.text === 'has' ? [node.right, node.left] : [node.left, node.right];
  const { test, exact } = matching(site, codeOf(site, whole), part, ['*', '*']);
  const result = node.operator.text === 'not in' ? { text: `not ${test.text}`, level: LEVEL.not } : test;
  const safe = exact && site.kindOf(whole) === 'str';
  return [{ title: 'Test with `util.strings.match`', edits: [replaceExpression(site, node, result)], safe }];
}

export function joinFString(site: Site): Fix[] {
  const { node } = site;
  if (node?.kind !== 'unsupported' || node.construct !== 'f-string') return [];
  const [, quote, content] = /^f(['"])(?!\1\1)(.*)\1$/i.exec(site.text(node)) ?? [];
  if (content === undefined) return [];
  const parts: string[] = [];
  for (const { 0: piece, 1: field, index } of content.matchAll(/(?:[^{}]|\{\{|\}\})+|\{([^{}]*)\}|[{}]/g)) {
    if (field === undefined) {
      if (piece === '{' || piece === '}' || /(?<!\\)(\\\\)*\\$/.test(piece)) return [];
      parts.push(quote + piece.replace(/([{}])\1/g, '$1') + quote);
      continue;
    }
    // sneq has nothing like `{price:.2f}`, `{name!r}` or `{total=}`.
    if (/[:\\#]|!(?!=)|=\s*$|^\s*$/.test(field.replace(/'[^']*'|"[^"]*"/g, 's'))) return [];
    const start = node.start + 'f"{'.length + index;
    const name = node.parts.find((part) => part.start === start && part.end === start + field.length);
    parts.push(name && site.kindOf(name) === 'str' ? field : `str(${field.trim()})`);
  }
  const joined = {
    text: parts.join(' + ') || `${quote}${quote}`,
    level: parts.length > 1 ? LEVEL.sum : LEVEL.atom,
  };
  return [{ title: 'Join the parts with `+`', edits: [replaceExpression(site, node, joined)], safe: true }];
}
