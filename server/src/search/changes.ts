// What to try next: the edges of each input, what a run's tests asked for, and chance.
import { EMPTY } from '../fixtures/dicts';
import { timesOf } from '../fixtures/times';
import { formatted } from '../platform/libraries/format-tokens';
import { intervalOf } from '../platform/libraries/site';
import { DateTime, DAY, MINUTE } from '../values/datetime';
import { List } from '../values/list';
import type { Value } from '../values/value';
import { Calendar, dayOf, minuteOfDay, momentAt } from './calendar';
import type { Change } from './draft';
import { snapped, type Choice, type Input, type Scale } from './input';
import { isEarlier, subjectIn } from './inputs';
import type { Hint, LibraryCall } from './observation';
import { examplesOf, fitted, NUMBER_LIKE, ORDINARY, wantedBy } from './texts';
import type { Trial, Trials } from './trials';

const [HOUR_SECONDS, DAY_SECONDS] = [3600, 86_400];
const USUAL_HOURS = [0.25, 0.5, 1, 1.5, 3, 4, 5, 6, 8, 10, 12, 24, 36, 48, 72, 168];
const CLOCKS = [0, 5 * 60 + 30, 8 * 60, 12 * 60, 17 * 60 + 45, 20 * 60, 23 * 60, 23 * 60 + 59];

export class Changes {
  private readonly calendar: Calendar;
  private readonly texts: readonly string[];
  /** What the runs so far wanted of each sort of input. */
  private readonly learned = new Map<string, Choice[]>();

