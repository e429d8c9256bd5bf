import type { Span } from '../text/span';

export type Severity = 'error' | 'warning' | 'hint';

export interface Diagnostic extends Span {
  readonly code: string;
  readonly severity: Severity;
  readonly message: string;
  /** Another place that explains it, such as the call that leads to a fault inside a function. */
  readonly related?: Span & { readonly message: string };
  /** What the author most likely meant to write in place of the span. */
  readonly suggestion?: string;
}
