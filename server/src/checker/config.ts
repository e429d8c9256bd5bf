import type { LibraryFunction } from '../platform/library';
import type { Severity } from './diagnostic';

export type Level = Severity | 'off';

/** What sneq.json tells the checker. */
export interface CheckerConfig {
  readonly rules: ReadonlyMap<string, Level>;
  /** Library functions that the site has and our catalog lacks, by full name. */
  readonly functions: ReadonlyMap<string, LibraryFunction>;
}

export const DEFAULT_CHECKER_CONFIG: CheckerConfig = { rules: new Map(), functions: new Map() };