  constructor(
    private readonly trials: Trials,
    private readonly numbers: readonly number[],
    private readonly random: () => number,
  ) {
    const { texts, start } = trials.inputs;
    this.calendar = new Calendar(start.top.now);
    this.texts = texts
      .filter((text) => text.length <= 40)
      .flatMap((text) => (/[*?[]/.test(text) ? examplesOf(text) : [text]));
  }

  pick<T>(items: readonly T[]): T | undefined {
    return items[Math.floor(this.random() * items.length)];
  }

  /** The values that most often trip a script. */
  edges(trial: Trial, input: Input): Choice[] {
    const { type, scale, choices, mayLack } = input;
    if (choices) return choices.slice(0, 20);
    const points = (numbers: readonly number[]): number[] =>
      scale ? numbers.map((number) => snapped(number, scale)) : [];
    const ends = scale ? [scale.min, scale.max] : [];
    const present = (): readonly Choice[] => {
      switch (type) {
        case 'flag':
          return [true, false];
        case 'dict':
          return [true];
        case 'text':
          return ['', ORDINARY, ...(input.path.keys[0] === 'form_values' ? NUMBER_LIKE : [])];
        case 'guess':
          return [ORDINARY, '', '1', 1, 0, true, false, EMPTY, new List([]), new List([ORDINARY])];
        case 'length':
          return points([...ends, 1200, 5400, 6 * HOUR_SECONDS, DAY_SECONDS + 420, 8 * DAY_SECONDS]);
        case 'time':
          return points(this.timeEdges(this.momentOf(trial, input), trial.subject.now));
        default:
          return points([0, 1, 2, 3, 7, 12.35, ...ends]);
      }
    };
    return [...new Set([...(mayLack ? [null] : []), ...present()])].flatMap((choice) =>
      fitted(input, choice),
    );
  }

  /** The changes that would give a test of this run what it looked for. */
  wanted(trial: Trial, hint: Hint): Change[][] {
    const { seen } = hint;
    const moves = typeof seen === 'string' ? this.timeMoves(trial, hint, seen) : [];
    const changes = trial.inputs.flatMap((input): Change[][] => {
      const own = this.trials.choice(trial, input);
      if (seen instanceof List)
        return input.type === 'list' && own === seen.length ? this.addition(input, own, hint.wanted) : [];
      if (input.type !== 'text' && input.type !== 'guess') return [];
      const text = typeof own === 'number' ? String(own) : own;
      const isPart =
        typeof text === 'string' &&
        typeof seen === 'string' &&
        text.length > 1 &&
        text !== seen &&
        seen.includes(text);
      if (text !== seen && !isPart && !(text === null && (seen === '' || seen === 'None'))) return [];
      const choices = wantedBy(hint, typeof text === 'string' ? text : '')
        .map((choice) => (isPart && typeof choice === 'string' ? withoutFrame(choice, seen, text) : choice))
        .flatMap((choice) => fitted(input, choice));
      this.learn(input, choices);
      return choices.map((choice) => [[input, choice]]);
    });
    return [...changes, ...moves];
  }

  /** Puts a run of earlier bookings where a call looks. */
  placed(trial: Trial, { args }: LibraryCall, group: number, count: number): Change[] {
    const { inputs } = this.trials;
    const start = timesOf(subjectIn(trial.subject.contexts[0].values)).start?.toMillis() ?? 0;
    const window = intervalOf(args);
    const from = Number.isFinite(window.start) ? window.start : Math.min(start, window.end) - 7 * DAY;
    const room = (Math.min(window.end + 1000, from + 400 * DAY) - from) / 1000;
    const wanted: [string[], Choice | undefined][] = [
      [['count'], count],
      [['offset'], Math.ceil((from - start) / MINUTE) * 60],
      [['duration'], Math.min(HOUR_SECONDS, Math.floor(room / count / 60) * 60)],
      [['gap'], undefined],
      [['reserved_for'], undefined],
    ];
    for (const keys of [['reservable', 'reservable_id'], ['account_number']]) {
      const value = args.get(keys.at(-1) ?? '');
      const input = inputs.at('site', 'reservations', group, ...keys);
      if (typeof value === 'string' && input && value !== this.trials.choice(trial, input))
        wanted.push([keys, value]);
    }
    return wanted.flatMap(([keys, choice]): Change[] => {
      const input = inputs.at('site', 'reservations', group, ...keys);
      if (!input || (input.choices && typeof choice === 'number')) return [];
      return [[input, typeof choice === 'number' && input.scale ? snapped(choice, input.scale) : choice]];
    });
  }

  /** One booking of that many hours on each edge of where a call looks: just inside, just outside and across. */
  onEdges(trial: Trial, call: LibraryCall, group: number, hours: number): Change[][] {
    const start = timesOf(subjectIn(trial.subject.contexts[0].values)).start?.toMillis() ?? 0;
    const [offset, duration] = ['offset', 'duration'].map((key) =>
      this.trials.inputs.at('site', 'reservations', group, key),
    );
    if (!offset?.scale || !duration?.scale || duration.choices) return [];
    const [scale, length] = [offset.scale, snapped(hours * HOUR_SECONDS, duration.scale)];
    const window = intervalOf(call.args);
    const starts = [
      window.end,
      window.end - MINUTE,
      window.start - length * 1000,
      window.start - length * 1000 + MINUTE,
    ];
    return starts
      .filter(Number.isFinite)
      .map((from) => [
        ...this.placed(trial, call, group, 1),
        [offset, snapped((from - start) / 1000, scale)],
        [duration, length],
      ]);
  }

  byChance(trial: Trial, input: Input): Choice {
    const { type, scale, choices, mayLack } = input;
    if (choices) return this.pick(choices) ?? null;
    const own = this.trials.choice(trial, input);
    if (mayLack && own !== null && this.random() < 0.15) return null;
    if (type === 'flag') return own !== true;
    if (type === 'time' && scale) return snapped(this.timeByChance(trial, input), scale);
    if (scale && type !== 'text' && type !== 'guess')
      return snapped(this.numberByChance(input, scale, own), scale);
    const learned = this.learned.get(sortOf(input));
    const roll = this.random();
    if (learned && roll < 0.6) return this.pick(learned) ?? null;
    const takesNumerals = scale && (typeof own === 'number' || input.path.keys[0] === 'form_values');
    if (takesNumerals && roll < 0.8) return snapped(this.numberByChance(input, scale, own), scale);
    const isOfResource = input.name.includes('reservable.');
    const text = roll > 0.9 && !isOfResource && type === 'text' ? this.pick(this.texts) : undefined;
    return this.pick(text === undefined ? this.edges(trial, input) : fitted(input, text)) ?? own;
  }

  private learn(input: Input, choices: readonly Choice[]): void {
    if (choices.length > 0)
      this.learned.set(
        sortOf(input),
        [...new Set([...(this.learned.get(sortOf(input)) ?? []), ...choices])].slice(0, 100),
      );
  }

  private addition(list: Input, length: number, item: Value): Change[][] {
    const input = this.trials.inputs.at(...list.path.keys, length);
    return input && typeof item === 'string'
      ? [
          [
            [list, length + 1],
            [input, item],
          ],
        ]
      : [];
  }

  /** For text that `datetime.format` wrote. Which input the datetime came from is not known, so each is tried. */
  private timeMoves(trial: Trial, hint: Hint, seen: string): Change[][] {
    return trial.calls.flatMap(({ name, args }) => {
      const [moment, format] = [args.get('dt'), args.get('fmt')];
      if (name !== 'datetime.format' || !(moment instanceof DateTime) || typeof format !== 'string')
        return [];
      if (format.length > 40 || formatted(moment, format) !== seen) return [];
      const shifts = wantedBy(hint, '').flatMap((text) => {
        const shift = this.calendar.shiftTo(typeof text === 'string' ? text : '', format, moment);
        return shift ? [shift] : [];
      });
      const movable = trial.inputs.filter((input) => input.type === 'time' && input.scale);
      return shifts.flatMap(([days, minutes]) =>
        movable.map((input): Change[] => {
          const own = this.momentOf(trial, input);
          return [[input, momentAt(dayOf(own) + days, minuteOfDay(own) + minutes, own.zone)]];
        }),
      );
    });
  }

  private momentOf(trial: Trial, input: Input): DateTime {
    const own = this.trials.choice(trial, input);
    const { now, contexts } = trial.subject;
    return typeof own === 'number'
      ? new DateTime(own, now.zone)
      : (timesOf(subjectIn(contexts[0].values)).start ?? now);
  }

  private timeEdges(own: DateTime, now: DateTime): number[] {
    const days = [...[0, 1, 2, 3, 4, 5, 6].map((ahead) => dayOf(own) + ahead), ...this.calendar.rareDays];
    return [
      ...days.map((day) => momentAt(day, minuteOfDay(own), own.zone)),
      ...CLOCKS.map((minutes) => momentAt(dayOf(own), minutes, own.zone)),
      now.toMillis(),
      now.toMillis() + 30 * MINUTE,
    ];
  }

  private timeByChance(trial: Trial, input: Input): number {
    const own = this.momentOf(trial, input);
    const today = dayOf(trial.subject.now);
    const [byDay, byClock] = [this.random(), this.random()];
    if (byDay > 0.93) return trial.subject.now.toMillis() + this.spread(3 * 1440) * MINUTE;
    const day =
      byDay < 0.3
        ? dayOf(own)
        : byDay < 0.5
          ? dayOf(own) + Math.floor(this.random() * 15) - 7
          : byDay < 0.7
            ? (this.pick(this.calendar.edgeDays) ?? today)
            : today + Math.floor(this.random() * 730);
    const step = this.pick([60, 60, 30, 15, 1]) ?? 1;
    const keepsClock = byDay >= 0.3 && byClock < 0.5;
    const minutes =
      byClock > 0.85 ? (this.pick(CLOCKS) ?? 0) : Math.floor((this.random() * 1440) / step) * step;
    return momentAt(day, keepsClock ? minuteOfDay(own) : minutes, own.zone);
  }

  private numberByChance(input: Input, { min, max, step }: Scale, own: Choice): number {
    const roll = this.random();
    const isLength = input.type === 'length' || input.name.includes('duration');
    const unit = isLength ? (this.pick([60, 900, HOUR_SECONDS, HOUR_SECONDS, DAY_SECONDS]) ?? 1) : 1;
    const nudge = (this.pick([-1, 0, 0, 1]) ?? 0) * (this.pick([step, unit]) ?? 0);
    if (roll < 0.2 && typeof own === 'number') return own + (this.pick([-3, -2, -1, 1, 2, 3]) ?? 0) * unit;
    if (roll < 0.45)
      return (
        (this.pick(this.numbers) ?? 1) *
          (this.pick(isLength ? [1, 60, HOUR_SECONDS, HOUR_SECONDS, DAY_SECONDS] : [1]) ?? 1) +
        nudge
      );
    if (roll < 0.5) return this.pick([min, max]) ?? min;
    if (isLength && roll < 0.7) return (this.pick(USUAL_HOURS) ?? 1) * HOUR_SECONDS + nudge;
    const grain = roll < 0.9 ? unit : step;
    const sign = min < 0 && isEarlier(input) && this.random() < 0.5 ? -1 : 1;
    return sign * Math.round(this.spread(Math.min(max, isLength ? max : 1000)) / grain) * grain;
  }

  /** Small numbers as often as large ones. */
  private spread(max: number): number {
    // Not `Math.exp`, whose last digit may differ between engines.
    let number = max;
    for (let halvings = this.random() * Math.min(10, 32 - Math.clz32(max)); halvings >= 1; halvings--)
      number /= 2;
    return Math.round(number * this.random() * 100) / 100;
  }
}

/** `wanted` without what `seen` has around the input's own text. */
function withoutFrame(wanted: string, seen: string, own: string): string {
  const [before = '', after = ''] = seen.split(own, 2);
  const start = wanted.startsWith(before) ? before.length : 0;
  return wanted.slice(start, wanted.endsWith(after) ? wanted.length - after.length : undefined);
}

/** Alike for the same key of the booking, of its parts and of earlier bookings. */
function sortOf({ name }: Input): string {
  return name.replace(/^(site\.reservations|\w*reservation|actualusage)\.(reservation_children\.)?/, '');
}
