// What the extension and the preview's page say to each other.
import type { CaseChoice } from '../../../server/src/views/choice';

/** The whole state of the page, so that one message is enough after it reloads. */
export interface ToPage {
  /** HTML from the server: the last result, if there has been one. */
  readonly page: string;
  /** HTML from the server: why there is no newer result. */
  readonly obstacle: string;
  /** Plain text: why the server did not answer. */
  readonly fault: string;
  readonly isRunning: boolean;
}

export type FromPage =
  | { readonly kind: 'choose'; readonly chosen: CaseChoice }
  /** A blank `name` takes the one that the form suggests. */
  | { readonly kind: 'save'; readonly chosen: CaseChoice; readonly name: string }
  | { readonly kind: 'go'; readonly line: number; readonly column: number }
  /** A button of a report. */
  | { readonly kind: 'act'; readonly action: string; readonly value: string };
