import type { CheckedScript } from '../../checker/check';
import type { Case } from '../../fixtures/case';
import { cursorAt } from './cursor';
import { commentCompletions } from './directives';
import type { Completion } from './item';
import { stringCompletions } from './strings';
import { particularWords, valueWords } from './words';

export type { Completion };

/** The characters after which an editor should ask by itself. */
export const TRIGGER_CHARACTERS = ['.', "'", '"', '['];

/**
 * What can be written at the offset, best first. `cases` are those of the script's fixtures. A list that
 * the user did not ask for (`isUnasked`) leaves out the names that fit anywhere.
 */
export function completionsAt(
  checked: CheckedScript,
  offset: number,
  cases: readonly Case[],
  isUnasked = false,
): Completion[] {
  const comment = checked.script.comments.find(({ start, end }) => start < offset && offset <= end);
  if (comment) return commentCompletions(checked, comment, offset);
  const cursor = cursorAt(checked, offset);
  if (!cursor) return [];
  if (cursor.quote) return withoutRepeats(stringCompletions(cursor, cases));
  const particular = particularWords(cursor);
  if (particular) return withoutRepeats(particular);
  const words = isUnasked ? [] : valueWords(checked, cursor);
  return [...withoutRepeats(stringCompletions(cursor, cases)), ...withoutRepeats(words)];
}

function withoutRepeats(items: readonly Completion[]): Completion[] {
  const firsts = new Map<string, Completion>();
  for (const item of items) if (!firsts.has(item.label)) firsts.set(item.label, item);
  return [...firsts.values()];
}
