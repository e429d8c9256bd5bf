import type { Value } from '../values/value';
import type { Field, Shape } from './shape';
import type { World } from './world';

/** What is known about a function that a script can call. */
export interface Signature {
  /** In full: `datetime.add`. */
  readonly name: string;
  /** Markdown. */
  readonly doc: string;
  readonly parameters: ReadonlyMap<string, Field>;
  readonly returns: Shape;
  /** A narrower result, from the arguments that are given and the text of those that are known text. */
  readonly returnsGiven?: (given: ReadonlyMap<string, string | undefined>) => Shape;
  /** Whether every parameter is known. If so an unknown argument is an error; if not, a warning. */
  readonly complete: boolean;
  /** A sentence that says what we assume here, where QReserve's documentation is silent. */
  readonly assumed?: string;
}

export interface LibraryFunction extends Signature {
  /**
   * The arguments have been checked against `parameters`, and an optional one given as `None` left out.
   * Absent for a function declared in sneq.json, which only a stub can answer.
   */
  readonly run?: (args: ReadonlyMap<string, Value>, world: World) => Value;
}
