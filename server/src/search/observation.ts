// What one run shows of how to make the next go another way.
import { Recording } from '../interpreter/recording';
import { DAY, midnightOn } from '../platform/time';
import type { Span } from '../text/span';
import { DateTime } from '../values/datetime';
import { Decimal } from '../values/decimal';
import { Dict } from '../values/dict';
import { List } from '../values/list';
import { containerSide, isMembership } from '../values/operators';
import { typeName, type Value } from '../values/value';

/** One thing that can happen at one place in a script, such as a test that holds. */
export type Feature = number;
/** One number at one place in a script, which goes another way on each side of zero and at zero. */
export type Gauge = number;

/** Text that a run looked at, and what it looked for there. */
export interface Hint {
  readonly node: Span;
  readonly seen: Value;
  readonly wanted: Value;
  readonly as: 'whole' | 'part' | 'pattern' | 'number';
}

export interface LibraryCall {
  readonly node: Span;
  readonly name: string;
  readonly args: ReadonlyMap<string, Value>;
}

const [REACHED, HELD, FAILED, TRUE, FALSE, FIRST_SIGN] = [0, 1, 2, 3, 4, 5];
const FEATURES_PER_NODE = 32;
const GAUGES_PER_NODE = 8;
/** Of each sort, in one run. A loop may make any number. */
const MOST_NOTES = 60;
/** A container this small may be made of the booking's own texts. */
const FEW = 4;

/** Numbers the places of the scripts, alike for all runs of a search. */
export class Places {
  readonly nodes: Span[] = [];
  private readonly numbers = new Map<Span, number>();

  numberOf(node: Span): number {
    let number = this.numbers.get(node);
    if (number === undefined) this.numbers.set(node, (number = this.nodes.push(node) - 1));
    return number;
  }

  /** Tells a recording of the statements and branches among the features. */
  replay(features: Iterable<Feature>, recording: Recording): void {
    for (const feature of features) {
      const node = this.nodeOf(feature);
      if (!node || !isCovering(feature)) continue;
      if (feature % FEATURES_PER_NODE === REACHED) recording.step(node);
      else recording.test(node, feature % FEATURES_PER_NODE === HELD);
    }
  }

  nodeOf(feature: Feature): Span | undefined {
    return this.nodes[Math.floor(feature / FEATURES_PER_NODE)];
  }
}

/** Whether the feature is a statement that ran or a branch that was taken. */
export function isCovering(feature: Feature): boolean {
  return feature >= 0 && feature % FEATURES_PER_NODE <= FAILED;
}

/** Whether the feature tells one way through a script from another. */
export function isOnRoute(feature: Feature): boolean {
  return feature < 0 || feature % FEATURES_PER_NODE < FIRST_SIGN;
}

/** Whether some test has only ever held, or only ever failed. */
export function hasOneSidedTest(features: ReadonlySet<Feature>): boolean {
  const lacks = (what: number, other: number): boolean =>
    [...features].some(
      (feature) => feature % FEATURES_PER_NODE === what && !features.has(feature - what + other),
    );
  return lacks(TRUE, FALSE) || lacks(FALSE, TRUE);
}

export function isBranch(feature: Feature): boolean {
  return isCovering(feature) && feature % FEATURES_PER_NODE !== REACHED;
}

/** The features of a gauge below, at and above zero. */
export function signsOf(gauge: Gauge): [Feature, Feature, Feature] {
  const first =
    Math.floor(gauge / GAUGES_PER_NODE) * FEATURES_PER_NODE + FIRST_SIGN + (gauge % GAUGES_PER_NODE) * 3;
  return [first, first + 1, first + 2];
}

export class Observation extends Recording {
  readonly features = new Set<Feature>();
  /** The reading of each that came nearest to zero. */
  readonly gauges = new Map<Gauge, number>();
  readonly hints: Hint[] = [];
  readonly calls: LibraryCall[] = [];
  readsNow = false;
  /** The latest of each, which a crash may be about. */
  lastCall: LibraryCall | undefined;
  lastKey: { readonly node: Span; readonly key: string } | undefined;

  constructor(private readonly places: Places) {
    super(0);
  }

  override startRun(): void {}
  override note(): void {}
  override enter(): void {}
  override leave(): void {}

  override step(node: Span): void {
    this.happened(node, REACHED);
  }

  override test(node: Span, held: boolean): void {
    this.happened(node, held ? HELD : FAILED);
  }

  override condition(node: Span, held: boolean): void {
    this.happened(node, held ? TRUE : FALSE);
  }

  override operands(node: Span, operator: string, left: Value, right: Value): void {
    if (operator === '[]') this.indexed(node, left, right);
    else if (operator === '/' || operator === '//' || operator === '%')
      this.measure(node, 0, numberIn(right));
    else if (isMembership(operator)) {
      const inLeft = containerSide(operator, typeName(left), typeName(right)) === 'left';
      this.searched(node, inLeft ? left : right, inLeft ? right : left);
    } else if (!'+-**'.includes(operator)) this.compared(node, left, right);
  }

  override calling(
    node: Span,
    name: string,
    keywords: readonly (string | undefined)[],
    values: readonly Value[],
  ): void {
    const [first = null] = values;
    if ((name === 'dec' || name === 'int') && typeof first === 'string')
      this.hint(node, first, null, 'number');
    if (!name.includes('.')) return;
    const args = new Map<string, Value>();
    keywords.forEach((keyword = '', index) => args.set(keyword, values[index] ?? null));
    this.lastCall = { node, name, args };
    if (name === 'datetime.now') this.readsNow = true;
    else if (name === 'datetime.from_date_and_time') this.dated(node, args);
    else if (name === 'util.strings.match') this.hint(node, args.get('s'), args.get('test'), 'pattern');
    else if (name === 'util.dicts.get') this.indexed(node, args.get('d') ?? null, args.get('path') ?? null);
    else if (this.calls.length < MOST_NOTES && (name === 'datetime.format' || name.startsWith('api.'))) {
      this.calls.push(this.lastCall);
    }
  }

