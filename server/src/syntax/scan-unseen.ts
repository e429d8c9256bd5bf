// Characters that cannot be seen, outside text and comments.
import { textOf, type Span, type TextEdit } from '../text/span';
import { characterName, LINE_SEPARATOR, SPECIAL_SPACE, ZERO_WIDTH } from '../text/unseen';
import type { SyntaxProblem } from './ast';
import { replacement, syntaxError } from './problems';
import { KEYWORDS, matchAt } from './tokens';

const BLANK = `(?:[ \\t\\f]|${SPECIAL_SPACE.source}|${ZERO_WIDTH.source})`;
const ODD = new RegExp(`${SPECIAL_SPACE.source}|${ZERO_WIDTH.source}+`, 'uy');
const CONTINUATION = new RegExp(`\\\\${BLANK}*(?:\\r\\n?|\\n|${LINE_SEPARATOR.source})`, 'uy');
const NOTHING_MORE = /[ \t]*(?:[\r\n]|$)/y;
const IN_WORD = /\p{XID_Continue}/u;

/** What each sort of character is told, and whether its fix is the only reading. */
const SORTS = {
  stray: { advice: 'Remove it.', title: 'Replace the special spaces', safe: true },
  doubtful: {
    advice: 'It may set this word apart from one that looks the same. Remove it, or type a space.',
    title: 'Remove the invisible characters from the words',
    safe: false,
  },
  separator: {
    advice: 'Only some programs start a new line at it. Type a line break or a space instead.',
    title: 'Start a new line at each separator',
    safe: false,
  },
} as const;
type Sort = keyof typeof SORTS;

/** Collects them while a script is scanned. They come from one paste, so each sort gets one message. */
export class UnseenCharacters {
  private readonly edits = new Map<Sort, TextEdit[]>();
  private readonly afterBackslashes: SyntaxProblem[] = [];
  private readonly lineEnd: string;

  constructor(private readonly source: string) {
    this.lineEnd = source.includes('\r\n') ? '\r\n' : '\n';
  }

  /** If so, where the script's lines end is a guess. */
  get hasSeparator(): boolean {
    return this.edits.has('separator');
  }

  /** Notes a special space or a run of zero-width characters at the offset, and gives it. Else ''. */
  takeOdd(start: number): string {
    const character = matchAt(ODD, this.source, start);
    if (!character) return '';
    const end = start + character.length;
    const partsWords = [start - 1, end].every((offset) => IN_WORD.test(this.source.charAt(offset)));
    if (SPECIAL_SPACE.test(character)) this.note('stray', { start, end, text: ' ' });
    else this.note(partsWords ? 'doubtful' : 'stray', { start, end, text: '' });
    return character;
  }

  /** Notes the zero-width characters of a word, and gives the word without them. */
  takeFromWord(word: string, offset: number): string {
    if (!ZERO_WIDTH.test(word)) return word;
    const holdsKeyword = word.split(ZERO_WIDTH).some((part) => KEYWORDS.has(part));
    return word.replace(new RegExp(ZERO_WIDTH, 'gu'), (character, index: number) => {
      // Python lets some be part of a name, so two names may differ by nothing else.
      const sort = holdsKeyword || IN_WORD.test(character) ? 'doubtful' : 'stray';
      this.note(sort, { start: offset + index, end: offset + index + character.length, text: '' });
      return '';
    });
  }

  /** Notes a line separator at the offset, if there is one. */
  takeSeparator(start: number): boolean {
    if (!LINE_SEPARATOR.test(this.source.charAt(start))) return false;
    const end = start + 1;
    NOTHING_MORE.lastIndex = end;
    if (NOTHING_MORE.test(this.source)) this.note('stray', { start, end, text: '' });
    else this.note('separator', { start, end, text: this.lineEnd });
    return true;
  }

  /** A `\` at the offset with the rest of its line, if that looks empty. Else ''. */
  takeContinuation(offset: number): string {
    const whole = matchAt(CONTINUATION, this.source, offset);
    if (!whole) return '';
    const blanks = whole.slice(1, whole.endsWith('\r\n') ? -2 : -1);
    if (blanks) this.afterBackslashes.push(afterBackslash(blanks, offset + 1));
    this.takeSeparator(offset + whole.length - 1);
    return whole;
  }

  problems(): SyntaxProblem[] {
    const grouped = [...this.edits].flatMap(([sort, edits]) => {
      const [first] = edits;
      if (!first) return [];
      const { title, safe } = SORTS[sort];
      const advice = first.text === ' ' ? 'Type an ordinary space instead.' : SORTS[sort].advice;
      const [character = ''] = textOf(this.source, first);
      const more = edits.length > 1 ? ` The script has ${edits.length} such places.` : '';
      const message = `This is ${characterName(character)}, as copied from a web page or a document. ${advice}${more}`;
      return syntaxError(first, message, { title, edits, safe });
    });
    return [...grouped, ...this.afterBackslashes];
  }

  private note(sort: Sort, edit: TextEdit): void {
    const edits = this.edits.get(sort) ?? [];
    edits.push(edit);
    this.edits.set(sort, edits);
  }
}

function afterBackslash(blanks: string, start: number): SyntaxProblem {
  const span: Span = { start, end: start + blanks.length };
  const fix = replacement(span, '', true);
  const odd = /[^ \t\f]/u.exec(blanks)?.[0];
  if (odd) {
    const message = `After this \`\\\` stands ${characterName(odd)}. Remove it: the \`\\\` must be the last thing on its line.`;
    return syntaxError(span, message, fix);
  }
  const message = 'QReserve does not document a space after `\\`, and Python refuses it. Remove the space.';
  return { code: 'undocumented-feature', ...span, message, fix };
}
