// The search: work through what each new run suggests, and between those leave it to chance.
import type { CheckedScript } from '../checker/check';
import { seededRandom } from '../simulation/random';
import { Changes } from './changes';
import type { Change } from './draft';
import type { SearchOptions, Start } from './exploration';
import { isSameChoice, type Input } from './input';
import { GROUPS, Inputs } from './inputs';
import { hasOneSidedTest, isCovering, signsOf, type Feature, type Gauge } from './observation';
import { axesOf, moved, steer } from './steer';
import { Trials, type Judge, type Trial } from './trials';

/** Without `runs`, the search ends after this many runs without news, and more for a script with many routes. */
const PATIENCE = 500;
const MOST_RUNS = 15_000;
/** About a second of work. */
export const SEARCH_STEPS = 40_000_000;
const MOST_BASES = 200;
/** How often a hint or a gauge is worked on in turn, before it is left to chance. */
const MOST_TURNS = 3;
const MOST_SWEEPS = 12;
const NOTHING_POSSIBLE =
  "No booking was found that fits the fixture's `possible`. Check its limits against each other, and its times against `now`.";

/** `share` is this start's part of the budget. */
export function search(
  own: readonly CheckedScript[],
  start: Start,
  judgeWith: (inputs: Inputs) => Judge,
  { runs, seed = 0 }: SearchOptions,
  share = 1,
): Trials {
  const others = [start.top, ...start.cases].flatMap((base) => base.others.map(({ checked }) => checked));
  const scripts = [...new Set([...own, ...others])];
  const inputs = new Inputs(scripts, start);
  const steps = Math.max(SEARCH_STEPS, ((runs ?? 0) * SEARCH_STEPS) / MOST_RUNS) * share;
  const trials = new Trials(inputs, judgeWith(inputs), Math.ceil((runs ?? MOST_RUNS) * share), steps);
  const numbers = scripts.flatMap(({ nodes }) => nodes.all('number').map(({ text }) => Number(text)));
  const random = seededRandom(seed);
  const guide = new Guide(
    trials,
    new Changes(trials, [...new Set(numbers)].filter(Number.isFinite), random),
    random,
  );
  for (const base of new Set([start.top, ...start.cases.slice(0, MOST_BASES)]))
    trials.attempt({ base, choices: new Map() });

  if (trials.runs === 0) trials.obstacles.add(NOTHING_POSSIBLE);

  const isStale = (): boolean => {
    const patience = Math.max((PATIENCE + 5 * trials.routes.length) * share, trials.lastNews);
    const quiet = trials.attempts - trials.lastNews;
    return (
      runs === undefined && quiet > patience && (quiet > 4 * patience || !hasOneSidedTest(trials.features))
    );
  };
  let [worked, planned, idle] = [0, 0, 0];
  while (!trials.isSpent && !isStale() && trials.read.size > 0 && idle < 1000) {
    const before = trials.attempts;
    const next = trials.pioneers[worked];
    if (next && planned < 300 + trials.attempts * 0.6) {
      worked++;
      guide.workThrough(next);
      planned += trials.attempts - before;
    } else guide.gamble();
    idle = trials.attempts > before ? 0 : idle + 1;
  }
  return trials;
}

class Guide {
  private readonly turns = new Map<unknown, number>();
  /** The statements and branches on which each input's edges have been tried. */
  private readonly swept = new Set<Feature>();

  constructor(
    private readonly trials: Trials,
    private readonly changes: Changes,
    private readonly random: () => number,
  ) {}

  workThrough(trial: Trial): void {
    const { trials, changes } = this;
    const ground = [...trial.features].filter((feature) => isCovering(feature) && !this.swept.has(feature));
    const isNewGround = ground.length > 0;
    // An edge may lie elsewhere on a day when the clocks change.
    const isOnEdge = [...trial.gauges.values()].includes(0);
    for (const feature of ground) this.swept.add(feature);
    for (const input of trial.inputs) {
      const own = trials.choice(trial, input);
      const edges = changes.edges(trial, input).filter((choice) => !isSameChoice(choice, own));
      // Flags are cheap, and often decide together with something else.
      if (
        edges.length > 2 &&
        !((isNewGround || (isOnEdge && input.type === 'time')) && this.hasTurn(input, MOST_SWEEPS))
      )
        continue;
      for (const choice of edges) trials.vary(trial, [input, choice]);
    }
    for (const hint of trial.hints) {
      const wanted = changes.wanted(trial, hint);
      for (const each of wanted) {
        if (
          this.hasTurn(
            `${trials.places.numberOf(hint.node)} ${each.map(([{ path }, choice]) => `${path.text} ${choice as string}`).join()}`,
            2,
          )
        )
          trials.vary(trial, ...each);
      }
    }
    for (const call of trial.calls) {
      if (call.name === 'datetime.format' || !this.hasTurn(call.node, 2) || !this.asksAboutBookings(trial))
        continue;
      for (const each of changes.onEdges(trial, call, 0, 100)) trials.vary(trial, ...each);
      for (const count of [1, 2, 3, 6, 15]) trials.vary(trial, ...changes.placed(trial, call, 0, count));
    }
    const open = [...trial.gauges.keys()].filter(
      (gauge) => this.isOpen(gauge) && this.hasTurn(gauge, MOST_TURNS),
    );
    if (open.length > 0) this.steerAll(trial, open);
  }

