import type { TextEdit } from '../../text/span';
import { type Fix, insert, replace, type Site } from './fix';
import {
  indentStep,
  isInside,
  lineEndOf,
  linesOfStatement,
  longStrings,
  marginAt,
  moveAbove,
  startsLine,
} from './layout';

/** The whole chain at once, as each `elif` moves all that follow it. */
export function nestElif(site: Site): Fix[] {
  const { node, checked } = site;
  if (node?.kind !== 'if' || !node.branches.some(({ keyword }) => site.marks(keyword))) return [];
  const { lines } = checked;
  const [margin, step, strings] = [marginAt(checked, node.start), indentStep(checked), longStrings(checked)];
  const elifs = new Map(node.branches.slice(1).map(({ keyword }) => [lines.lineAt(keyword.start), keyword]));
  const edits: TextEdit[] = [];
  let added = '';
  for (let line = lines.lineAt(node.start); line <= lines.lineAt(node.end); line++) {
    const [start, keyword] = [lines.startOf(line), elifs.get(line)];
    if (added && lines.textOf(line).trim() && !isInside(strings, start)) edits.push(insert(start, added));
    if (!keyword) continue;
    added += step;
    edits.push(replace(keyword, `else:${lineEndOf(checked)}${added}${margin}if`));
  }
  return [{ title: 'Write `else:` with an `if` inside it', edits, safe: true }];
}

/** Only where the choice is a statement's whole value. */
export function spellOutConditional(site: Site): Fix[] {
  const { node, checked } = site;
  const statement = node && site.parentOf(node);
  if (node?.kind !== 'conditional' || !site.marks(node)) return [];
  if (statement?.kind !== 'assignment' && statement?.kind !== 'return') return [];
  if (!startsLine(checked, statement)) return [];
  const margin = lineEndOf(checked) + marginAt(checked, statement.start);
  const head = margin + indentStep(checked) + site.text({ start: statement.start, end: node.start });
  const [condition, whenTrue, whenFalse] = [node.condition, node.whenTrue, node.whenFalse].map((part) =>
    site.text(part),
  );
  const text = `if ${condition}:${head}${whenTrue}${margin}else:${head}${whenFalse}`;
  // An ignore comment would stay with the last line only.
  const line = checked.lines.lineAt(statement.end);
  const safe = !checked.directives.some(({ start }) => checked.lines.lineAt(start) === line);
  return [{ title: 'Write an `if` and an `else`', edits: [replace(statement, text)], safe }];
}

export function moveReset(site: Site): Fix[] {
  const { node, checked } = site;
  const loop = node && site.parentOf(node);
  if (!node || loop?.kind !== 'for' || !startsLine(checked, node)) return [];
  const from = linesOfStatement(checked, node);
  const text = site.text(from).replace(/^[ \t]+/gm, marginAt(checked, loop.start));
  return [
    { title: 'Move this line above the `for`', edits: moveAbove(checked, from, text, loop), safe: false },
  ];
}
