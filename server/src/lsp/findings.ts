// What the search found in each open script. An edit of it, a fixture or sneq.json makes a new `OpenScript`, which has none.
import type { EditorFinding } from '../host/explore-jobs';
import type { OpenScript } from './open-scripts';

export const FINDINGS = new WeakMap<OpenScript, readonly EditorFinding[]>();
