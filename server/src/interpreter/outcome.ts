import type { Span } from '../text/span';
import type { Value } from '../values/value';

export type Outcome = Finished | Crashed;

export interface Finished {
  readonly kind: 'returned' | 'exception';
  readonly value: Value;
  /** The `return` statement that ended the script. */
  readonly at: Span;
}

export interface Crashed {
  readonly kind: 'crashed';
  readonly message: string;
  readonly at: Span;
  /** Innermost first. The last is the script itself. */
  readonly stack: readonly StackEntry[];
}

export interface StackEntry {
  readonly name: string;
  readonly at: Span;
}
