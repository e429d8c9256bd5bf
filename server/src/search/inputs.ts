// The one list of a script's inputs: which of them a read stands for, and what each may be.
import type { CheckedScript } from '../checker/check';
import type { Case } from '../fixtures/case';
import { dictAt, textAt } from '../fixtures/dicts';
import { FixturePath, valueAt, type PathKey } from '../fixtures/path';
import type { Dict } from '../values/dict';
import type { Start } from './exploration';
import type { Input } from './input';
import { declaredInput } from './input-ranges';

export const PERSON_KEYS = ['user_id', 'display_name', 'email'];
/** Runs of earlier bookings that differ from each other. */
export const GROUPS = [0, 1, 2];

/** Libraries and effects read many keys. Those that are not here count only if the script names them. */
const ALWAYS = new Set<PathKey>(
  `start duration units reservable reservable_id reserved_for user_id account_number reservation_children tags related
  unit_rate records`.split(/\s+/),
);
const NEVER =
  /^(reservation_id|approval_id|site_reservation_\w*script_id|blackouts|schema|current|price|price_int)$/;

/** Keys that follow from others of the same dict. */
const DERIVED: Readonly<Record<string, readonly string[]>> = {
  'reservation.end': ['start', 'duration'],
  'actualusage.end': ['start', 'duration', 'in_use'],
  'actualusage.num_merged': ['records'],
  'actualusage.actual_usage_id': ['records'],
};

export class Inputs {
  readonly root = new FixturePath();
  /** Every text that the scripts write out. */
  readonly texts: readonly string[];
  private readonly named: ReadonlySet<PathKey>;
  private readonly source: string;
  private readonly byPath = new Map<FixturePath, Input | undefined>();
  private readonly byRead = new Map<FixturePath, readonly Input[]>();

  constructor(
    scripts: readonly CheckedScript[],
    readonly start: Start,
  ) {
    this.texts = [...new Set(scripts.flatMap(({ nodes }) => nodes.all('string').map(({ value }) => value)))];
    const variables = scripts.flatMap(({ nodes }) => nodes.all('name').map(({ name }) => name));
    this.named = new Set([...variables, ...this.texts.flatMap((text) => text.split('.'))]);
    this.source = scripts.map(({ script }) => script.text).join('\n');
  }

  names(key: string): boolean {
    return this.named.has(key);
  }

  /** `undefined` for what is a fact, or follows from something else. */
  at(...keys: readonly PathKey[]): Input | undefined {
    const path = this.root.below(...keys);
    if (!this.byPath.has(path)) this.byPath.set(path, declaredInput(path, this.start));
    return this.byPath.get(path);
  }

  /** The inputs that decide what a read gives. */
  behind(read: FixturePath): readonly Input[] {
    let inputs = this.byRead.get(read);
    if (!inputs) {
      inputs = this.sourcesOf(read.keys).flatMap((keys) => this.at(...keys) ?? []);
      this.byRead.set(read, inputs);
    }
    return inputs;
  }

  private sourcesOf(keys: readonly PathKey[]): (readonly PathKey[])[] {
    const [variable = '', key = '', ...rest] = keys;
    const last = keys.at(-1) ?? '';
    if (variable === 'form_values') return [keys];
    if (variable === 'site') return this.earlierSources(keys.slice(3));
    if (NEVER.test(String(last)) || !(keys.length === 1 || ALWAYS.has(last) || this.named.has(last)))
      return [];
    const derived = DERIVED[`${variable}.${key}`];
    if (derived) return derived.map((each) => [variable, each]);
    const subjects = ['reservation', 'actualusage'];

    if (variable === 'script' && key === 'attached_to_reservable_id')
      return this.sourcesOf(['reservation', 'reservable', 'reservable_id']);
    if (variable === 'invoice_items' && rest.length === 1) {
      const follows = {
        units: ['duration'],
        date: ['start'],
        item: ['reservable', 'name'],
        description: ['reservable', 'name'],
      }[String(last)];
      return [keys, ...(follows ? subjects.flatMap((subject) => this.sourcesOf([subject, ...follows])) : [])];
    }
    if (!subjects.includes(String(variable))) return [keys];
    if (key === 'created') return [['now'], keys];
    if (key === 'reservable_id') return [[variable, 'reservable', key]];
    if (key === 'created_by') return rest.length > 0 ? [['user_logged_in', ...rest]] : [];
    if (key === 'reservation_children' && !this.mayHaveChildren()) return [];
    if ((key === 'reservation_children' || key === 'records') && rest.length > 1) {
      // The parts of a booking share its time and its person, and merged records their resource.
      const [position, own] = rest;
      const isOwn =
        key === 'records'
          ? own === 'duration'
          : own !== 'reservable'
            ? OWN_TO_A_CHILD.test(String(own))
            : position !== 0;
      if (!isOwn) return this.sourcesOf([variable, ...rest.slice(1)]);
    }
    const isOfResource = keys.at(-2) === 'reservable';
    return isOfResource && this.listsResources() ? [[...keys.slice(0, -1), 'reservable_id']] : [keys];
  }

  /** A read of any earlier booking may be a read of each run of them. */
  private earlierSources(keys: readonly PathKey[]): (readonly PathKey[])[] {
    const [key = ''] = keys;
    const isFixed = /^(start|end|created|created_by|reserved_for|reservable|reservation_children)$/.test(
      String(key),
    );
    // `include_checked_in` names `checked_in`.
    const counts =
      !isFixed && !NEVER.test(String(key)) && (key === 'cancelled' || this.source.includes(String(key)));
    return counts ? GROUPS.map((group) => ['site', 'reservations', group, ...keys]) : [];
  }

  /** Rates and invoices are worked out for each part of a booking. */
  private mayHaveChildren(): boolean {
    return (
      !['rate', 'invoice'].includes(this.start.top.origin.kind) ||
      /reservation_children|reservations\.all/.test(this.source)
    );
  }

  private listsResources(): boolean {
    return listedResources(this.start.top).length > 0;
  }
}

const OWN_TO_A_CHILD = /^(units|form_responses|rate\w*)$/;

/** The ids of the fixture's `site.resources`. */
function listedResources(subject: Case): string[] {
  if (!dictAt(subject.written, 'site').has('resources')) return [];
  return subject.site().resources.flatMap((resource) => textAt(resource, 'reservable_id') ?? []);
}

/** What is booked or used. */
export function subjectIn(variables: Dict): Dict {
  return dictAt(variables, variables.has('actualusage') ? 'actualusage' : 'reservation');
}

export function isEarlier({ path }: Input): boolean {
  return path.keys[1] === 'reservations' && path.keys.length > 2;
}

/** Whether the base sets it under `script`, where that is a fact about the site. */
export function isFact({ path }: Input, base: Case): boolean {
  return path.keys[0] === 'script' && valueAt(base.written, path.keys) !== undefined;
}
