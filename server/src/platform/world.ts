import type { DateTime } from '../values/datetime';
import type { Dict } from '../values/dict';
import type { Value } from '../values/value';

/** Everything outside a script that one run can see. A run is a pure function of the script and this. */
export interface World {
  /** The context variables, by name. */
  readonly context: Dict;
  /** In the site's zone, which every other datetime takes from it. */
  readonly now: DateTime;
  /** The next number from 0 up to 1, repeatable from the fixture's seed. */
  readonly random: () => number;
  readonly site: Site;
  /** Form id to field id to answer. */
  readonly formValues: Dict;
  /** By the function's full name. */
  readonly stubs: ReadonlyMap<string, readonly Stub[]>;
  /** Notes something that the local model could not honour. */
  readonly report: (problem: Problem) => void;
}

export interface Site {
  readonly resources: readonly Dict[];
  /** The saved bookings that may fit, each a whole Reservation. The caller still has to test them. */
  readonly bookings: (query: BookingQuery) => readonly Dict[];
  /** Group name to user ids. */
  readonly usergroups: ReadonlyMap<string, readonly string[]>;
}

/** In milliseconds since 1970. */
export interface Interval {
  readonly start: number;
  readonly end: number;
}

export interface BookingQuery {
  readonly window: Interval;
  /** The id of the person whom a booking is for, or of a guest. */
  readonly user?: string;
  readonly resource?: string;
  readonly account?: string;
}

export interface Stub {
  /** The arguments that a call must have. Empty matches every call. */
  readonly when: Dict;
  readonly returns: Value;
}

/** Something wrong with a run's result or its fixture. */
export interface Problem {
  readonly code: string;
  readonly severity: 'error' | 'warning';
  readonly message: string;
  /** The message without its place, where it starts with one. */
  readonly cause?: string;
  /** Where in the script, counted from 1, if one place is to blame. The message names the line too. */
  readonly line?: number;
  readonly column?: number;
}
