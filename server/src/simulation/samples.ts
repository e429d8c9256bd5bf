// Finds the sample values that a run depends on, by watching what is read from its context.
import type { Case, Context } from '../fixtures/case';
import type { Site } from '../platform/world';
import { Dict, storeOf } from '../values/dict';
import { List } from '../values/list';
import type { Value } from '../values/value';

/** A value that was read, and that the fixture did not set. */
export interface SampleUse {
  /** As a fixture nests it: `reservation.reservable.name`, `invoice_items[0].unit_rate`. */
  readonly path: string;
  readonly value: Value;
}

type Note = (use: SampleUse) => void;

/** Every `api.reservations` call reads these, which is worth a note only if the script names them too. */
const BOOKKEEPING = ['reservation_id', 'cancelled'];

/** Hands out one case's data, and keeps the sample values that are read from it. */
export class SampleWatch {
  private readonly uses = new Map<string, SampleUse>();
  private readonly note: Note = (use) => void this.uses.set(use.path, this.uses.get(use.path) ?? use);

  variables({ values, given }: Context): Dict {
    return watchedDict(values, given, '', this.note);
  }

  /** Its bookings are prepared on first use, as most scripts never ask for them. */
  site({ site, givenBookings }: Case): Site {
    let bookings: Dict[] | undefined;
    const watch = (booking: Dict, index: number): Dict =>
      watchedDict(booking, givenBookings[index], 'site.reservations[*].', this.note);
    return {
      ...site,
      get reservations(): Dict[] {
        return (bookings ??= site.reservations.map(watch));
      },
    };
  }

  usedSoFar(scriptText: string): SampleUse[] {
    const unnamed = BOOKKEEPING.filter((key) => !scriptText.includes(key));
    return [...this.uses.values()].filter(({ path }) => !unnamed.some((key) => path.endsWith(`.${key}`)));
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

class WatchedDict extends Dict {
  constructor(
    entries: readonly (readonly [string, Value])[],
    private readonly unread: Map<string, SampleUse>,
    private readonly note: Note,
  ) {
    super(storeOf(entries));
  }

  override get(key: string): Value | undefined {
    this.read(key);
    return super.get(key);
  }

  override entries(): [string, Value][] {
    for (const key of this.unread.keys()) this.read(key);
    return super.entries();
  }

  /** The sum is not watched, so whatever it keeps of this dict counts as read. */
  override merge(other: Dict): Dict {
    for (const key of this.unread.keys()) if (!other.has(key)) this.read(key);
    return super.merge(other);
  }

  private read(key: string): void {
    const use = this.unread.get(key);
    if (!use) return;
    this.unread.delete(key);
    this.note(use);
  }
}

function watchedDict(whole: Dict, given: Value | undefined, prefix: string, note: Note): Dict {
  const unread = new Map<string, SampleUse>();
  const entries = whole.entries().map(([key, value]): [string, Value] => {
    const written = given instanceof Dict ? given.get(key) : undefined;
    const path = prefix + key;
    // A `null` where none is allowed counts as left out.
    const isSet = written !== undefined && (written !== null || value === null);
    const hasParts = value instanceof Dict || (value instanceof List && value.at(0) !== undefined);
    if (!isSet && !hasParts) unread.set(key, { path, value });
    return [key, watchedPart(value, written, path, note)];
  });
  return new WatchedDict(entries, unread, note);
}

function watchedPart(value: Value, given: Value | undefined, path: string, note: Note): Value {
  if (value === given) return value;
  if (value instanceof Dict) return watchedDict(value, given, `${path}.`, note);
  if (!(value instanceof List)) return value;
  const written = given instanceof List ? given.toArray() : [];
  return new List(
    value.toArray().map((item, index) => watchedPart(item, written[index], `${path}[${index}]`, note)),
  );
}
