// What the search found in each open script. An edit of it, a fixture or sneq.json makes a new `OpenScript`, which has none.
import type { EditorCase, EditorFinding } from '../workspace/explore-jobs';
import type { OpenScript } from './open-scripts';

export const FINDINGS = new WeakMap<OpenScript, readonly EditorFinding[]>();

/** The row or difference that was last opened in a report of the script. */
export const OPENED_CASES = new WeakMap<OpenScript, EditorCase & { readonly caseId: string }>();
