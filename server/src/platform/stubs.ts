import { spend } from '../values/budget';
import { equal } from '../values/compare';
import { DateTime } from '../values/datetime';
import { Dict } from '../values/dict';
import { List } from '../values/list';
import { asDecimal, type Value } from '../values/value';
import { fixedZone, fromWallClock } from './time';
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

const ISO_TIME =
  /^(\d{4})-(\d\d)-(\d\d)(?:[T ](\d\d)(?::?(\d\d)(?::?(\d\d)(?:[.,](\d+))?)?)?(Z|([+-])(\d\d):?(\d\d)?)?)?$/i;

/** Text without an offset names what the clocks show. */
function namesMoment(text: string, moment: DateTime): boolean {
  const match = ISO_TIME.exec(text);
  if (!match) return false;
  const part = (index: number): number => Number(match[index] ?? 0);
  const date = { year: part(1), month: part(2), day: part(3) };
  const millisecond = Number((match[7] ?? '').padEnd(3, '0').slice(0, 3));
  const offset = match[8] ? (match[9] === '-' ? -1 : 1) * (part(10) * 60 + part(11)) : moment.offset;
  const clock = { ...date, hour: part(4), minute: part(5), second: part(6), millisecond };
  return fromWallClock(clock, fixedZone(offset))?.toMillis() === moment.toMillis();
}
