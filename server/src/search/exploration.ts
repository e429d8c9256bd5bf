import type { Diagnostic } from '../checker/diagnostic';
import type { Case } from '../fixtures/case';
import type { OtherScript } from '../fixtures/other-scripts';
import type { Share } from '../simulation/testing/coverage';
import type { Span } from '../text/span';
import type { Value } from '../values/value';

export interface SearchOptions {
  /** The most bookings to try. Without it, the search goes on for as long as it finds something new, within a limit. */
  readonly runs?: number;
  readonly seed?: number;
}

/** One fixture, or the sample: its top level as a case, and its own cases. */
export interface Start {
  readonly top: Case;
  readonly cases: readonly Case[];
}

/** A booking that the search came upon. */
export interface Example {
  /** Fit for the name of a case: `6 hours on a Sunday`. */
  readonly name: string;
  readonly subject: Case;
  /** Of the fixture that it was found from. */
  readonly top: Case;
}

/** A fault, at the level that sneq.json gives it. The message names the booking. */
export interface Finding extends Diagnostic {
  /** Where it is, if that is in another script on the booking. Its own span is then empty, at the start. */
  readonly elsewhere?: Span & { readonly script: OtherScript };
  /** One, or for a `price-drop` the shorter and the longer. */
  readonly examples: readonly [Example, ...Example[]];
  /** The entry of `possible` that rules the booking out, if one does. */
  readonly ruleOut: { readonly path: string; readonly value: Value } | undefined;
}

export interface Exploration {
  readonly runs: number;
  readonly branches: Share;
  /** The lines that no booking reached. */
  readonly unreached: readonly number[];
  /** A sentence for each thing that stopped runs and is no fault, such as a call without a stub. */
  readonly obstacles: readonly string[];
  /** In source order, without those that are silenced. */
  readonly findings: readonly Finding[];
  /** A few bookings that pass, and take the branches that none of `covered` takes. Worked out when called. */
  readonly cover: (covered: readonly Case[]) => Example[];
}
