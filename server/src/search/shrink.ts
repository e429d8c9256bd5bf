// Makes a booking as plain as it can be while it still shows something.
import { DateTime, DAY } from '../values/datetime';
import { dayOf, minuteOfDay, momentAt, monthsOn } from './calendar';
import { changed, choiceIn, type Change } from './draft';
import { earlierDefault } from './earlier-bookings';
import { isAllowed, isSameChoice, snapped, type Choice, type Input } from './input';
import { isEarlier, subjectIn } from './inputs';
import { fitted, ORDINARY } from './texts';
import { doubtsOf, type Trial, type Trials } from './trials';

export type Shows = (trial: Trial) => boolean;

export function shrink(trials: Trials, trial: Trial, shows: Shows): Trial {
  const shrinker = new Shrinker(trials, trial, shows);
  for (let pass = 0, before; pass < 4 && before !== shrinker.best; pass++) {
    before = shrinker.best;
    shrinker.dropChoices();
    if (pass === 0) shrinker.leaveCase();
    for (const input of shrinker.best.draft.choices.keys()) shrinker.simplify(input);
  }
  return shrinker.best;
}

/** What the input is unless it is chosen. */
export function usualChoice({ draft: { base } }: Trial, input: Input): Choice {
  if (isEarlier(input)) return earlierDefault(input, subjectIn(base.contexts[0].values));
  return choiceIn(input, { base, choices: new Map() }, base);
}

class Shrinker {
  constructor(
    private readonly trials: Trials,
    public best: Trial,
    private readonly shows: Shows,
  ) {}

  dropChoices(): void {
    const chosen = (): Input[] => [...this.best.draft.choices.keys()];
    const without = (inputs: readonly Input[]): boolean =>
      inputs.length > 0 && this.adopt(...inputs.map((input): Change => [input, undefined]));
    without(chosen().filter((input) => !this.best.inputs.includes(input)));
    without(doubtsOf(this.best));
    without(chosen().filter(isEarlier));
    without(chosen().filter(({ type }) => type === 'time'));
    for (const input of chosen().sort((a, b) => Number(b.isDoubtful) - Number(a.isDoubtful)))
      without([input]);
    const own = this.best.inputs.find(({ name }) => name === 'site.reservations');
    // The fixture's own bookings may stay, as they need no word.
    if (own && this.best.draft.choices.has(own)) without([own]);
  }

  /** Starts from the top of the fixture instead, so that what the case set can go too. */
  leaveCase(): void {
    const { trials, best } = this;
    const { top } = trials.inputs.start;
    if (best.draft.base === top) return;
    const kept = best.inputs
      .filter((input) => !isEarlier(input) && !input.isDoubtful)
      .map((input): Change => [input, trials.choice(best, input)])
      .filter(([input, choice = null]) => isAllowed(input, choice));
    const next = trials.attempt(changed({ base: top, choices: best.draft.choices }, kept));
    if (!next || !this.shows(next)) return;
    this.best = next;
    this.dropChoices();
  }

  simplify(input: Input): void {
    const own = this.best.draft.choices.get(input);
    if (own === undefined || own === null) return;
    if (input.choices) {
      input.choices
        .slice(0, input.choices.indexOf(own))
        .slice(0, 10)
        .some((choice) => this.adopt([input, choice]));
    } else if (typeof own === 'string') {
      if (own !== '' && own !== 'a few')
        [ORDINARY, ...own.split(' ')]
          .flatMap((text) => fitted(input, text))
          .some((text) => text === own || this.adopt([input, text]));
    } else if (typeof own === 'number') {
      if (input.type === 'time') this.simplifyTime(input);
      else if (input.name !== 'site.reservations.count' || !this.joinBookings(input, own))
        this.simplifyNumber(input, own);
    }
  }

  /** Where only the hours count, a few long bookings do as well as many short ones. */
  private joinBookings(count: Input, own: number): boolean {
    const length = this.trials.inputs.at(...count.path.keys.slice(0, -1), 'duration');
    if (!length || own < 4) return false;
    const hours = (own * Number(this.trials.choice(this.best, length))) / 3600;
    return [1, 2].some((fewer) => this.adopt([count, fewer], [length, Math.ceil(hours / fewer) * 3600]));
  }

