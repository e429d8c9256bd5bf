import type { CheckedScript } from '../../server/src/checker/check';
import { nameRoles, type Role } from '../../server/src/ide/navigation/name-roles';
import { LimitExceeded } from '../../server/src/syntax/problems';
import { Scanner } from '../../server/src/syntax/scan';
import { KEYWORDS } from '../../server/src/syntax/tokens';
import type { Span } from '../../server/src/text/span';

export interface Colour extends Span {
  readonly role: Role | 'comment' | 'string' | 'number' | 'reserved';
}

/** Drawing more would slow the typing. */
const MOST_CHARACTERS = 200_000;

export function coloursOf(checked: CheckedScript): Colour[] {
  const { text, comments } = checked.script;
  if (text.length > MOST_CHARACTERS) return [];
  return [
    ...comments.map(({ start, end }): Colour => ({ start, end, role: 'comment' })),
    ...nameRoles(checked).map(({ start, end, role }) => ({ start, end, role })),
    ...tokenColours(text),
  ].filter(({ start, end }) => start < end);
}

function tokenColours(source: string): Colour[] {
  try {
    const tokens = new Scanner(source, new Map()).lines.flatMap((line) => line.tokens);
    return tokens.flatMap(({ start, end, kind, text }): Colour[] => {
      if (kind === 'string' || kind === 'number') return [{ start, end, role: kind }];
      return KEYWORDS.has(text) ? [{ start, end, role: 'reserved' }] : [];
    });
  } catch (error) {
    // The checker reports it.
    if (error instanceof LimitExceeded) return [];
    throw error;
  }
}
