import type { CheckedScript } from '../../checker/check';
import type { Case } from '../../fixtures/case';
import { casesOf } from '../../fixtures/cases';
import { DEFAULT_CONFIG } from '../../fixtures/config';
import { dictAt } from '../../fixtures/dicts';
import { encode } from '../../fixtures/encode';
import { loadFixture, SAMPLE_FIXTURE } from '../../fixtures/fixture';
import { layoutOf } from '../../fixtures/json-edits';
import { DateTime } from '../../values/datetime';
import { Dict } from '../../values/dict';
import { isoText } from '../../values/print';
import { List } from '../../values/list';
import { asDecimal, type Value } from '../../values/value';
import { fixtureValues } from '../lookup/fixture-values';

const BOTH_SOURCES = loadFixture(
  { name: 'sample', text: '{"cases": {"booking": {}, "actual usage": {"actualusage": {}}}}' },
  (_path, from) => from,
);

/**
 * The text of a fixture with the context keys that the script reads, at the sample's values, and a pinned `now`.
 * A script that also runs for Actual Usage gets a case for that and one for a booking.
 * `clock` is in milliseconds since 1970.
 */
export function starterFixture(checked: CheckedScript, clock: number): string {
  const { kind, actualUsage } = checked;
  const samples = casesOf(actualUsage ? BOTH_SOURCES : SAMPLE_FIXTURE, {
    kind,
    actualUsage,
    config: DEFAULT_CONFIG,
    clock,
  });
  const cases = Dict.from(samples.map((sample) => [sample.name, partRead(checked, sample)]));
  const fixture = Dict.of({ now: samples[0] && plain(samples[0].now) }).merge(
    actualUsage ? Dict.of({ cases }) : dictAt(cases, 'default'),
  );
  const layout = { ...layoutOf(checked.script.text), indent: '  ' };
  const members = fixture.entries().map(([key, value]) => `  "${key}": ${encode(value, layout, '  ')}`);
  return ['{', members.join(`,${layout.lineEnd}`), '}', ''].join(layout.lineEnd);
}

function partRead(checked: CheckedScript, sample: Case): Dict {
  const { nodes, context, libraries, actualUsage } = checked;
  const { values } = sample.contexts[0];
  const given = boxed(values);
  const reads = [
    ...nodes.all('name').filter(({ name }) => context.has(name)),
    ...nodes.all('index').filter(({ index }) => index.kind === 'string'),
    ...nodes.all('call').filter(({ callee }) => libraries.nameOf(callee) === 'util.dicts.get'),
  ].flatMap((node) => fixtureValues(checked, node, [{ ...sample, contexts: [{ values, given }] }]));
  return picked(given, new Set(actualUsage ? [given.get('invoice_item_source'), ...reads] : reads));
}

/** With each value in a list of its own, so that equal values under different keys can be told apart. */
function boxed(dict: Dict): Dict {
  return Dict.from(
    dict.entries().map(([key, value]) => [key, value instanceof Dict ? boxed(value) : new List([value])]),
  );
}

function picked(boxes: Dict, read: ReadonlySet<Value | undefined>): Dict {
  // The third time follows from the other two, and would disagree after the first edit.
  const isEndImplied = read.has(boxes.get('start')) && read.has(boxes.get('duration'));
  return Dict.from(
    boxes.entries().flatMap(([key, box]): [string, Value][] => {
      if (key === 'end' && isEndImplied) return [];
      if (box instanceof List) return read.has(box) ? [[key, plain(box.at(0) ?? null)]] : [];
      const part = box instanceof Dict && picked(box, read);
      return part && part.size > 0 ? [[key, part]] : [];
    }),
  );
}

/** As a person would write it where the shape is known. A dict in a list is completed from the sample. */
function plain(value: Value): Value {
  if (value instanceof DateTime) return isoText(value).slice(0, 16).replace('T', ' ');
  if (value instanceof List) return new List(value.toArray().map(plain));
  return value instanceof Dict ? Dict.of({}) : (asDecimal(value) ?? value);
}
