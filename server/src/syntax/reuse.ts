// After an edit, only the top-level statements around it are read again.
import type { Span } from '../text/span';
import type { Script, Statement } from './ast';

/**
 * `text` as a script, made of what it shares with an earlier one that had no problems. Undefined if nothing
 * is shared, or if the edited part has a problem: how far a mistake reaches depends on the whole text.
 */
export function reusing(earlier: Script, text: string, read: (part: Span) => Script): Script | undefined {
  const same = sameAtStart(earlier.text, text);
  const changeEnd = earlier.text.length - sameAtEnd(earlier.text, text, same);
  const starts = earlier.body
    .filter((statement) => startsLine(earlier.text, statement))
    .map(({ start }) => start);
  // An untouched statement on each side is read too, in case the edit now joins on to it.
  const start = starts.filter((offset) => offset < same).at(-2) ?? 0;
  const end = starts.filter((offset) => offset > changeEnd)[1] ?? earlier.text.length;
  if (start === 0 && end === earlier.text.length) return undefined;

  const shift = text.length - earlier.text.length;
  const middle = read({ start, end: end + shift });
  if (middle.problems.length > 0) return undefined;
  const spliced = <Item extends Span>(old: readonly Item[], fresh: readonly Item[]): Item[] => [
    ...old.filter((item) => item.start < start),
    ...fresh,
    ...shifted(
      old.filter((item) => item.start >= end),
      shift,
    ),
  ];
  return {
    text,
    body: spliced(earlier.body, middle.body),
    comments: spliced(earlier.comments, middle.comments),
    problems: [],
  };
}

function startsLine(text: string, statement: Statement): boolean {
  const { start } = statement;
  const isClause = statement.kind === 'unsupported-statement' && statement.construct === 'for-else';
  return !isClause && /[\r\n]/.test(text.charAt(start - 1)) && !isContinued(text, start);
}

function isContinued(text: string, lineStart: number): boolean {
  let last = lineStart - 1;
  while (/\s/.test(text.charAt(last))) last--;
  return text[last] === '\\';
}

function sameAtStart(a: string, b: string): number {
  let count = 0;
  while (count < a.length && a.charCodeAt(count) === b.charCodeAt(count)) count++;
  return count;
}

function sameAtEnd(a: string, b: string, taken: number): number {
  const most = Math.min(a.length, b.length) - taken;
  let count = 0;
  while (count < most && a.charCodeAt(a.length - 1 - count) === b.charCodeAt(b.length - 1 - count)) count++;
  return count;
}

/** A copy of part of a tree, moved along the text. Every number in a tree is an offset. */
function shifted<Part>(part: Part, shift: number): Part {
  if (typeof part === 'number') return (part + shift) as Part;
  if (typeof part !== 'object' || part === null || shift === 0) return part;
  if (Array.isArray(part)) return part.map((item: unknown) => shifted(item, shift)) as Part;
  const copy = { ...part };
  for (const key in copy) copy[key] = shifted(copy[key], shift);
  return copy;
}
