import type { World } from '../platform/world';
import type { Def } from '../syntax/ast';
import type { Span } from '../text/span';
import type { Value } from '../values/value';
import type { Recording } from './recording';

export interface Run {
  readonly world: World;
  /** The calls under way, outermost first. A crash leaves them in place, which gives its stack. */
  readonly stack: Frame[];
  recording: Recording | undefined;
}

/** The variables of the script, or of one call. */
export interface Frame {
  readonly run: Run;
  readonly owner: Def | undefined;
  /** The frame in which the function was defined. */
  readonly outer: Frame | undefined;
  readonly slots: (Value | undefined)[];
  /** What is being done now. Set before anything that can crash. */
  at: Span;
}

export type Evaluate = (frame: Frame) => Value;

export const BREAK = Symbol('break');
export const CONTINUE = Symbol('continue');

/** Gives `undefined` to go on to the next statement, or else the value to return or the jump to make. */
export type Execute = (frame: Frame) => Value | typeof BREAK | typeof CONTINUE | undefined;

/** Thrown by `return Exception(value)`, to leave every call at once. Not an `Error`, whose stack trace is slow to take. */
export class Raised {
  constructor(
    readonly value: Value,
    readonly at: Span,
  ) {}
}
