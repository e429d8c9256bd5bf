import type { FixturePath } from '../fixtures/path';
import { fromReading, readingAt, readingOf, UTC } from '../platform/time';
import { DateTime, type Zone } from '../values/datetime';
import { Decimal } from '../values/decimal';
import { Dict } from '../values/dict';
import { List } from '../values/list';
import type { Value } from '../values/value';

/** One thing about a booking that a script depends on, and what it may be. */
export interface Input {
  /** Where a fixture sets it. Under `site.reservations[N]` stand the traits of one run of earlier bookings. */
  readonly path: FixturePath;
  /** The path without positions, as `possible` writes it. */
  readonly name: string;
  readonly type: InputType;
  /** The numbers that it may be. Text takes them as numerals. */
  readonly scale: Scale | undefined;
  /** If there are any, it is one of these. */
  readonly choices: readonly Choice[] | undefined;
  /** Whether it may be absent, `None` or unanswered. */
  readonly mayLack: boolean;
  /** Whether `possible` says what it may be. */
  readonly isBounded: boolean;
  /** Whether the site may have no such thing, unless its fixture says so. */
  readonly isDoubtful: boolean;
}

/** A `list` is chosen by its length, and a `dict` only by whether it is there. A `guess` is of a key that we do not know. */
export type InputType =
  'flag' | 'text' | 'numeral' | 'dec' | 'int' | 'length' | 'time' | 'list' | 'dict' | 'guess';

/** The multiples of `step` from `origin`. Lengths count seconds, and times milliseconds since 1970. */
export interface Scale {
  readonly min: number;
  readonly max: number;
  readonly step: number;
  /** Without one, from zero, or from midnight. */
  readonly origin: number | undefined;
  /** Whose wall clock the steps of a time follow. */
  readonly zone?: Zone;
}

/** A JavaScript number is a point of the input's scale, and `null` leaves the input out. */
export type Choice = Value | number;

export function scaleOf(min: number, max: number, step = 1): Scale {
  return { min, max, step, origin: 0 };
}

/** The nearest point of the scale. */
export function snapped(number: number, scale: Scale): number {
  const { min, max, step, origin = 0, zone } = scale;
  if (zone) return snappedByClock(number, scale, zone);
  const steps = (point: number): number => (point - origin) / step;
  const nearest = Math.min(
    Math.max(Math.round(steps(number)), Math.ceil(steps(min) - 1e-9)),
    Math.floor(steps(max) + 1e-9),
  );
  const point = origin + nearest * step;
  return Number.isInteger(point) ? point + 0 : Number(point.toFixed(6));
}

function snappedByClock(instant: number, { min, max, step, origin }: Scale, zone: Zone): number {
  const wall = (each: number): number => readingOf(new DateTime(each, zone)).toMillis();
  const onWall = { min: wall(min), max: wall(max), step, origin: origin === undefined ? 0 : wall(origin) };
  return fromReading(readingAt(snapped(wall(instant), onWall)), zone)?.toMillis() ?? NaN;
}

export function isAllowed(input: Input, choice: Choice): boolean {
  const { choices, scale, type } = input;
  if (choices) return choices.some((each) => isSameChoice(each, choice));
  if (choice === null) return input.mayLack;
  if (typeof choice === 'number') return scale !== undefined && snapped(choice, scale) === choice;
  if (typeof choice === 'string' && type === 'text') return true;
  return (
    type === 'guess' || (typeof choice === 'boolean' && (type === 'flag' || (type === 'dict' && choice)))
  );
}

export function isSameChoice(a: Choice | undefined, b: Choice | undefined): boolean {
  return a === b || (a instanceof Decimal && b instanceof Decimal && a.compare(b) === 0);
}

export function valueFor({ type }: Input, choice: Choice, zone: Zone = UTC): Value {
  if (typeof choice !== 'number') return choice;
  if (type === 'time') return new DateTime(choice, zone);
  if (type === 'int') return BigInt(choice);
  if (type === 'text' || type === 'numeral') return String(choice);
  return Number.isInteger(choice) ? Decimal.whole(choice) : (Decimal.parse(String(choice)) ?? null);
}

export function choiceFor({ type, scale }: Pick<Input, 'type' | 'scale'>, value: Value | undefined): Choice {
  if (value instanceof DateTime) return value.toMillis();
  if (value instanceof List && type === 'list') return value.length;
  if (value instanceof Dict && type === 'dict') return true;
  if (typeof value === 'bigint') return Number(value);
  if (value instanceof Decimal && type !== 'text') return value.toNumber();
  const isNumeral = scale && typeof value === 'string' && type !== 'guess' && String(Number(value)) === value;
  return isNumeral && Number.isFinite(Number(value)) ? Number(value) : (value ?? null);
}
