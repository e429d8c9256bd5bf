import type { CaseResult } from '../simulation/simulate';
import type { Example } from './exploration';

/** The gravest first. */
export const CHANGES = ['failure', 'verdict', 'money', 'wording'] as const;

/** One cause for which two scripts disagree. */
export interface Disagreement {
  readonly change: (typeof CHANGES)[number];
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
