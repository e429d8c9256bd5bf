// What an editor's view of the tests is told. Plain data, as it crosses both a thread and the wire.

/** Counted from 0, as in LSP. */
export interface Range {
  readonly start: { readonly line: number; readonly character: number };
  readonly end: { readonly line: number; readonly character: number };
}

export interface Location {
  readonly uri: string;
  readonly range: Range;
}

/** A script, one of its fixtures, or one case of that. */
export interface TestTarget {
  readonly scriptUri: string;
  readonly fixtureUri?: string;
  readonly caseName?: string;
}

export interface TestNode {
  readonly target: TestTarget;
  readonly label: string;
  readonly uri: string;
  readonly range?: Range;
  /** Why it cannot be run. */
  readonly error?: string;
  /** A case that only has to run without an error. */
  readonly expectsNothing?: true;
  readonly children: readonly TestNode[];
}

export interface TestRunRequest {
  /** Those of the nodes that have no children. */
  readonly targets: readonly TestTarget[];
  readonly coverage?: boolean;
}

export interface Verdict {
  /** Among the request's targets. */
  readonly index: number;
  /** `errored` if a file could not be used, and `skipped` if there is no case to run. */
  readonly status: 'passed' | 'failed' | 'errored' | 'skipped';
  readonly milliseconds?: number;
  readonly messages: readonly VerdictMessage[];
  /** What the script did, in a few words. */
  readonly result?: string;
  /** Plain text for a log: the status, failures and warnings. */
  readonly report: string;
}

export interface VerdictMessage {
  readonly text: string;
  /** Absent if it concerns the case as a whole. */
  readonly location?: Location;
  readonly contrast?: { readonly expected: string; readonly actual: string };
}

export interface ScriptCoverage {
  readonly uri: string;
  readonly statements: readonly {
    readonly range: Range;
    readonly hits: number;
    readonly branches: readonly { readonly label: string; readonly range: Range; readonly hits: number }[];
  }[];
}
