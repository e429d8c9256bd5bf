import { callLibrary } from '../../server/src/platform/call-library';
import { LIBRARY } from '../../server/src/platform/libraries';
import { zoneNamed } from '../../server/src/platform/time';
import type { Problem, World } from '../../server/src/platform/world';
import { DateTime } from '../../server/src/values/datetime';
import { Decimal } from '../../server/src/values/decimal';
import { Dict } from '../../server/src/values/dict';
import { toJson } from '../../server/src/values/json';
import { List } from '../../server/src/values/list';
import type { Value } from '../../server/src/values/value';

/** Numbers become decs, arrays lists and objects dicts. */
export function valueOf(data: unknown): Value {
  if (typeof data === 'number') return Decimal.parse(String(data));
  if (Array.isArray(data)) return new List(data.map(valueOf));
  return data?.constructor === Object ? dictFrom(data) : (data as Value);
}

export function dictFrom(data: object): Dict {
  return Dict.from(Object.entries(data).map(([key, item]) => [key, valueOf(item)]));
}

/** The text needs an offset. */
export function at(iso: string, zone = 'America/Toronto'): DateTime {
  return new DateTime(Date.parse(iso), zoneNamed(zone));
}

export const EMPTY_WORLD = {
  context: Dict.of({}),
  now: at('2026-03-02T17:30-05:00'),
  random: () => 0.5,
  site: { resources: [], bookings: () => [], usergroups: new Map() },
  formValues: Dict.of({}),
  stubs: new Map(),
};

/** Calls a library function. `result` is its value as plain data. */
export function call(name: string, args: object = {}, world: Partial<World> = {}) {
  const problems: Problem[] = [];
  const value = callLibrary(name, LIBRARY.get(name), new Map(dictFrom(args).entries()), {
    ...EMPTY_WORLD,
    report: (problem) => problems.push(problem),
    ...world,
  });
  return { value, result: JSON.parse(toJson(value)), problems };
}
