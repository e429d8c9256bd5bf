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
  /** It passed one of this tool's limits, which says nothing about what QReserve would do. */
  readonly atLimit: boolean;
  readonly at: Span;
  /** Innermost first. The last is the script itself. */
  readonly stack: readonly StackEntry[];
}

export interface StackEntry {
  readonly name: string;
  readonly at: Span;
}
