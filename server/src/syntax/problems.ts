import { LIMITS } from '../text/limits';
import { requireMemory } from '../text/guard';
import { code } from '../text/phrases';
import type { Span } from '../text/span';
import type { SyntaxProblem } from './ast';
import type { Line } from './tokens';

export type Fix = NonNullable<SyntaxProblem['fix']>;

export function syntaxError({ start, end }: Span, message: string, fix?: Fix): SyntaxProblem {
  return { code: 'syntax-error', start, end, message, ...(fix && { fix }) };
}

export function report(line: Line, span: Span, message: string, fix?: Fix): void {
  line.problem ??= syntaxError(span, message, fix);
}

export function replacement({ start, end }: Span, text: string, safe: boolean): Fix {
  return { title: text ? `Write ${code(text.trim())}` : 'Remove it', edits: [{ start, end, text }], safe };
}

export function insertion(offset: number, text: string, safe: boolean): Fix {
  return { title: `Add ${code(text.trim())}`, edits: [{ start: offset, end: offset, text }], safe };
}

/** Abandons a script that is past one of the limits. */
export class LimitExceeded extends Error {
  constructor(
    readonly span: Span,
    message: string,
  ) {
    super(message);
  }
}

export function checkNesting(depth: number, span: Span): void {
  requireMemory();
  if (depth <= LIMITS.nesting.value) return;
  throw new LimitExceeded(
    span,
    `This is nested more than ${LIMITS.nesting.label} levels deep, which is the limit. Give some of the inner parts a name of their own first.`,
  );
}
