import type { World } from '../platform/world';
import type { Name } from '../syntax/ast';
import { countWhile } from '../text/search';
import type { Span } from '../text/span';
import type { Value } from '../values/value';

/** One statement, one test of an `if` or `elif`, or one pass of a `for`. */
export interface Step {
  readonly index: number;
  /** The statement or the branch, as it is in the AST. */
  readonly node: Span;
  readonly call: RecordedCall;
  readonly events: StepEvent[];
}

/** The script itself, or one call of a function. */
export interface RecordedCall {
  readonly name: string;
  readonly depth: number;
  /** The step that made the call. */
  readonly caller: Step | undefined;
  /** By variable, arguments first. */
  readonly writes: Map<string, Write[]>;
}

interface Write {
  readonly value: Value;
  /** The index of the first step that sees it. */
  readonly from: number;
}

export type StepEvent = { readonly value: Value } & (
  | { readonly kind: 'set'; readonly name: Name }
  | { readonly kind: 'test' | 'return' | 'exception' }
  | {
      readonly kind: 'library';
      readonly name: string;
      readonly args: ReadonlyMap<string, Value>;
      readonly at: Span;
    }
);

export const SCRIPT_FRAME_NAME = '<script>';

/** What a run did. The trace, coverage, values in the editor and the debugger all read this. */
export class Recording {
  readonly steps: Step[] = [];
  /** How often each statement and branch was reached. Counted past the capacity too. */
  readonly hits = new Map<Span, number>();
  /** For each branch of an `if`, and each `a if c else b`: how often its condition held and failed. */
  readonly tests = new Map<Span, { held: number; failed: number }>();
  /** Whether the run went on past the last step that was kept. */
  truncated = false;
  /** One recording may cover several rounds or records. `start` is the index of a run's first step. */
  readonly runs: { readonly start: number; readonly world: World }[] = [];
  /** The step under way. After a crash, the one that crashed, unless the recording is truncated. */
  current: Step | undefined;
  private call = scriptCall();
  private eventCount = 0;

  /** `capacity` is the most steps to keep; 0 only counts. */
  constructor(private readonly capacity: number) {}

  startRun(world: World): void {
    this.runs.push({ start: this.steps.length, world });
    this.call = scriptCall();
    this.current = undefined;
  }

  step(node: Span): void {
    this.hits.set(node, (this.hits.get(node) ?? 0) + 1);
    this.truncated ||= this.steps.length >= this.capacity;
    if (this.truncated) return;
    this.current = { index: this.steps.length, node, call: this.call, events: [] };
    this.steps.push(this.current);
  }

  note(event: StepEvent): void {
    // One comprehension can call a library any number of times within a step.
    this.truncated ||= ++this.eventCount > 4 * this.capacity;
    if (this.truncated) return;
    this.current?.events.push(event);
    if (event.kind === 'set') this.write(event.name.name, event.value);
  }

  test(node: Span, held: boolean): void {
    const counts = this.tests.get(node) ?? { held: 0, failed: 0 };
    counts[held ? 'held' : 'failed']++;
    this.tests.set(node, counts);
  }

  /** A search steers by these. Each is told before the operation, which may yet crash. */
  operands?(node: Span, operator: string, left: Value, right: Value): void;
  calling?(
    node: Span,
    name: string,
    keywords: readonly (string | undefined)[],
    values: readonly Value[],
  ): void;
  /** For every operand of `and`, `or` and `not` too. */
  condition?(node: Span, held: boolean): void;

  enter(name: string, args: Iterable<readonly [string, Value]>): void {
    if (this.truncated) return;
    this.call = { name, depth: this.call.depth + 1, caller: this.current, writes: new Map() };
    for (const [parameter, value] of args) this.write(parameter, value);
  }

  leave(): void {
    if (this.truncated) return;
    this.current = this.call.caller;
    if (this.current) this.call = this.current.call;
  }

  private write(name: string, value: Value): void {
    const writes = this.call.writes.get(name) ?? [];
    writes.push({ value, from: this.steps.length });
    this.call.writes.set(name, writes);
  }
}

function scriptCall(): RecordedCall {
  return { name: SCRIPT_FRAME_NAME, depth: 0, caller: undefined, writes: new Map() };
}

/** The variables of a call, just before the step with this index. */
export function variablesBefore(call: RecordedCall, index: number): Map<string, Value> {
  const variables = new Map<string, Value>();
  for (const [name, writes] of call.writes) {
    const write = writes[countWhile(writes, ({ from }) => from <= index) - 1];
    if (write) variables.set(name, write.value);
  }
  return variables;
}
