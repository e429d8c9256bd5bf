import type { DebugProtocol } from '@vscode/debugprotocol';
import type { Step } from '../interpreter/recording';
import type { Script } from '../syntax/ast';
import { headsOf, walk } from '../syntax/walk';
import { Lines } from '../text/lines';
import { countWhile } from '../text/search';
import type { Span } from '../text/span';
import { orUnusable, Unusable } from '../text/unusable';
import { described } from '../values/print';
import type { Replay } from './replay';
import { compileMessage, compileWatch } from './watch';

export interface Breakpoint extends Pick<DebugProtocol.SourceBreakpoint, 'condition' | 'logMessage'> {
  /** Counted from 1. */
  readonly line: number;
}

/** Moves each to the first line of the statement that it is part of, or else of the next one; or says why not. */
export function placeBreakpoints(read: () => Script, wanted: readonly Breakpoint[]): (Breakpoint | string)[] {
  const script = orUnusable(read);
  if (script instanceof Unusable) return wanted.map(() => script.message);
  const lines = new Lines(script.text);
  const heads: Span[] = [];
  walk(script.body, (node) => heads.push(...headsOf(node)));
  heads.sort((a, b) => a.start - b.start);
  return wanted.map((breakpoint) => {
    const head = heads[countWhile(heads, ({ end }) => lines.lineAt(end) < breakpoint.line)];
    return head ? { ...breakpoint, line: lines.lineAt(head.start) } : 'There is no statement from here on.';
  });
}

/** Tells whether to stop at the step that the replay is at, and writes what its logpoints say. */
export function breakTest(
  replay: Replay,
  breakpoints: readonly Breakpoint[],
  log: (text: string, line: number) => void,
): (step: Step, isForward: boolean) => boolean {
  const tests = breakpoints.map((breakpoint) => ({
    line: breakpoint.line,
    stops: compileBreakpoint(replay, breakpoint, log),
  }));
  return ({ node }, isForward) => {
    const line = replay.run.checked.lines.lineAt(node.start);
    return tests.filter((test) => test.line === line && test.stops(isForward)).length > 0;
  };
}

function compileBreakpoint(
  replay: Replay,
  { line, condition, logMessage }: Breakpoint,
  log: (text: string, line: number) => void,
): (isForward: boolean) => boolean {
  const test = condition?.trim() ? compileWatch(condition, replay.run) : undefined;
  const message = logMessage ? compileMessage(logMessage, replay.run) : undefined;
  return (isForward) => {
    const [frame] = replay.frames(1);
    try {
      const holds = test ? test(frame) : true;
      if (typeof holds !== 'boolean')
        throw new Unusable(`Its condition must give a bool, not ${described(holds)}.`);
      if (holds && message && isForward) log(message(frame), line);
      return holds && !message;
    } catch (error) {
      if (!(error instanceof Unusable)) throw error;
      // Stopping shows the fault at once, where passing on would look as if the condition never held.
      log(`The ${message ? 'logpoint' : 'breakpoint'} on line ${line} failed. ${error.message}`, line);
      return true;
    }
  };
}
