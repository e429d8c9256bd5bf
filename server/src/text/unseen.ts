// Characters that cannot be seen, or that pass for others. Web pages and word processors leave them in text.

/** Some programs start a new line at these, and others show nothing. */
export const LINE_SEPARATOR = /[\v\u0085\u2028\u2029]/u;
export const SPECIAL_SPACE = /(?! )[\p{Zs}\u2800]/u;
export const ZERO_WIDTH = /[\p{Cf}\p{Default_Ignorable_Code_Point}]/u;

const CONTROL = /(?![\t\r\n])\p{Cc}/u;
const ACCENT = /[\u0300-\u036f]/u;
const anyOf = (...patterns: RegExp[]): RegExp =>
  new RegExp(patterns.map(({ source }) => source).join('|'), 'gu');
const BLANKS = anyOf(LINE_SEPARATOR, SPECIAL_SPACE);
const WITHOUT_WIDTH = anyOf(ZERO_WIDTH, CONTROL);
const SUSPECTS = anyOf(BLANKS, WITHOUT_WIDTH, ACCENT);
const PART_OF_EMOJI =
  /(?<=\p{Extended_Pictographic}(?:\ufe0f|\p{Emoji_Modifier})?)(?:\u200d|\ufe0f)|\ufe0f\u20e3|(?<=\u{1f3f4}[\u{e0020}-\u{e007e}]{0,7})[\u{e0020}-\u{e007f}]/uy;
const PLAIN = /^[ -~]*$/;

/** The first that matches counts. */
const NAMES: readonly [RegExp, string][] = [
  [/[\u00a0\u2007\u202f]/, 'a no-break space'],
  [/\u00ad/, 'a soft hyphen'],
  [/\u200b/, 'a zero-width space'],
  [/\u200c/, 'a zero-width non-joiner'],
  [/\u200d/, 'a zero-width joiner'],
  [/\u2060/, 'a word joiner'],
  [/\ufeff/, 'a byte-order mark'],
  [/\p{Bidi_Control}/u, 'a text direction mark'],
  [/\p{Variation_Selector}/u, 'a variation selector'],
  [/\u2029/, 'a paragraph separator'],
  [LINE_SEPARATOR, 'a line separator'],
  [SPECIAL_SPACE, 'a special space'],
  [CONTROL, 'a control character'],
  [ACCENT, 'an accent stored apart from its letter'],
];

/** `a no-break space, U+00A0` */
export function characterName(character: string): string {
  const name = NAMES.find(([pattern]) => pattern.test(character))?.[1] ?? 'an invisible character';
  return `${name}, U+${hex(character).toUpperCase()}`;
}

function hex(character: string): string {
  return (character.codePointAt(0) ?? 0).toString(16).padStart(4, '0');
}

/** The text that a reader takes it for. */
export function asSeen(text: string): string {
  return PLAIN.test(text) ? text : text.replace(BLANKS, ' ').replace(WITHOUT_WIDTH, '').normalize();
}

export interface Revealed {
  /** With an escape, such as `\u00a0`, for each character that cannot be seen. */
  readonly text: string;
  /** Names the first of them, to follow the text: ` (with a no-break space, U+00A0)`. Else empty. */
  readonly note: string;
}

/** What joins the parts of an emoji is left alone, unless `inEmoji` asks for it. */
export function revealed(original: string, inEmoji = false): Revealed {
  if (PLAIN.test(original)) return { text: original, note: '' };
  const isComposed = original === original.normalize();
  let note = '';
  const text = original.replace(SUSPECTS, (character, offset: number) => {
    PART_OF_EMOJI.lastIndex = offset;
    if (!inEmoji && PART_OF_EMOJI.test(original)) return character;
    if (isComposed && ACCENT.test(character) && !ZERO_WIDTH.test(character)) return character;
    note ||= ` (with ${characterName(character)})`;
    return character.length > 1 ? `\\U${hex(character).padStart(8, '0')}` : `\\u${hex(character)}`;
  });
  return { text, note };
}
