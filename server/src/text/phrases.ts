import { cut } from './surrogates';
import { revealed } from './unseen';

/** `a, b or c` */
export function listed(words: readonly string[], conjunction: 'and' | 'or'): string {
  if (words.length < 2) return words.join('');
  return `${words.slice(0, -1).join(', ')} ${conjunction} ${words.at(-1)}`;
}

/** `1 case`, `2 cases` */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

export function capitalized(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** Code inside a message. What cannot be seen in it is shown and named. */
export function code(original: string): string {
  const { text, note } = revealed(original);
  return `\`${text}\`${note}`;
}

/** A sentence to append to a message, or nothing. */
export function didYouMean(suggestion: string | undefined): string {
  return suggestion === undefined ? '' : ` Did you mean ${code(suggestion)}?`;
}

/** One line of at most `length` characters. */
export function abridged(text: string, length: number): string {
  const line = cut(text, 0, length * 4).replace(/\s*[\r\n]\s*/g, ' ');
  return line.length > length || text.length > length * 4 ? `${cut(line, 0, length - 1)}…` : line;
}

/** The first `length` characters, with line ends kept. */
export function clipped(text: string, length: number): string {
  return text.length > length ? `${cut(text, 0, length)}…` : text;
}

/** For a pop-up that may quote a user's file: VS Code makes `[text](command:...)` a link even in plain text. */
export function forPopUp(message: string): string {
  return message.replace(/\]\((?=\w+:)/g, '] (');
}
