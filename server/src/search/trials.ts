// Runs bookings within a budget, and keeps those that show something new.
import type { Case } from '../fixtures/case';
import type { OtherScript } from '../fixtures/other-scripts';
import { dictsIn } from '../fixtures/dicts';
import { valueAt, type FixturePath } from '../fixtures/path';
import { LIMITS } from '../text/limits';
import type { Span } from '../text/span';
import { stepsSpent } from '../values/budget';
import { Dict } from '../values/dict';
import { List } from '../values/list';
import { show } from '../values/print';
import type { Decimal } from '../values/decimal';
import { caseOf, changed, choiceIn, type Change, type Draft } from './draft';
import { isAllowed, snapped, type Choice, type Input } from './input';
import { isFact, subjectIn, type Inputs } from './inputs';
import { inputsOfRun } from './inputs-read';
import { isCovering, isOnRoute, Observation, Places, type Feature, type Gauge } from './observation';
import { ORDINARY } from './texts';

/** What a search looks for. Runs with the same `key` show the same one. */
export interface Fault {
  /** The other script that `at` is in, if it is in one. */
  readonly script?: OtherScript;
  readonly key: string;
  readonly code: string;
  readonly at: Span;
  readonly message: string;
  /** Whether it rests on a key that we do not know. */
  readonly isDoubtful?: boolean;
}

export interface Judgement {
  readonly reads: Iterable<FixturePath>;
  readonly faults: readonly Fault[];
  /** Why the run could not go on, where that is no fault. */
  readonly obstacle?: string;
  readonly price?: Decimal;
}

/** Runs the scripts on a case, with the observation as their recording, and with no more than `steps`. */
export type Judge = (subject: Case, observation: Observation, steps: number) => Judgement;

export interface Trial
  extends Omit<Judgement, 'reads'>, Pick<Observation, 'features' | 'gauges' | 'hints' | 'calls'> {
  readonly draft: Draft;
  readonly subject: Case;
  /** Those that the run read. */
  readonly inputs: readonly Input[];
  /** Alike for runs that took the same branches. */
  readonly route: number;
}

/** In steps: what making a case costs beside running it, and what each of its site's bookings adds. */
const [STEPS_PER_CASE, STEPS_PER_BOOKING] = [1500, 500];
const MOST_ROUTES = 300;
const MOST_WITNESSES = 3;

export class Trials {
  readonly places = new Places();
  readonly features = new Set<Feature>();
  /** Each was the first to have some feature. */
  readonly pioneers: Trial[] = [];
  /** The first to take each route. */
  readonly routes: Trial[] = [];
  readonly nearest = new Map<Gauge, Trial>();
  /** For each statement and branch, a run without a fault that gets there. */
  readonly passing = new Map<Feature, Trial>();
  /** By the key of the fault, the least doubtful first. */
  readonly witnesses = new Map<string, Trial[]>();
  readonly obstacles = new Set<string>();
  /** Every input that some run read, in the order of first reading. */
  readonly read = new Set<Input>();
  /** Repeats included. */
  attempts = 0;
  /** Those that no obstacle stopped. */
  completed = 0;
  lastNews = 0;
  /** Those with a site of their own are not kept, as they are large. */
  private readonly tried = new Map<string, Trial | undefined>();
  private readonly routesTaken = new Set<number>();

  constructor(
    readonly inputs: Inputs,
    private readonly judge: Judge,
    private attemptsLeft: number,
    private stepsLeft: number,
  ) {}

  /** The different bookings that ran. */
  get runs(): number {
    return this.tried.size;
  }

  get isSpent(): boolean {
    return this.attemptsLeft <= 0 || this.stepsLeft <= 0;
  }

  /** Starts a new budget, for the work on what was found. */
  allow(attempts: number, steps: number): void {
    [this.attemptsLeft, this.stepsLeft] = [attempts, steps];
  }

  /** `undefined` if the booking cannot occur, or the budget is spent. */
  vary(from: Trial, ...changes: readonly Change[]): Trial | undefined {
    const allowed = changes.every(([input, choice]) => choice === undefined || isAllowed(input, choice));
    return allowed ? this.attempt(changed(from.draft, changes)) : undefined;
  }

  attempt(draft: Draft, repairs = 3): Trial | undefined {
    if (this.isSpent) return undefined;
    this.attemptsLeft--;
    this.attempts++;
    const key = keyOf(draft, this.inputs);
    const known = this.tried.get(key);
    if (known) return known;
    const subject = caseOf(draft, this.inputs);
    if (!subject) return undefined;
    const observation = new Observation(this.places);
    const [before, steps] = [stepsSpent(), this.stepsLeft];
    const { reads, faults, obstacle, price } = this.judge(subject, observation, steps);
    const bookings = valueAt(subject.written, ['site', 'reservations']);
    const isOwnSite = bookings === valueAt(draft.base.written, ['site', 'reservations']);
    this.stepsLeft -=
      stepsSpent() - before + STEPS_PER_CASE + (isOwnSite ? 0 : STEPS_PER_BOOKING * dictsIn(bookings).length);

    const inputs = inputsOfRun(reads, observation, draft, subject, this.inputs).filter(
      (input) => !isFact(input, draft.base),
    );
    const { features, gauges, hints, calls } = observation;
    let route = 0;
    for (const feature of features)
      if (isOnRoute(feature))
        route = (route + Math.imul(feature ^ (feature << 13), feature + 0x9e3779b1)) | 0;
    const trial = { draft, subject, inputs, route, features, gauges, hints, calls, faults, obstacle, price };
    const needed = this.repairsOf(trial);
    if (needed.length > 0) return repairs > 0 ? this.attempt(changed(draft, needed), repairs - 1) : undefined;
    this.tried.set(key, isOwnSite ? trial : undefined);
    this.keep(trial);
    return trial;
  }

