import type { Line, Token } from './tokens';

export function mendExpressions(_: Line, tokens: readonly Token[]): Token[] | undefined {
  return [...tokens];
}
