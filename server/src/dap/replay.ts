import type { Case } from '../fixtures/case';
import type { Crashed } from '../interpreter/outcome';
import { Recording, type Step, variablesBefore } from '../interpreter/recording';
import type { World } from '../platform/world';
import { type CaseResult, runNoun, simulator } from '../simulation/simulate';
import { LIMITS } from '../text/limits';
import { countWhile } from '../text/search';
import type { Span } from '../text/span';
import type { Value } from '../values/value';
import type { LoadedScript } from '../workspace/load';

export interface ReplayFrame {
  readonly name: string;
  readonly at: Span;
  readonly isScript: boolean;
  readonly variables: ReadonlyMap<string, Value>;
  readonly world: World | undefined;
}

export type Move = 'continue' | 'stepIn' | 'next' | 'stepOut' | 'stepBack' | 'reverseContinue';
export type StopReason = 'entry' | 'step' | 'breakpoint' | 'exception';

/** For each move: its direction, and whether it ends at a step this much deeper than where it began. */
const MOVES: Readonly<Record<Move, readonly [direction: 1 | -1, endsAt: (deeper: number) => boolean]>> = {
  continue: [1, () => false],
  stepIn: [1, () => true],
  next: [1, (deeper) => deeper <= 0],
  stepOut: [1, (deeper) => deeper < 0],
  stepBack: [-1, (deeper) => deeper <= 0],
  reverseContinue: [-1, () => false],
};

export function isMove(command: string): command is Move {
  return Object.hasOwn(MOVES, command);
}

/** A finished run and a place in it. A run is pure, so going backwards is only moving that place. */
export class Replay {
  readonly recording = new Recording(LIMITS.debugSteps.value);
  readonly result: CaseResult;
  readonly crash: Crashed | undefined;
  /** The index of the step about to be done: -1 before the start, and the number of steps at a crash. */
  private position = -1;

  constructor(
    readonly run: LoadedScript,
    subject: Case,
  ) {
    this.result = simulator(run.checked)(subject, this.recording);
    const last = this.result.outcomes.at(-1);
    this.crash = last?.kind === 'crashed' ? last : undefined;
  }

  /** `undefined` once the run is over. `breaks` is asked at each step on the way, with the place set to it. */
  move(move: Move, breaks: (step: Step, isForward: boolean) => boolean): StopReason | undefined {
    const [direction, endsAt] = MOVES[move];
    const { steps } = this.recording;
    const depth = this.step?.call.depth ?? Infinity;
    if (direction > 0 && this.position >= steps.length) return undefined;
    for (;;) {
      const step = steps[this.position + direction];
      if (!step) break;
      this.position = step.index;
      if (breaks(step, direction > 0)) return 'breakpoint';
      if (endsAt(step.call.depth - depth)) return 'step';
    }
    if (direction < 0) return 'entry';
    this.position = steps.length;
    return this.crash && 'exception';
  }

  /** Innermost first, and no more than `count`. */
  frames(count = Infinity): ReplayFrame[] {
    const crash = this.position >= this.recording.steps.length ? this.crash : undefined;
    const frames: ReplayFrame[] = [];
    for (let step = this.step; step && frames.length < count; step = step.call.caller) {
      frames.push(this.frameOf(step, crash?.stack[frames.length]?.at ?? step.node));
    }
    if (frames.length > 0 || !crash) return frames;
    // The crash came after the last step that was recorded, so only its places are known.
    return crash.stack.map(({ name, at }) => ({
      name,
      at,
      isScript: false,
      variables: new Map(),
      world: undefined,
    }));
  }

  private get step(): Step | undefined {
    const { steps, current, truncated } = this.recording;
    return this.position < steps.length ? steps[this.position] : truncated ? undefined : current;
  }

  private frameOf({ call, index }: Step, at: Span): ReplayFrame {
    const { runs } = this.recording;
    const number = countWhile(runs, ({ start }) => start <= index);
    const isScript = !call.caller;
    const name =
      isScript && runs.length > 1 ? `${call.name} (${runNoun(this.run.checked.kind)} ${number})` : call.name;
    return {
      name,
      at,
      isScript,
      variables: variablesBefore(call, this.position),
      world: runs[number - 1]?.world,
    };
  }
}