  /** The roundest, and of those the nearest to the usual value. */
  private simplifyNumber(input: Input, own: number): void {
    const { scale } = input;
    const usual = usualChoice(this.best, input);
    const home = typeof usual === 'number' ? usual : 1;
    const isLength = input.type === 'length' || input.name.includes('duration');
    if (!scale) return;
    for (const unit of isLength ? [3600, 1800, 900, 300, 60, 1] : [1, 0.5, 0.1, 0.01]) {
      if (unit < scale.step) return;
      const reaches = (count: number): boolean => {
        const choice = snapped(count * unit, scale);
        return (
          Math.abs(choice - count * unit) < 1e-9 &&
          (choice === this.best.draft.choices.get(input) || this.adopt([input, choice]))
        );
      };
      const first = Math.round(home / unit);
      // The nearest few are tried too, as what fails may come and go, like an odd number.
      const near = [first, first + 1, first - 1, first + 2].filter(
        (count) => Math.abs(count * unit - home) < Math.abs(own - home),
      );
      let good = [...near, Math.floor(own / unit), Math.ceil(own / unit)].find(reaches);
      if (good === undefined) continue;
      for (let bad = first; Math.abs(good - bad) > 1;) {
        const middle = Math.round((good + bad) / 2);
        if (reaches(middle)) good = middle;
        else bad = middle;
      }
      if (isLength && good * unit > 48 * 3600) reaches((Math.ceil((good * unit) / 86_400) * 86_400) / unit);
      return;
    }
  }

  /** The usual time of day or else a round one, and the first day that will do. */
  private simplifyTime(input: Input): void {
    const { zone } = this.best.subject.now;
    const present = (): DateTime => new DateTime(Number(this.best.draft.choices.get(input)), zone);
    const usual = usualChoice(this.best, input);
    const home = typeof usual === 'number' ? new DateTime(usual, zone) : this.best.subject.now;
    const reaches = (choice: number): boolean =>
      choice === present().toMillis() || this.adopt([input, choice]);

    const minutes = minuteOfDay(present());
    const hours = Array.from({ length: 24 }, (_, hour) => hour * 60).sort(
      (a, b) => Math.abs(a - minuteOfDay(home)) - Math.abs(b - minuteOfDay(home)),
    );
    const round = [30, 15, 5].flatMap((unit) => [
      Math.floor(minutes / unit) * unit,
      Math.ceil(minutes / unit) * unit,
    ]);
    [minuteOfDay(home), ...hours, ...round].some((each) => reaches(momentAt(dayOf(present()), each, zone)));

    const [first, last] = [dayOf(home), dayOf(present())];
    const dayAt = (instant: number): number => dayOf(new DateTime(instant, zone));
    const monthStart = new DateTime(momentAt(first - home.day + 1, 720, zone), zone);
    const firsts = Array.from({ length: 24 }, (_, index) => dayAt(monthsOn(monthStart, index + 1)));
    const sameDays = Array.from({ length: 24 }, (_, index) => dayAt(monthsOn(present(), -index)));
    const week = [0, 1, 2, 3, 4, 5, 6].map((ahead) => first + ahead);
    const earlier = [...firsts, ...firsts.map((day) => day - 1), ...sameDays].filter(
      (day) => day > first + 6 && day < last,
    );
    const onDay = (day: number): boolean => reaches(momentAt(day, minuteOfDay(present()), zone));
    if (week.some(onDay)) return;
    [...new Set(earlier)].sort((a, b) => a - b).some(onDay);
    for (let bad = first; present().toMillis() - bad * DAY > 0 && dayOf(present()) - bad > 1;) {
      const middle = Math.round((dayOf(present()) + bad) / 2);
      if (!onDay(middle)) bad = middle;
    }
  }

  private adopt(...changes: readonly Change[]): boolean {
    const next = this.trials.vary(this.best, ...changes);
    // A choice that the site's limits bring back was not dropped.
    const holds =
      next &&
      changes.every(([input, choice]) => isSameChoice(next.draft.choices.get(input), choice)) &&
      this.shows(next);
    if (holds) this.best = next;
    return holds === true;
  }
}
