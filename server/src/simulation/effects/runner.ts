import type { Case, Context } from '../../fixtures/case';
import type { Finished } from '../../interpreter/outcome';
import type { Problem } from '../../platform/world';
import type { Lines } from '../../text/lines';
import type { Dict } from '../../values/dict';

/** How an effect runs its script on one case. */
export interface Runner {
  readonly case: Case;
  readonly lines: Lines;
  readonly run: (context: Context) => Ran;
  readonly report: (problem: Problem) => void;
}

export interface Ran {
  /** `undefined` after a crash or an invalid result, which has been reported. */
  readonly result: Finished | undefined;
  /** The context variables. Read from here what an effect depends on, so that sample values are noticed. */
  readonly variables: Dict;
}
