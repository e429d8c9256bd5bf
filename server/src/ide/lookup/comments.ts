import type { CheckedScript } from '../../checker/check';
import type { Span } from '../../text/span';

export interface CommentLine {
  /** With its `#`. */
  readonly text: string;
  /** Whether it is a `# sneq:` comment, which says nothing about the code below it. */
  readonly isDirective: boolean;
}

/** The lines directly above a statement that hold only a comment, from the top. */
export function commentLinesAbove(
  { script, lines, directives }: CheckedScript,
  statement: Span,
): CommentLine[] {
  const comments = new Map(script.comments.map((comment) => [lines.lineAt(comment.start), comment]));
  const found: CommentLine[] = [];
  for (let line = lines.lineAt(statement.start) - 1; comments.has(line); line--) {
    const text = lines.textOf(line).trim();
    if (!text.startsWith('#')) break;
    found.push({ text, isDirective: directives.some(({ comment }) => comment === comments.get(line)) });
  }
  return found.reverse();
}
