import type { ResultChange } from '../simulation/change';
import type { CaseResult } from '../simulation/simulate';
import type { Example } from './exploration';

/** One cause for which two scripts disagree. */
export interface Disagreement {
  readonly change: ResultChange['change'];
  /** Names the booking, what each script does with it, and where it can the extent. */
  readonly message: string;
  readonly example: Example;
  readonly old: CaseResult;
  readonly new: CaseResult;
}

export interface Comparison {
  readonly runs: number;
  /** The gravest first. */
  readonly differences: readonly Disagreement[];
  /** A sentence for each thing that kept bookings from being compared. */
  readonly obstacles: readonly string[];
}
