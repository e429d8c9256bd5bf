// Moves one input until a gauge reads zero, by how the gauge answers to it.
import { DateTime } from '../values/datetime';
import { dayOf, minuteOfDay, momentAt, monthsOn } from './calendar';
import { snapped, type Input } from './input';
import type { Gauge } from './observation';
import type { Trial, Trials } from './trials';

/** The input's value that many strides from where it is. */
export type Axis = (strides: number) => number;

const MOST_JUMPS = 8;

/** A script that looks at whole hours or at the month feels only strides of that size. */
export function axesOf(trials: Trials, trial: Trial, input: Input): Axis[] {
  const own = trials.choice(trial, input);
  const { scale, type } = input;
  if (typeof own !== 'number' || !scale || input.choices) return [];
  const by =
    (stride: number): Axis =>
    (strides) =>
      own + strides * stride;
  if (type !== 'time') {
    const strides = type === 'length' ? [3600, scale.step, 86_400] : [1, scale.step];
    return [...new Set(strides.map((stride) => Math.max(stride, scale.step)))].map(by);
  }
  const { zone } = trial.subject.now;
  const moment = new DateTime(own, zone);
  const [day, minutes] = [dayOf(moment), minuteOfDay(moment)];
  // The same hour comes again the next day, and the same month the next year.
  const ahead =
    (axis: Axis, cycle: number): Axis =>
    (strides) => {
      const first = axis(strides);
      return first < Math.max(scale.min, input.name === 'now' ? 0 : trial.subject.now.toMillis())
        ? axis(strides + cycle)
        : first;
    };
  return [
    ahead((hours) => momentAt(day, minutes + hours * 60, zone), 24),
    ahead((days) => momentAt(day + days, minutes, zone), 7),
    by(scale.step),
    ahead((months) => monthsOn(moment, months), 12),
  ];
}

export function moved(
  trials: Trials,
  trial: Trial,
  input: Input,
  axis: Axis,
  strides: number,
): Trial | undefined {
  const point = axis(strides);
  if (!input.scale || !Number.isFinite(point)) return undefined;
  const choice = snapped(point, input.scale);
  return choice === trials.choice(trial, input) ? undefined : trials.vary(trial, [input, choice]);
}

/**
 * `probe` is the trial `strides` along the axis, where the gauge reads otherwise. Jumps to where a straight line
 * would reach zero, halves a gap that has zero inside, and ends by trying both neighbours. Gives the nearest trial.
 */
export function steer(
  trials: Trials,
  trial: Trial,
  gauge: Gauge,
  input: Input,
  axis: Axis,
  probe: readonly [strides: number, Trial],
): Trial {
  const point = (strides: number, each: Trial | undefined): Point | undefined => {
    const reading = each?.gauges.get(gauge);
    return each && reading !== undefined ? { strides, reading, trial: each } : undefined;
  };
  let [near, far] = [point(0, trial), point(...probe)];
  const tried = new Set([0, probe[0]]);
  let lost: number | undefined;
  for (let jump = 0; near && far && jump < MOST_JUMPS; jump++) {
    if (Math.abs(far.reading) < Math.abs(near.reading)) [near, far] = [far, near];
    if (near.reading === 0) break;
    const isBetween = near.reading * far.reading < 0;
    const slope = (far.reading - near.reading) / (far.strides - near.strides);
    let strides = Math.round(near.strides - near.reading / slope);
    if (isBetween && (jump % 3 === 2 || tried.has(strides)))
      strides = Math.round((near.strides + far.strides) / 2);
    // Past some point the run no longer gets to the gauge.
    if (lost !== undefined) strides = Math.round((near.strides + lost) / 2);
    if (!Number.isFinite(strides) || tried.has(strides)) break;
    tried.add(strides);
    const next = point(strides, moved(trials, trial, input, axis, strides));
    if (!next) lost = strides;
    else if (next.reading * near.reading < 0 || !isBetween)
      [far, lost] = [next, next.reading * near.reading < 0 ? undefined : lost];
    else near = next;
  }
  const best = near && far && Math.abs(far.reading) < Math.abs(near.reading) ? far : near;
  for (const strides of best ? [best.strides - 1, best.strides + 1] : []) {
    if (!tried.has(strides)) moved(trials, trial, input, axis, strides);
  }
  return best?.trial ?? trial;
}

interface Point {
  readonly strides: number;
  readonly reading: number;
  readonly trial: Trial;
}
