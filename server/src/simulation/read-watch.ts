// Finds what a run depends on, by watching what is read from its case.
import type { Case, Context } from '../fixtures/case';
import { dictAt } from '../fixtures/dicts';
import { EVERY_ITEM, type FixturePath } from '../fixtures/path';
import type { BookingQuery, Problem, Site } from '../platform/world';
import { Dict } from '../values/dict';
import { List } from '../values/list';
import type { Value } from '../values/value';
import { keysNamedIn } from './keys-named';

/** A value that was read, and that the fixture did not set. */
export interface SampleUse {
  /** As `FixturePath` writes it. */
  readonly path: string;
  readonly value: Value;
}

/** Every `api.reservations` call reads these, which is worth a note only if the script names them too. */
const BOOKKEEPING: readonly unknown[] = ['reservation_id', 'cancelled'];

const INDEXED: readonly (readonly [keyof BookingQuery, readonly string[]])[] = [
  ['window', ['start']],
  ['window', ['end']],
  ['user', ['reserved_for', 'user_id']],
  ['resource', ['reservable', 'reservable_id']],
  ['account', ['account_number']],
];

/** Hands out one case's data, and keeps what is read from it. */
export class ReadWatch {
  /** Keys that are absent included. */
  readonly reads = new Set<FixturePath>();
  readonly samples = new Map<FixturePath, Value>();
  /** Those of the fixture's stray keys that no run has asked for by name. */
  readonly unasked: Map<string, readonly Problem[]> | undefined;
  readonly site: Site;
  readonly formValues: Dict;
  private readonly unanswered = new Set<FixturePath>();

  constructor(
    subject: Case,
    private readonly root: FixturePath,
  ) {
    this.unasked = subject.strayKeys.size > 0 ? new Map(subject.strayKeys) : undefined;
    this.site = new WatchedSite(subject, root.child('site').child('reservations').child(EVERY_ITEM), this);
    this.formValues = new AnsweringDict(subject.formValues, (form) => this.form(subject, form));
  }

  variables({ values, given }: Context): Dict {
    return new WatchedDict(values, given, this.root, this);
  }

  /** For the fixture's unknown keys that neither the runs so far nor another path of the script would read. */
  unreadKeys(scriptText: string): Problem[] {
    if (!this.unasked?.size) return [];
    const named = keysNamedIn(scriptText);
    return [...this.unasked].flatMap(([key, problems]) => (named.has(key) ? [] : problems));
  }

  /** Unanswered form fields come first, as a report may show only the first few. */
  samplesUsed(scriptText: string): SampleUse[] {
    const uses: SampleUse[] = [];
    for (const { text } of this.unanswered) uses.push({ path: text, value: null });
    for (const [{ key, text }, value] of this.samples) {
      if (!BOOKKEEPING.includes(key) || scriptText.includes(String(key))) uses.push({ path: text, value });
    }
    return uses;
  }

  private form({ formValues }: Case, form: string): Dict {
    return new AnsweringDict(dictAt(formValues, form), (field, answer) => {
      const path = this.root.below('form_values', form, field);
      this.reads.add(path);
      if (answer === undefined) this.unanswered.add(path);
      return answer;
    });
  }
}

/** Nothing is prepared until it is asked for, as most scripts never call `api`. */
class WatchedSite implements Site {
  constructor(
    private readonly subject: Case,
    private readonly path: FixturePath,
    private readonly watch: ReadWatch,
  ) {}

  get resources(): Site['resources'] {
    return this.subject.site().resources;
  }

  get usergroups(): Site['usergroups'] {
    return this.subject.site().usergroups;
  }

  bookings(query: BookingQuery): Dict[] {
    const { reservations, index } = this.subject.site();
    // The index reads these in the run's place.
    if (reservations.length > 0) {
      for (const [filter, keys] of INDEXED) if (query[filter]) this.watch.reads.add(this.path.below(...keys));
    }
    return index
      .candidates(query)
      .map(({ whole, given }) => new WatchedDict(whole, given, this.path, this.watch));
  }
}

/** Leaves it to a function what each key gives. */
class AnsweringDict extends Dict {
  constructor(
    whole: Dict,
    private readonly answer: (key: string, value: Value | undefined) => Value | undefined,
  ) {
    super(whole);
  }

  override get(key: string): Value | undefined {
    return this.answer(key, super.get(key));
  }
}

/** A view that copies nothing, as a site may have very many bookings. */
class WatchedDict extends Dict {
  /** Its lists that were read, each with its items watched. */
  private lists: Map<string, Value> | undefined;

  constructor(
    whole: Dict,
    private readonly given: Value | undefined,
    private readonly path: FixturePath,
    private readonly watch: ReadWatch,
  ) {
    super(whole);
  }

  override get(key: string): Value | undefined {
    const value = super.get(key);
    if (value === undefined) return void this.watch.reads.add(this.path.child(key));
    this.watch.unasked?.delete(key);
    return this.read(key, value);
  }

  override has(key: string): boolean {
    this.watch.reads.add(this.path.child(key));
    return super.has(key);
  }

  override entries(): [string, Value][] {
    return super.entries().map(([key, value]) => [key, this.read(key, value)]);
  }

  /** The sum is not watched, so whatever it keeps of this dict counts as read. */
  override merge(other: Dict): Dict {
    const kept = super
      .entries()
      .map(([key, value]): [string, Value] => [key, other.has(key) ? value : this.read(key, value)]);
    return Dict.from(kept).merge(other);
  }

  private read(key: string, value: Value): Value {
    const { watch } = this;
    const path = this.path.child(key);
    watch.reads.add(path);
    const written = this.given instanceof Dict ? this.given.get(key) : undefined;
    if (value instanceof Dict) return new WatchedDict(value, written, path, watch);
    if (value instanceof List && value.length > 0) {
      const list = this.lists?.get(key) ?? watchedItems(value, written, path, watch);
      (this.lists ??= new Map()).set(key, list);
      return list;
    }
    // A `null` where none is allowed counts as left out.
    const isSample = value !== written && (written === undefined || written === null);
    if (isSample && !watch.samples.has(path)) watch.samples.set(path, value);
    return value;
  }
}

function watchedItems(list: List, given: Value | undefined, path: FixturePath, watch: ReadWatch): List {
  if (!(list.at(0) instanceof Dict)) return list;
  const watched = (item: Value, index: number): Value =>
    item instanceof Dict
      ? new WatchedDict(item, given instanceof List ? given.at(index) : undefined, path.child(index), watch)
      : item;
  return new List(list.toArray().map(watched));
}
