// How far a difference reaches around the booking that shows it.
import { lengthText } from '../fixtures/time-text/length';
import { clockText } from '../simulation/text/quantities';
import { counted } from '../text/phrases';
import { DateTime } from '../values/datetime';
import { dayOf, minuteOfDay, momentAt } from './calendar';
import type { Input } from './input';
import type { Shows } from './shrink';
import type { Trial, Trials } from './trials';

/** A sentence with a space before it, or nothing. */
export function extentOf(trials: Trials, trial: Trial, shows: Shows): string {
  // Of several Actual Usage records, any may be the one that differs.
  if (trial.subject.contexts.length > 1) return '';
  const inputs = trial.inputs.filter(
    ({ name, choices }) => !choices && /^(reservation|actualusage)\.(duration|units|start)$/.test(name),
  );
  const isChosen = (input: Input): number => Number(trial.draft.choices.has(input));
  for (const input of inputs.sort((a, b) => isChosen(b) - isChosen(a))) {
    const range = rangeText(trials, trial, input, shows);
    if (range) return ` With the rest the same, it differs ${range}.`;
  }
  return '';
}

function rangeText(trials: Trials, trial: Trial, input: Input, shows: Shows): string | undefined {
  const { scale, type } = input;
  const own = Number(trials.choice(trial, input));
  if (!scale) return undefined;
  const { zone } = trial.subject.now;
  const moment = new DateTime(own, zone);
  const step = type === 'time' ? scale.step / 60_000 : scale.step;
  const at = (steps: number): number =>
    type === 'time' ? momentAt(dayOf(moment), minuteOfDay(moment) + steps * step, zone) : own + steps * step;
  const [below, above] =
    type === 'time' ? [minuteOfDay(moment), 1439 - minuteOfDay(moment)] : [own - scale.min, scale.max - own];
  const [mostDown, mostUp] = [Math.floor(below / step), Math.floor(above / step)];
  const holdsAt = (steps: number): boolean => {
    const other = trials.vary(trial, [input, at(steps)]);
    return other !== undefined && shows(other);
  };
  const [down, up] = [reach(mostDown, (steps) => holdsAt(-steps)), reach(mostUp, holdsAt)];
  if (down === mostDown && up === mostUp) return undefined;
  const word = (steps: number): string =>
    type === 'time'
      ? clockText(new DateTime(at(steps), zone))
      : type === 'length'
        ? lengthText(at(steps))
        : counted(at(steps), 'unit');
  // Another stretch may lie further on, as where rounding differs.
  if (down + up === 0) return `at ${word(0)}, but not just above or below`;
  if (type !== 'time' && up === mostUp) return `from ${word(-down)} on`;
  return type !== 'time' && down === mostDown ? `up to ${word(up)}` : `from ${word(-down)} to ${word(up)}`;
}

/** The most steps, up to `most`, for which it holds without a gap that we came upon. */
function reach(most: number, holds: (steps: number) => boolean): number {
  let [good, bad] = [0, most + 1];
  for (let steps = 1; good < most && bad > most; steps = Math.ceil(steps * 1.5)) {
    if (holds(Math.min(steps, most))) good = Math.min(steps, most);
    else bad = Math.min(steps, most);
  }
  while (bad - good > 1) {
    const middle = Math.floor((good + bad) / 2);
    if (holds(middle)) good = middle;
    else bad = middle;
  }
  return good;
}
