import type { Span } from '../text/span';
import type { Severity } from './diagnostic';
import type { Inference } from './flow/infer';
import type { ResolvedScript } from './resolved-script';
import type { UnsetRead } from './unset-names';

export interface FollowedScript extends ResolvedScript {
  readonly inference: Inference;
}

/** What a rule is given. */
export interface Analysis extends FollowedScript {
  readonly unsetReads: (...reasons: UnsetRead['reason'][]) => UnsetRead[];
}

export interface Details {
  /** For a case that is less sure than the rule's own level says. */
  readonly severity?: Severity;
  /** The call that leads to a fault inside a function. */
  readonly via?: Span;
  /** What to write in place of the span. */
  readonly suggestion?: string;
}

export type Report = (at: Span, message: string, details?: Details) => void;

export interface Rule {
  readonly code: string;
  readonly level: Severity;
  /** Whether a script with this fault is refused before it starts. */
  readonly refuses?: boolean;
  /** One line. */
  readonly summary: string;
  /** Markdown: why it matters, and what to do. */
  readonly explanation: string;
  /** A script with this fault and no other, and the same script mended. Both run as tests. */
  readonly bad: string;
  readonly good: string;
  /** Absent if only a search finds the fault. */
  check?(analysis: Analysis, report: Report): void;
}
