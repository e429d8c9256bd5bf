// Finds the sample values that a run depends on, by watching what is read from its context.
import type { Case, Context } from '../fixtures/case';
import { dictAt } from '../fixtures/dicts';
import type { Problem, Site } from '../platform/world';
import { Dict } from '../values/dict';
import { List } from '../values/list';
import type { Value } from '../values/value';
import { keysNamedIn } from './keys-named';

/** A value that was read, and that the fixture did not set. */
export interface SampleUse {
  /** As a fixture nests it: `reservation.reservable.name`, `invoice_items[0].unit_rate`. */
  readonly path: string;
  readonly value: Value;
}

interface Notes {
  readonly sample: (prefix: string, key: string, value: Value) => void;
  /** The keys that were asked for by name, from any dict. */
  readonly asked: Set<string>;
}

/** Every `api.reservations` call reads these, which is worth a note only if the script names them too. */
const BOOKKEEPING = ['reservation_id', 'cancelled'];

/** Hands out one case's data, and keeps the sample values that are read from it. */
export class SampleWatch {
  private readonly uses: SampleUse[] = [];
  private readonly keysByPrefix = new Map<string, Set<string>>();
  private readonly unanswered = new Set<string>();
  private readonly notes: Notes = {
    asked: new Set(),
    sample: (prefix, key, value) => {
      const keys = this.keysByPrefix.get(prefix) ?? new Set();
      if (keys.has(key)) return;
      this.keysByPrefix.set(prefix, keys.add(key));
      this.uses.push({ path: prefix + key, value });
    },
  };

  variables({ values, given }: Context): Dict {
    return new WatchedDict(values, given, '', this.notes);
  }

  /** Its bookings are prepared on first use, as most scripts never ask for them. */
  site({ site, givenBookings }: Case): Site {
    let bookings: Dict[] | undefined;
    const watch = (booking: Dict, index: number): Dict =>
      new WatchedDict(booking, givenBookings[index], 'site.reservations[*].', this.notes);
    return {
      ...site,
      get reservations(): Dict[] {
        return (bookings ??= site.reservations.map(watch));
      },
    };
  }

  formValues({ formValues }: Case): Dict {
    const watchedForm = (form: string): Dict =>
      new AnsweringDict(dictAt(formValues, form), (field, answer) => {
        if (answer === undefined) this.unanswered.add(`form_values.${form}.${field}`);
        return answer;
      });
    return new AnsweringDict(formValues, watchedForm);
  }

  /** For the fixture's unknown keys that neither the runs so far nor another path of the script would read. */
  unreadKeys({ strayKeys }: Case, scriptText: string): Problem[] {
    const unasked = [...strayKeys].filter(([key]) => !this.notes.asked.has(key));
    const named = unasked.length > 0 ? keysNamedIn(scriptText) : undefined;
    return unasked.flatMap(([key, problems]) => (named?.has(key) ? [] : problems));
  }

  /** Unanswered form fields come first, as a report may show only the first few. */
  usedSoFar(scriptText: string): SampleUse[] {
    const unnamed = BOOKKEEPING.filter((key) => !scriptText.includes(key));
    return [
      ...[...this.unanswered].map((path) => ({ path, value: null })),
      ...this.uses.filter(({ path }) => !unnamed.some((key) => path.endsWith(`.${key}`))),
    ];
  }
}

/** The variables as a `World` holds them. Each is read from the dict only when it is asked for. */
export class Variables extends Map<string, Value> {
  constructor(private readonly dict: Dict) {
    super(Dict.prototype.entries.call(dict));
  }

  override get(name: string): Value | undefined {
    return this.dict.get(name);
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
  /** Its dicts and lists that were read, each watched in turn. */
  private parts: Map<string, Value> | undefined;

  constructor(
    whole: Dict,
    private readonly given: Value | undefined,
    private readonly prefix: string,
    private readonly notes: Notes,
  ) {
    super(whole);
  }

  override get(key: string): Value | undefined {
    const value = super.get(key);
    if (value !== undefined) this.notes.asked.add(key);
    return value === undefined ? undefined : this.read(key, value);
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
    const written = this.given instanceof Dict ? this.given.get(key) : undefined;
    if (value === written) return value;
    if (value instanceof Dict || (value instanceof List && value.length > 0)) {
      const part = this.parts?.get(key) ?? watchedPart(value, written, this.prefix + key, this.notes);
      (this.parts ??= new Map()).set(key, part);
      return part;
    }
    // A `null` where none is allowed counts as left out.
    if (written === undefined || written === null) this.notes.sample(this.prefix, key, value);
    return value;
  }
}

function watchedPart(value: Value, given: Value | undefined, path: string, notes: Notes): Value {
  if (value === given) return value;
  if (value instanceof Dict) return new WatchedDict(value, given, `${path}.`, notes);
  if (!(value instanceof List)) return value;
  const written = given instanceof List ? given.toArray() : [];
  return new List(
    value.toArray().map((item, index) => watchedPart(item, written[index], `${path}[${index}]`, notes)),
  );
}
