import type { CheckedScript } from '../checker/check';
import { constantOf } from '../checker/types/type';
import type { Case } from '../fixtures/case';
import { dictAt } from '../fixtures/dicts';
import { timesOf } from '../fixtures/times';
import { Recording } from '../interpreter/recording';
import { changedContext } from './effects/booking-changes';
import type { CaseResult, Simulate } from './simulate';
import type { Span } from '../text/span';
import { stepsSpent, withinBudget } from '../values/budget';
import type { Decimal } from '../values/decimal';
import { asDecimal } from '../values/value';

/** One case, run again with the same start and other ends. */
export interface PriceCurve {
  /** By rising duration, from one minute to `longest`. */
  readonly points: readonly PricePoint[];
  /** In minutes, as is `own`. */
  readonly longest: number;
  /** The duration of the case itself. */
  readonly own: number;
}

export interface PricePoint {
  readonly minutes: number;
  readonly price: Decimal | undefined;
  /** Why QReserve would get no rate. */
  readonly hole: { readonly message: string; readonly at: Span } | undefined;
  /** Equal for points where every condition went the same way, and the run ended alike. */
  readonly path: string;
}

export const HOUR_MINUTES = 60;
export const DAY_MINUTES = 24 * HOUR_MINUTES;

/** Each divides into six round steps. The last is as far as a chart goes. */
const SPANS = [6, 12, 18, 24, 36, 48, 72, 144, 288, 432, 720, 1008, 2160].map(
  (hours) => hours * HOUR_MINUTES,
);
const LONGEST = Math.max(...SPANS);
/** A script may count in seconds, minutes, hours or days. */
const UNITS = [1 / 60, 1, HOUR_MINUTES, DAY_MINUTES];
const MOST_NUMBERS = 24;
const EVEN_STEPS = 72;
const MOST_RUNS = 600;

/** `undefined` if the script cannot run so often in that many steps. */
export function priceCurve(
  checked: CheckedScript,
  simulate: Simulate,
  subject: Case,
  steps: number,
): PriceCurve | undefined {
  const [context] = subject.contexts;
  const { start, duration } = timesOf(dictAt(context.values, 'reservation'));
  if (!start || !duration) return undefined;
  const lastStep = stepsSpent() + steps;
  const isSpent = (): boolean => stepsSpent() >= lastStep;
  const found = new Map<number, PricePoint>();
  const pathAt = (minutes: number): string | undefined => {
    if (minutes >= 1 && !found.has(minutes) && !isSpent()) {
      const changed = changedContext(context, { end: start.plus(minutes * 60_000) }, subject);
      const run = (): CaseResult => simulate({ ...subject, contexts: [changed] }, new Recording(0));
      const result = withinBudget(run, lastStep - stepsSpent());
      // A run that our own budget stopped is no hole.
      if (!isSpent()) found.set(minutes, pointOf(minutes, result));
    }
    return found.get(minutes)?.path;
  };

  const turnsAt = (minutes: number): boolean =>
    new Set([-1, 0, 1].map((by) => pathAt(minutes + by))).size > 1;
  const turns = candidateDurations(checked).filter(turnsAt);
  const own = duration.toNumber() / 60;
  const wanted = Math.max(own, ...turns) * 1.2;
  const longest = SPANS.find((span) => span >= wanted) ?? LONGEST;
  for (let step = 0; step <= EVEN_STEPS; step++) pathAt(Math.max(1, (longest * step) / EVEN_STEPS));
  if (own <= longest) pathAt(own);
  if (isSpent()) return undefined;

  const points = (): PricePoint[] =>
    [...found.values()].filter(({ minutes }) => minutes <= longest).sort((a, b) => a.minutes - b.minutes);
  // Finds the turns that no number of the script gives away, such as a time of day.
  for (let gaps = unsureGaps(points()); gaps.length > 0; gaps = unsureGaps(points())) {
    if (isSpent() || found.size + gaps.length > MOST_RUNS) break;
    gaps.forEach(pathAt);
  }
  return { points: points(), longest, own };
}

/** The middle of each gap of over a minute within which the script takes another path. */
function unsureGaps(points: readonly PricePoint[]): number[] {
  return points.flatMap((point, index) => {
    const next = points[index + 1];
    if (!next || next.path === point.path) return [];
    const middle = Math.round((point.minutes + next.minutes) / 2);
    return middle > point.minutes && middle < next.minutes ? [middle] : [];
  });
}

/** In minutes: what the script compares with, and then its other numbers, each read in every unit. */
function candidateDurations(checked: CheckedScript): number[] {
  const compared = checked.nodes.all('comparison').flatMap(({ left, right }) => [left, right]);
  const numbers = [...compared, ...checked.nodes.all('number')]
    .flatMap((node) => checked.typeOf(node))
    .flatMap((atom) => asDecimal(constantOf(atom))?.toNumber() ?? []);
  const durations = [...new Set(numbers)]
    .slice(0, MOST_NUMBERS)
    .flatMap((number) => UNITS.map((unit) => Math.round(number * unit)));
  return [...new Set(durations)].filter((minutes) => minutes > 1 && minutes < LONGEST);
}

function pointOf(
  minutes: number,
  { outcomes: [outcome], effect, problems, recording }: CaseResult,
): PricePoint {
  const message =
    'message' in outcome ? outcome.message : problems.find(({ severity }) => severity === 'error')?.message;
  const tests = [...(recording?.tests ?? [])].map(([{ start }, { held, failed }]) => [start, held, failed]);
  const price = (effect?.kind === 'rate' && effect.price) || undefined;
  return {
    minutes,
    price,
    hole: price || message === undefined ? undefined : { message, at: outcome.at },
    path: JSON.stringify([outcome.kind, outcome.at.start, !price, !message, tests]),
  };
}