  gamble(): void {
    const { trials, changes, random } = this;
    const roll = random();
    const open = roll < 0.15 ? [...trials.nearest].filter(([gauge]) => this.isOpen(gauge)) : [];
    const [gauge, nearest] = changes.pick(open) ?? [];
    let trial = nearest ?? changes.pick(roll < 0.5 ? trials.pioneers : trials.routes);
    // A walk reaches what needs several changes at once. It goes on only from runs that got as far.
    for (let steps = 1 + Math.floor(random() * 4); trial && steps > 0; steps--) {
      const next = trials.vary(trial, ...this.changesByChance(trial));
      if (
        next &&
        next.faults.length === 0 &&
        (gauge === undefined ? next.features.size >= trial.features.size * 0.8 : next.gauges.has(gauge))
      )
        trial = next;
    }
    const target = gauge ?? (trial && random() < 0.2 ? changes.pick([...trial.gauges.keys()]) : undefined);
    const input = trial && changes.pick(trial.inputs.filter(({ scale }) => scale));
    if (!trial || !input || target === undefined) return;
    const axis = changes.pick(axesOf(trials, trial, input));
    const strides = changes.pick([1, -1, 1, 2, 7, -5, 40]) ?? 1;
    const probe = axis && moved(trials, trial, input, axis, strides);
    if (probe && hasMoved(trial, probe, target)) steer(trials, trial, target, input, axis, [strides, probe]);
  }

  private changesByChance(trial: Trial): Change[] {
    const { trials, changes, random } = this;
    const roll = random();
    const hint = roll < 0.12 ? changes.pick(trial.hints) : undefined;
    const wanted = hint && changes.pick(changes.wanted(trial, hint));
    if (wanted) return wanted;
    const call =
      roll < 0.22 && this.asksAboutBookings(trial)
        ? changes.pick(trial.calls.filter(({ name }) => name.startsWith('api.')))
        : undefined;
    const group = changes.pick([0, ...GROUPS]) ?? 0;
    const onEdge =
      call &&
      random() < 0.3 &&
      changes.pick(changes.onEdges(trial, call, group, changes.pick([1, 9, 30]) ?? 1));
    if (onEdge) return onEdge;
    if (call) return changes.placed(trial, call, group, changes.pick([1, 1, 2, 3, 4, 5, 8, 12, 30]) ?? 1);
    // What made another run special may be what this one lacks.
    const mate = roll < 0.42 ? changes.pick(random() < 0.5 ? trials.pioneers : trials.routes) : undefined;
    const borrowed = [...(mate?.draft.choices ?? [])].filter(
      ([input]) => !trial.draft.choices.has(input) || random() < 0.3,
    );
    if (borrowed.length > 0) return borrowed;
    const inputs = Array.from({ length: changes.pick([1, 1, 1, 2, 2, 3]) ?? 1 }, () =>
      changes.pick(trial.inputs),
    );
    return inputs.flatMap((input): Change[] =>
      input ? [[input, random() < 0.05 ? undefined : changes.byChance(trial, input)]] : [],
    );
  }

  /** One probe of each axis shows which gauges it moves. */
  private steerAll(trial: Trial, gauges: readonly Gauge[]): void {
    const { trials } = this;
    for (const input of trial.inputs) {
      for (const axis of axesOf(trials, trial, input)) {
        const open = gauges.filter((gauge) => this.isOpen(gauge));
        if (open.length === 0) return;
        let strides = 1;
        let probe = moved(trials, trial, input, axis, strides);
        if (!probe || !open.some((gauge) => probe?.gauges.has(gauge)))
          probe = moved(trials, trial, input, axis, (strides = -1));
        for (const gauge of open) {
          if (probe && this.isOpen(gauge) && hasMoved(trial, probe, gauge))
            this.refine(steer(trials, trial, gauge, input, axis, [strides, probe]), gauge, input);
        }
      }
    }
  }

  /** Coarse strides get near, and finer ones from there may get to zero. */
  private refine(trial: Trial, gauge: Gauge, input: Input): void {
    let nearest = trial;
    for (let index = 1; index < 3 && this.isOpen(gauge) && nearest.gauges.get(gauge) !== 0; index++) {
      const axis = axesOf(this.trials, nearest, input)[index];
      const probe = axis && moved(this.trials, nearest, input, axis, 1);
      if (probe && hasMoved(nearest, probe, gauge))
        nearest = steer(this.trials, nearest, gauge, input, axis, [1, probe]);
    }
  }

  private isOpen(gauge: Gauge): boolean {
    return signsOf(gauge).some((feature) => !this.trials.features.has(feature));
  }

  private asksAboutBookings({ inputs }: Trial): boolean {
    return inputs.some(({ name }) => name === 'site.reservations.count');
  }

  private hasTurn(key: unknown, most: number): boolean {
    const taken = this.turns.get(key) ?? 0;
    this.turns.set(key, taken + 1);
    return taken < most;
  }
}

function hasMoved(trial: Trial, probe: Trial, gauge: Gauge): boolean {
  return probe.gauges.has(gauge) && probe.gauges.get(gauge) !== trial.gauges.get(gauge);
}
