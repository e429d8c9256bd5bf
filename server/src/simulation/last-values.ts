import type { CheckedScript } from '../checker/check';
import { Recording, type StepEvent } from '../interpreter/recording';
import type { Name } from '../syntax/ast';
import type { Span } from '../text/span';
import { show } from '../values/print';
import type { Value } from '../values/value';
import { type CaseResult, crashOf } from './simulate';
import { unreachedIn } from './unreached';

const MOST_CASES = 50;
const MOST_VALUES = 1000;
const VALUE_LENGTH = 200;

/** The last value that one case set at each place, oldest first. Plain data, so a worker can send it. */
export interface CaseValues {
  readonly caseName: string;
  /** The span is the name that was set: a variable, a loop's variable or a parameter. */
  readonly values: readonly { readonly span: Span; readonly text: string }[];
  readonly unreached: readonly Span[];
  readonly crash?: { readonly span: Span; readonly message: string };
}

/** Keeps no steps, so it reaches the end of a run of any length. */
export class LastValuesRecording extends Recording {
  /** By the name that was set, or by the start of the first step of the function that was called. */
  readonly latest = new Map<Name | number, Value | Map<string, Value>>();
  private entered: Map<string, Value> | undefined;

  constructor() {
    super(0);
  }

  override enter(_name: string, args: Iterable<readonly [string, Value]>): void {
    this.entered = new Map(args);
  }

  override step(node: Span): void {
    super.step(node);
    if (this.entered) this.keep(node.start, this.entered);
    this.entered = undefined;
  }

  override note(event: StepEvent): void {
    if (event.kind === 'set') this.keep(event.name, event.value);
  }

  private keep(place: Name | number, value: Value | Map<string, Value>): void {
    if (this.latest.delete(place) || this.latest.size < MOST_VALUES) this.latest.set(place, value);
  }
}

export function lastValuesOf(checked: CheckedScript, results: readonly CaseResult[]): CaseValues[] {
  const defs = new Map(checked.nodes.all('def').map((def) => [def.body[0]?.start, def]));
  const shown = ({ start, end }: Span, value: Value | undefined): CaseValues['values'] =>
    value === undefined ? [] : [{ span: { start, end }, text: show(value, VALUE_LENGTH) }];
  return results.slice(0, MOST_CASES).map((result) => {
    const { recording } = result;
    const latest = recording instanceof LastValuesRecording ? [...recording.latest] : [];
    const values = latest.flatMap(([place, value]) => {
      if (typeof place !== 'number') return value instanceof Map ? [] : shown(place, value);
      const parameters = defs.get(place)?.parameters ?? [];
      return value instanceof Map ? parameters.flatMap(({ name }) => shown(name, value.get(name.name))) : [];
    });
    const crashed = crashOf(result);
    const crash = crashed && {
      span: { start: crashed.at.start, end: crashed.at.end },
      message: crashed.message,
    };
    const unreached = recording && !checked.refusal ? unreachedIn(checked.script.body, recording.hits) : [];
    return { caseName: result.case.name, values, unreached, crash };
  });
}
