import { check, type CheckedScript } from '../../checker/check';
import type { Node } from '../../syntax/ast';
import { pathAt } from '../../syntax/walk';
import type { Span } from '../../text/span';

/** Added to the word being typed, so that even an empty one, or one that spells a keyword, is a name. */
export const PLACEHOLDER = '__cursor';

/** The word or the string that is being typed. The span is the word, or what is between the quotes. */
export interface Token extends Span {
  /** Empty for a word. */
  readonly quote: string;
  /** The quote that a string still lacks. */
  readonly missingQuote: string;
}

export interface Cursor extends Token {
  readonly offset: number;
  /** The script, made readable at the cursor. Its offsets hold up to the token's end. */
  readonly checked: CheckedScript;
  /** Down to the token, in that script. */
  readonly path: readonly Node[];
  /** The rest of the token's line on either side, as it was typed. */
  readonly before: string;
  readonly after: string;
}

/** `undefined` where nothing can be completed, as in a number or just after a string. */
export function cursorAt(typed: CheckedScript, offset: number): Cursor | undefined {
  const { lines, script } = typed;
  const line = lines.spanOf(lines.lineAt(offset));
  const token = tokenAt(typed, line, offset);
  if (!token) return undefined;

  const reading = (addition: string, at: number): Pick<Cursor, 'checked' | 'path'> => {
    const text = script.text.slice(0, at) + addition + script.text.slice(at);
    const config = { functions: typed.libraries.functions, rules: new Map() };
    const checked = addition === '' ? typed : check(text, { kind: typed.kind, config });
    return { checked, path: pathAt(checked.script.body, token.start) };
  };
  const filler = token.quote ? token.missingQuote : PLACEHOLDER;
  let read = reading(filler, token.end);
  if (read.path.at(-1)?.kind === 'missing') {
    // A new key above another has neither its value nor its comma yet.
    read = reading(`${filler}: 0,`, token.end + token.quote.length - token.missingQuote.length);
  }
  const [before, after] = [
    script.text.slice(line.start, token.start),
    script.text.slice(token.end, line.end),
  ];
  return { ...token, ...read, offset, before, after };
}

function tokenAt({ script: { body, text } }: CheckedScript, line: Span, offset: number): Token | undefined {
  const before = text.slice(line.start, offset);
  const end = offset + (/^[\p{L}\p{N}_]*/u.exec(text.slice(offset, line.end))?.[0].length ?? 0);
  const node = pathAt(body, offset).at(-1);
  if (node?.kind === 'string') {
    const { content, quote } = node;
    if (offset < Math.max(content.start, line.start) || offset > content.end) return undefined;
    if (content.start < line.start || content.end > line.end) return undefined;
    const isClosed = content.end < node.end;
    return {
      start: content.start,
      end: isClosed ? content.end : end,
      quote,
      missingQuote: isClosed ? '' : quote,
    };
  }
  // The tree has no strings inside what it could not read.
  const open = [...before.matchAll(/(['"])(?:\\.|(?!\1)[^\\])*(\1)?/g)].at(-1);
  if (open?.[1] && !open[2]) {
    const quote = open[1];
    return { start: line.start + open.index + 1, end, quote, missingQuote: text[end] === quote ? '' : quote };
  }
  if (node?.kind === 'number') return undefined;
  return { start: offset - trailing(before, /[\p{L}\p{N}_]/u).length, end, quote: '', missingQuote: '' };
}

/** The run of such characters at the end of a text. */
export function trailing(text: string, character: RegExp): string {
  let start = text.length;
  while (start > 0 && character.test(text.charAt(start - 1))) start--;
  return text.slice(start);
}