  reached(node: Span): boolean {
    return this.features.has(this.places.numberOf(node) * FEATURES_PER_NODE + REACHED);
  }

  measure(node: Span, slot: number, reading: number | undefined): void {
    if (reading === undefined || !Number.isFinite(reading)) return;
    const number = this.places.numberOf(node);
    this.features.add(number * FEATURES_PER_NODE + FIRST_SIGN + slot * 3 + Math.sign(reading) + 1);
    const gauge = number * GAUGES_PER_NODE + slot;
    if (Math.abs(reading) < Math.abs(this.gauges.get(gauge) ?? Infinity)) this.gauges.set(gauge, reading);
  }

  private happened(node: Span, what: number): void {
    this.features.add(this.places.numberOf(node) * FEATURES_PER_NODE + what);
  }

  private compared(node: Span, left: Value, right: Value): void {
    this.measure(node, 0, distance(left, right));
    if (typeof left !== 'string' && typeof right !== 'string') return;
    this.hint(node, left, right, 'whole');
    this.hint(node, right, left, 'whole');
  }

  private searched(node: Span, container: Value, member: Value): void {
    if (typeof container === 'string') {
      this.hint(node, container, member, 'part');
      this.hint(node, member, container, 'whole');
    } else if (container instanceof Dict) {
      this.indexed(node, container, member);
      if (container.constructor === Dict && container.size <= FEW)
        for (const key of container.keys()) this.hint(node, key, member, 'whole');
    } else if (container instanceof List) {
      if (typeof member === 'string' && container.length <= FEW)
        for (const item of container.toArray()) this.hint(node, item, member, 'whole');
      this.hint(node, member, container, 'whole');
      this.hint(node, container, member, 'part');
      for (let index = 0; index < Math.min(container.length, MOST_NOTES); index++) {
        const gap = distance(member, container.at(index) ?? null);
        this.measure(node, 0, gap);
        if (gap === 0 || member === container.at(index)) this.picked(node, String(index));
      }
    }
  }

  private indexed(node: Span, target: Value, index: Value): void {
    if (target instanceof Dict && typeof index === 'string') {
      this.lastKey = { node, key: index };
      // Only the script's own tables have rows to try. A context dict is a view, of another class.
      if (target.constructor !== Dict || isWrittenOut(node)) return;
      this.hint(node, index, target, 'whole');
      if (target.has(index)) this.picked(node, index);
    } else if (target instanceof List || typeof target === 'string') {
      const position = numberIn(index) ?? NaN;
      this.measure(node, 0, position - target.length);
      this.measure(node, 1, position + target.length + 1);
      if (!isWrittenOut(node)) this.picked(node, String(position));
    }
  }

  private dated(node: Span, args: ReadonlyMap<string, Value>): void {
    const part = (name: string): number => numberIn(args.get(name) ?? null) ?? NaN;
    const [year, month, day] = [part('year'), part('month'), part('day')];
    const lastDay = (midnightOn(year, month + 1, 1) - midnightOn(year, month, 1)) / DAY;
    const readings = [
      month,
      month - 13,
      day,
      day - lastDay - 1,
      part('hour') + 1,
      part('hour') - 24,
      part('minute') - 60,
    ];
    readings.forEach((reading, slot) => this.measure(node, slot, reading));
  }

  /** Each row of a table is a feature of its own, as rows differ like branches. Up to 64 are told apart. */
  private picked(node: Span, key: string): void {
    let hash = 0;
    for (let index = 0; index < Math.min(key.length, 40); index++)
      hash = (hash * 31 + key.charCodeAt(index)) % 65_521;
    this.features.add(-1 - this.places.numberOf(node) * 64 - (hash % 64));
  }

  private hint(node: Span, seen: Value | undefined, wanted: Value | undefined, as: Hint['as']): void {
    if (seen !== undefined && wanted !== undefined && this.hints.length < MOST_NOTES) {
      this.hints.push({ node, seen, wanted, as });
    }
  }
}

function isWrittenOut(node: Span): boolean {
  return 'index' in node && ['string', 'number'].includes((node.index as { kind: string }).kind);
}

function numberIn(value: Value): number | undefined {
  if (value instanceof Decimal) return value.toNumber();
  return typeof value === 'bigint' ? Number(value) : undefined;
}

/** Texts such as `17:30` and `2027-03-01` are as far apart as their digits. */
function distance(left: Value, right: Value): number | undefined {
  if (left instanceof Decimal && right instanceof Decimal) {
    // Two numbers may differ by less than a float can show.
    return left.toNumber() - right.toNumber() || left.compare(right) * Number.EPSILON;
  }
  if (typeof left === 'bigint' && typeof right === 'bigint') return Number(left - right);
  if (left instanceof DateTime && right instanceof DateTime) return left.toMillis() - right.toMillis();
  if (typeof left !== 'string' || typeof right !== 'string' || !DIGITS.test(left) || !DIGITS.test(right))
    return undefined;
  return Number(left.replace(/\D/g, '')) - Number(right.replace(/\D/g, ''));
}

const DIGITS = /^\d[\d:/ -]{0,18}$/;
