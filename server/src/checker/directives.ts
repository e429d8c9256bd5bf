import type { Script } from '../syntax/ast';
import { type Span, textOf } from '../text/span';

/** A `# sneq: ...` comment. The span is that of the words after the colon. */
export interface Directive extends Span {
  readonly text: string;
  readonly comment: Span;
  /** Set for `ignore` (empty, meaning every rule) and `ignore[code, ...]`. */
  readonly ignores: readonly string[] | undefined;
}

export function directivesOf({ text, comments }: Script): Directive[] {
  return comments.flatMap((comment) => {
    const match = /#[ \t]*sneq:[ \t]*([^#]*)/.exec(textOf(text, comment));
    if (!match) return [];
    const [whole, words = ''] = match;
    const start = comment.start + match.index + whole.length - words.length;
    const trimmed = words.trimEnd();
    return [{ start, end: start + trimmed.length, text: trimmed, comment, ignores: ignoredCodes(trimmed) }];
  });
}

function ignoredCodes(words: string): string[] | undefined {
  const match = /^ignore\b(?:\s*\[([^\]]*)\]|(?!\s*\[))/.exec(words);
  return match ? (match[1]?.split(/[\s,]+/).filter(Boolean) ?? []) : undefined;
}
