import {
  Recording,
  variablesBefore,
  type RecordedCall,
  type Step,
  type StepEvent,
} from '../interpreter/recording';
import type { Lines } from '../text/lines';
import { abridged } from '../text/phrases';
import { show } from '../values/print';
import type { Value } from '../values/value';

/** For one case, over all its rounds or records. */
export const TRACE_STEPS = 1000;
const VALUE_LENGTH = 200;

/** Values are text, as a script would write them, because those on the way can be of any size. */
export interface Trace {
  /** One for each round or record. */
  readonly runs: readonly { readonly steps: readonly TracedStep[] }[];
  readonly truncated: boolean;
}

export interface TracedStep {
  readonly line: number;
  readonly code: string;
  readonly events: readonly TracedEvent[];
  /** The script's own functions that the step called. */
  readonly calls: TracedCall[];
}

export interface TracedEvent {
  readonly kind: StepEvent['kind'];
  /** Of the variable, or of the library function. */
  readonly name?: string;
  readonly arguments?: Arguments;
  readonly value: string;
}

export interface TracedCall {
  readonly name: string;
  readonly arguments: Arguments;
  readonly steps: TracedStep[];
}

export type Arguments = Readonly<Record<string, string>>;

export function recordingForTrace(): Recording {
  return new Recording(TRACE_STEPS);
}

export function traceOf({ steps, runs: starts, truncated }: Recording, lines: Lines): Trace {
  const runs = starts
    .map(({ start }, index) => steps.slice(start, starts[index + 1]?.start))
    .filter((own) => own.length > 0)
    .map((own) => ({ steps: nested(own, lines) }));
  return { runs, truncated };
}

function nested(steps: readonly Step[], lines: Lines): TracedStep[] {
  const outermost: TracedStep[] = [];
  const traced = new Map<Step, TracedStep>();
  const calls = new Map<RecordedCall, TracedCall>();
  const siblingsOf = ({ call, index }: Step): TracedStep[] => {
    if (!call.caller) return outermost;
    const known = calls.get(call);
    if (known) return known.steps;
    const entered = { name: call.name, arguments: argumentsOf(variablesBefore(call, index)), steps: [] };
    calls.set(call, entered);
    traced.get(call.caller)?.calls.push(entered);
    return entered.steps;
  };
  for (const step of steps) {
    const line = lines.lineAt(step.node.start);
    const code = abridged(
      lines.textOf(line).slice(step.node.start - lines.startOf(line)),
      VALUE_LENGTH,
    ).trim();
    const entry = { line, code, events: step.events.map(eventOf), calls: [] };
    traced.set(step, entry);
    siblingsOf(step).push(entry);
  }
  return outermost;
}

function eventOf(event: StepEvent): TracedEvent {
  const value = show(event.value, VALUE_LENGTH);
  if (event.kind === 'set') return { kind: 'set', name: event.name.name, value };
  if (event.kind !== 'library') return { kind: event.kind, value };
  return { kind: 'library', name: event.name, arguments: argumentsOf(event.args), value };
}

function argumentsOf(values: ReadonlyMap<string, Value>): Arguments {
  return Object.fromEntries([...values].map(([name, value]) => [name, show(value, VALUE_LENGTH)]));
}
