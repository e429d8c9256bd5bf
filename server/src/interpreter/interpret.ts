import type { ResolvedScript } from '../checker/resolved-script';
import type { World } from '../platform/world';
import { LIMITS } from '../text/limits';
import type { Span } from '../text/span';
import { withinBudget } from '../values/budget';
import { Crash, LimitReached } from '../values/crash';
import { requirePrintable } from '../values/json';
import { type Execute, type Frame, Raised, type Run } from './frame';
import type { Crashed, Finished, Outcome } from './outcome';
import { type Recording, SCRIPT_FRAME_NAME } from './recording';
import { compileBlock } from './statements';

export interface Program {
  /** Keeps to the limits on steps, sizes and depth. A value that it gives is small enough to print. */
  run(world: World, recording?: Recording): Outcome;
}

/** For a script that is not refused. Compile once, and run for each case. */
export function compile(resolved: ResolvedScript): Program {
  const { body } = resolved.script;
  const execute = compileBlock(body, { resolved, owner: undefined });
  const lastStatement = body.at(-1) ?? { start: 0, end: 0 };
  const end = resolved.lines.spanOf(resolved.lines.lineAt(lastStatement.end));
  return {
    run(world, recording) {
      const run: Run = { world, recording, stack: [] };
      const slots = new Array<undefined>(resolved.names.slotCount(undefined)).fill(undefined);
      const frame: Frame = { run, owner: undefined, outer: undefined, slots, at: end };
      run.stack.push(frame);
      recording?.startRun(world);
      try {
        return withinBudget(() => printable(finish(execute, frame, end)));
      } catch (error) {
        return crashed(error, run, end);
      } finally {
        // A debugger may still call the run's functions.
        run.recording = undefined;
        run.stack.length = 0;
      }
    },
  };
}

function finish(execute: Execute, frame: Frame, end: Span): Finished {
  try {
    const value = execute(frame);
    if (value !== undefined && typeof value !== 'symbol') return { kind: 'returned', value, at: frame.at };
  } catch (error) {
    if (error instanceof Raised) return { kind: 'exception', value: error.value, at: error.at };
    throw error;
  }
  frame.at = end;
  throw new Crash('The script ended without returning a value. Every path through it needs a `return`.');
}

function printable(outcome: Finished): Finished {
  requirePrintable(outcome.value);
  return outcome;
}

function crashed(error: unknown, run: Run, end: Span): Crashed {
  const stack = run.stack
    .map(({ owner, at }) => ({ name: owner?.name.name ?? SCRIPT_FRAME_NAME, at }))
    .reverse();
  const atLimit = error instanceof LimitReached || isStackOverflow(error);
  return { kind: 'crashed', message: crashMessage(error), atLimit, at: stack[0]?.at ?? end, stack };
}

/** Chromium, Node and Safari throw a `RangeError`, and Firefox an `InternalError`. */
export function isStackOverflow(error: unknown): boolean {
  if (error instanceof RangeError) return error.message.includes('call stack');
  return error instanceof Error && error.name === 'InternalError' && error.message.includes('recursion');
}

function crashMessage(error: unknown): string {
  if (error instanceof Crash) return error.message;
  if (isStackOverflow(error)) {
    return `A value, or calls and blocks together, are nested too deeply. The limit is ${LIMITS.nesting.label} levels.`;
  }
  throw error;
}
