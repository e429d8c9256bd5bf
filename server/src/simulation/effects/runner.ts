import type { Case, Context } from '../../fixtures/case';
import type { Finished } from '../../interpreter/outcome';
import type { Problem } from '../../platform/world';
import type { Lines } from '../../text/lines';
import type { Dict } from '../../values/dict';

export interface ScriptRunner {
  /** From the folder of the script that is run. */
  readonly path: string;
  readonly lines: Lines;
  readonly run: (context: Context) => Ran;
}

/** How an effect runs its script on one case. */
export interface Runner extends ScriptRunner {
  readonly case: Case;
  readonly others: readonly ScriptRunner[];
  readonly report: (problem: Problem) => void;
}

export interface Ran {
  /** `undefined` after a crash or an invalid result, which has been reported. */
  readonly result: Finished | undefined;
  /** The context variables. Read from here what an effect depends on, so that sample values are noticed. */
  readonly variables: Dict;
}
