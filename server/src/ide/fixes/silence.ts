import type { CheckedScript } from '../../checker/check';
import type { Diagnostic } from '../../checker/diagnostic';
import { code } from '../../text/phrases';
import type { TextEdit } from '../../text/span';
import { type Fix, insert, replace } from './fix';
import { isInside, longStrings } from './layout';

/** None for a syntax error, which would still stop every run, nor where no comment can stand. */
export function silence(checked: CheckedScript, diagnostic: Diagnostic): Fix[] {
  const edit = diagnostic.code === 'syntax-error' ? undefined : ignoreComment(checked, diagnostic);
  return edit ? [{ title: `Silence ${code(diagnostic.code)} on this line`, edits: [edit], safe: false }] : [];
}

function ignoreComment(checked: CheckedScript, { start, code: rule }: Diagnostic): TextEdit | undefined {
  const { lines, directives, script } = checked;
  const line = lines.lineAt(start);
  const directive = directives.find((each) => lines.lineAt(each.start) === line);
  if (directive) {
    // A comment holds only one directive.
    if (!directive.ignores) return undefined;
    const list = /^[^\]]*?(?=[\s,]*\])/.exec(directive.text)?.[0] ?? '';
    return insert(directive.start + list.length, `, ${rule}`);
  }
  const { start: lineStart, end } = lines.spanOf(line);
  const text = lines.textOf(line).trimEnd();
  const hasComment = script.comments.some((comment) => lines.lineAt(comment.start) === line);
  if (!hasComment && (text.endsWith('\\') || isInside(longStrings(checked), end))) return undefined;
  return replace({ start: lineStart + text.length, end }, `${text && '  '}# sneq: ignore[${rule}]`);
}