  /** Of a case as it is, whatever the site allows. */
  featuresOf(subject: Case): ReadonlySet<Feature> {
    const observation = new Observation(this.places);
    this.judge(subject, observation, LIMITS.runSteps.value);
    return observation.features;
  }

  choice({ draft, subject }: Trial, input: Input): Choice {
    return choiceIn(input, draft, subject);
  }

  /** A base may lie outside what the site allows, and a resource that the script names exists. */
  private repairsOf(trial: Trial): Change[] {
    const repairs: Change[] = [];
    for (const input of trial.inputs) {
      const isListed = input.choices !== undefined && input.name.endsWith('reservable_id');
      if ((!input.isBounded && !isListed) || trial.draft.choices.has(input)) continue;
      const choice = this.choice(trial, input);
      if (!isAllowed(input, choice)) repairs.push([input, nearestAllowed(input, choice)]);
    }
    const site = this.inputs.at('site', 'resources');
    if (!site || trial.calls.length === 0 || valueAt(trial.draft.base.written, ['site', 'resources']))
      return repairs;
    const booking = subjectIn(trial.subject.contexts[0].values);
    const related = valueAt(booking, ['reservable', 'related']);
    const listed = dictsIn(trial.draft.choices.get(site) as List | undefined);
    const isMissing = (id: string): boolean =>
      (this.inputs.texts.includes(id) || (related instanceof List && related.toArray().includes(id))) &&
      id !== valueAt(booking, ['reservable', 'reservable_id']) &&
      !listed.some((each) => each.get('reservable_id') === id);
    const missing = [...new Set(trial.calls.flatMap(resourcesAskedIn))].filter(isMissing);
    const added = missing.map((id) => Dict.of({ reservable_id: id }));
    return added.length > 0 ? [...repairs, [site, new List([...listed, ...added])]] : repairs;
  }

  private keep(trial: Trial): void {
    for (const input of trial.inputs) this.read.add(input);
    if (trial.obstacle) this.obstacles.add(trial.obstacle);
    else this.completed++;
    const known = this.features.size;
    for (const feature of trial.features) this.features.add(feature);
    const isNewRoute = !this.routesTaken.has(trial.route);
    if (this.features.size > known) {
      this.pioneers.push(trial);
      this.lastNews = this.attempts;
    }
    if (isNewRoute && this.routes.length < MOST_ROUTES) {
      this.routesTaken.add(trial.route);
      this.routes.push(trial);
    }
    trial.gauges.forEach((reading, gauge) => {
      if (Math.abs(reading) < Math.abs(this.nearest.get(gauge)?.gauges.get(gauge) ?? Infinity))
        this.nearest.set(gauge, trial);
    });
    if ((isNewRoute || this.features.size > known) && trial.faults.length === 0 && !trial.obstacle) {
      for (const feature of trial.features) {
        const best = this.passing.get(feature);
        if (isCovering(feature) && (!best || weight(trial) < weight(best))) this.passing.set(feature, trial);
      }
    }
    for (const { key } of trial.faults) {
      const others = this.witnesses.get(key) ?? [];
      const isNeeded = others.length < MOST_WITNESSES || weight(trial) < weight(others.at(-1) ?? trial);
      if (isNeeded)
        this.witnesses.set(
          key,
          [...others, trial].sort((a, b) => weight(a) - weight(b)).slice(0, MOST_WITNESSES),
        );
    }
  }
}

/** The chosen inputs that the site may not have. */
export function doubtsOf({ draft }: Trial): Input[] {
  return [...draft.choices.keys()].filter((input) => input.isDoubtful);
}

function weight(trial: Trial): number {
  return 100 * doubtsOf(trial).length + trial.draft.choices.size;
}

function nearestAllowed({ choices, scale, type }: Input, choice: Choice): Choice {
  if (choices) return choices[0] ?? null;
  if (scale && type !== 'text') return snapped(typeof choice === 'number' ? choice : 1, scale);
  return type === 'text' || type === 'guess' ? ORDINARY : true;
}

function resourcesAskedIn({ name, args }: Trial['calls'][number]): string[] {
  if (!name.startsWith('api.resources.')) return [];
  const requested = args.get('requested');
  const ids =
    requested instanceof List
      ? requested.toArray().map((pair) => valueAt(pair, [0]))
      : [args.get('reservable_id')];
  return ids.filter((id) => typeof id === 'string');
}

function keyOf({ base, choices }: Draft, { start }: Inputs): string {
  const parts = [String(start.cases.indexOf(base))];
  for (const [{ path }, choice] of choices)
    parts.push(`${path.text}=${typeof choice === 'object' ? show(choice) : typeof choice + String(choice)}`);
  return parts.sort().join();
}
