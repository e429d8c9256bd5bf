// Finds where a longer booking costs less than a shorter one that is otherwise the same.
import type { Span } from '../text/span';
import { isAllowed, snapped, type Input } from './input';
import { isBranch, type Feature } from './observation';
import type { Trial, Trials } from './trials';

export interface Drop {
  readonly shorter: Trial;
  readonly longer: Trial;
  /** The test at which the two part, if they do. */
  readonly at: Span | undefined;
}

const SCANNED_HOURS = [0, 0.5, 1, 2, 3, 4, 6, 8, 12, 18, 24, 36, 48, 96, 168, 336, 744];
const [MOST_SCANNED, MOST_NUDGED] = [10, 120];

/** One for each place. */
export function priceDrops(trials: Trials): Drop[] {
  const input = trials.inputs.at('reservation', 'duration');
  const drops = new Map<Span | undefined, Drop>();
  if (!input || !trials.read.has(input)) return [];
  const note = (drop: Drop | undefined): void =>
    void (drop && !drops.has(drop.at) && drops.set(drop.at, drop));
  const priced = (list: readonly Trial[]): Trial[] => [...new Set(list)].filter(({ price }) => price);
  const kept = priced([...trials.pioneers, ...trials.nearest.values(), ...trials.routes]);
  const routes = priced(trials.routes);
  const scanned = routes.filter((_, index) => index % Math.ceil(routes.length / MOST_SCANNED) === 0);

  for (const trial of scanned) {
    const lengths =
      input.choices?.map(Number).sort((a, b) => a - b) ??
      SCANNED_HOURS.map((hours) => nearest(input, hours * 3600));
    const row = [...new Set(lengths)].flatMap((length) => trials.vary(trial, [input, length]) ?? []);
    row.forEach(
      (longer, index) => index > 0 && note(dropBetween(trials, input, row[index - 1] ?? longer, longer)),
    );
  }
  // The search has left runs at the edge of every tier.
  for (const trial of kept.slice(0, MOST_NUDGED)) {
    const [own, step] = [Number(trials.choice(trial, input)), input.scale?.step ?? 60];
    note(dropOf(trials, trials.vary(trial, [input, own - step]), trial));
    note(dropOf(trials, trial, trials.vary(trial, [input, own + step])));
  }
  return [...drops.values()];
}

/** The roundest longer booking that costs less than this one, for the same reason. */
export function dropAfter(trials: Trials, shorter: Trial, at: Span | undefined): Drop | undefined {
  const input = trials.inputs.at('reservation', 'duration');
  if (!input || !shorter.price) return undefined;
  const own = Number(trials.choice(shorter, input));
  const round = [3600, 900, 60, input.scale?.step ?? 60].map((unit) => (Math.floor(own / unit) + 1) * unit);
  for (const length of new Set(input.choices?.map(Number).filter((each) => each > own) ?? round)) {
    const drop = dropOf(trials, shorter, trials.vary(shorter, [input, length]));
    if (drop && drop.at === at) return drop;
  }
  return undefined;
}

function nearest({ scale }: Input, length: number): number {
  return scale ? snapped(length, scale) : length;
}

/** Halves the gap towards a fall in price, or else towards a change of route, where one may hide. */
function dropBetween(trials: Trials, input: Input, shorter: Trial, longer: Trial): Drop | undefined {
  const drop = dropOf(trials, shorter, longer);
  if (!drop && shorter.route === longer.route) return undefined;
  const [low, high] = [Number(trials.choice(shorter, input)), Number(trials.choice(longer, input))];
  const length = nearest(input, (low + high) / 2);
  const middle =
    length > low && length < high && isAllowed(input, length)
      ? trials.vary(shorter, [input, length])
      : undefined;
  if (!middle) return drop;
  const isEarly =
    dropOf(trials, shorter, middle) ?? (!dropOf(trials, middle, longer) && middle.route !== shorter.route);
  return isEarly ? dropBetween(trials, input, shorter, middle) : dropBetween(trials, input, middle, longer);
}

function dropOf({ places }: Trials, shorter: Trial | undefined, longer: Trial | undefined): Drop | undefined {
  // A price below zero is a fault of its own.
  if (
    !shorter?.price ||
    !longer?.price ||
    longer.price.isNegative ||
    longer.price.compare(shorter.price) >= 0
  )
    return undefined;
  const own = (trial: Trial, other: Trial): Feature | undefined =>
    [...trial.features].find((feature) => isBranch(feature) && !other.features.has(feature));
  const parting = own(shorter, longer) ?? own(longer, shorter);
  return { shorter, longer, at: parting === undefined ? undefined : places.nodeOf(parting) };
}
