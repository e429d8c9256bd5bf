import type { Script } from '../syntax/ast';
import { type Span, textOf } from '../text/span';
import { asSeen } from '../text/unseen';

/** A `# sneq: ...` comment. The span is that of the words after the colon. */
export interface Directive extends Span {
  readonly text: string;
  readonly comment: Span;
  /** Set for `ignore` (empty, meaning every rule) and `ignore[code, ...]`. */
  readonly ignores: readonly string[] | undefined;
}

export function directivesOf({ text, comments }: Script): Directive[] {
  return comments.flatMap((comment) => {
    const written = textOf(text, comment);
    // QReserve does not read these comments, so they mean what they look like.
    const match = [...written.matchAll(/#([^#:]*):\s*([^#]*)/g)].find(
      ([, label = '']) => asSeen(label).trimStart() === 'sneq',
    );
    if (!match) return [];
    const [whole, , words = ''] = match;
    const start = comment.start + match.index + whole.length - words.length;
    const seen = asSeen(words).trim();
    return [{ start, end: start + words.trimEnd().length, text: seen, comment, ignores: ignoredCodes(seen) }];
  });
}

function ignoredCodes(words: string): string[] | undefined {
  const match = /^ignore\b(?:\s*\[([^\]]*)\]|(?!\s*\[))/.exec(words);
  return match ? (match[1]?.split(/[\s,]+/).filter(Boolean) ?? []) : undefined;
}
