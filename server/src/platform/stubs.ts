import { DateTime } from 'luxon';
import { spend } from '../values/budget';
import { equal } from '../values/compare';
import { Dict } from '../values/dict';
import { List } from '../values/list';
import { asDecimal, type Value } from '../values/value';
import { readingOf } from './time';
import type { Stub } from './world';

/** The first stub whose `when` fits the arguments. An argument that is left out fits `null`. */
export function matchingStub(stubs: readonly Stub[], args: ReadonlyMap<string, Value>): Stub | undefined {
  spend(stubs.length);
  return stubs.find(({ when }) =>
    when.entries().every(([name, wanted]) => fits(wanted, args.get(name) ?? null)),
  );
}

/** Equality, but for what JSON cannot say: whether a number is an int, and whether text is a datetime. */
function fits(wanted: Value, actual: Value | undefined): boolean {
  if (actual === undefined) return false;
  if (wanted instanceof List && actual instanceof List) {
    return (
      wanted.length === actual.length && wanted.toArray().every((item, index) => fits(item, actual.at(index)))
    );
  }
  if (wanted instanceof Dict && actual instanceof Dict) {
    return (
      wanted.size === actual.size && wanted.entries().every(([key, item]) => fits(item, actual.get(key)))
    );
  }
  if (typeof wanted === 'string' && actual instanceof DateTime) return namesMoment(wanted, actual);
  return equal(asDecimal(wanted) ?? wanted, asDecimal(actual) ?? actual);
}

function namesMoment(text: string, moment: DateTime): boolean {
  if (!/^\d{4}-\d\d-\d\d/.test(text)) return false;
  const hasOffset = /[Z+-]/i.test(text.slice('YYYY-MM-DD'.length));
  const written = DateTime.fromISO(text.replace(' ', 'T'), { zone: 'utc', locale: 'en-US' });
  return written.toMillis() === (hasOffset ? moment : readingOf(moment)).toMillis();
}
