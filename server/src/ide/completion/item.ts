import type { Span } from '../../text/span';

export interface Completion extends Span {
  /** Bare: no quotes, `=` or parentheses. */
  readonly label: string;
  readonly kind: 'variable' | 'function' | 'library' | 'argument' | 'key' | 'value' | 'keyword' | 'type';
  /** What replaces the span. */
  readonly text: string;
  /** In place of `text`, for an editor that takes snippets. */
  readonly snippet?: string;
  readonly detail?: string;
  readonly markdown?: string;
}

/** A string to offer, before it is fitted to the quotes at the cursor. */
export type Text = Pick<Completion, 'label' | 'kind' | 'detail' | 'markdown'>;
