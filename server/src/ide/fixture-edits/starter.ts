import type { CheckedScript } from '../../checker/check';
import { casesOf } from '../../fixtures/cases';
import { DEFAULT_CONFIG } from '../../fixtures/config';
import { dictAt } from '../../fixtures/dicts';
import { encode } from '../../fixtures/encode';
import { loadFixture, SAMPLE_FIXTURE } from '../../fixtures/fixture';
import { layoutOf } from '../../fixtures/json-edits';
import type { Expression, Name } from '../../syntax/ast';
import { DateTime } from '../../values/datetime';
import { Dict } from '../../values/dict';
import { isoText } from '../../values/print';
import { List } from '../../values/list';
import { asDecimal, type Value } from '../../values/value';
import { argumentNamed } from '../lookup/callee';

type Path = readonly string[];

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
  const { nodes, kind, actualUsage } = checked;
  const paths = [...nodes.all('name'), ...nodes.all('index'), ...nodes.all('call')]
    .sort((a, b) => a.start - b.start)
    .map((node) => contextPath(checked, node))
    .filter((path) => path !== undefined);
  const samples = casesOf(actualUsage ? BOTH_SOURCES : SAMPLE_FIXTURE, {
    kind,
    actualUsage,
    config: DEFAULT_CONFIG,
    clock,
  });
  const read = actualUsage ? [['invoice_item_source'], ...paths] : paths;
  const cases = Dict.from(samples.map(({ name, contexts }) => [name, picked(contexts[0].values, read)]));
  const fixture = Dict.of({ now: samples[0] && plain(samples[0].now) }).merge(
    actualUsage ? Dict.of({ cases }) : dictAt(cases, 'default'),
  );
  const layout = { ...layoutOf(checked.script.text), indent: '  ' };
  const members = fixture.entries().map(([key, value]) => `  "${key}": ${encode(value, layout, '  ')}`);
  return ['{', members.join(`,${layout.lineEnd}`), '}', ''].join(layout.lineEnd);
}

/** The context variable and keys that an expression reads, also through a variable that is set once. */
function contextPath(checked: CheckedScript, node: Expression | undefined, depth = 0): Path | undefined {
  // Two variables may be set from each other.
  if (depth > 20) return undefined;
  const below = (whole: Expression | undefined, keys: Path): Path | undefined =>
    contextPath(checked, whole, depth + 1)?.concat(keys);
  switch (node?.kind) {
    case 'name': {
      const isContext = checked.context.has(node.name) && !checked.names.find(node)?.scope;
      return isContext ? [node.name] : below(onlyValueOf(checked, node), []);
    }
    case 'group':
      return below(node.value, []);
    case 'index':
      return node.index.kind === 'string' ? below(node.target, [node.index.value]) : undefined;
    case 'call': {
      if (checked.libraries.nameOf(node.callee) !== 'util.dicts.get') return undefined;
      const [dict, path] = ['d', 'path'].map((name) => argumentNamed(node, name));
      return path?.kind === 'string' ? below(dict, path.value.split('.')) : undefined;
    }
    default:
      return undefined;
  }
}

function onlyValueOf({ names }: CheckedScript, name: Name): Expression | undefined {
  const [write, another] = names.find(name)?.writes ?? [];
  if (!write || another) return undefined;
  if (write.node.kind === 'assignment') return write.node.value;
  if (write.node.kind !== 'def') return undefined;
  return write.node.parameters.find((parameter) => parameter.name === write.name)?.defaultValue;
}

function picked(dict: Dict, paths: readonly Path[]): Dict {
  const keys = new Set(paths.flatMap((path) => path.slice(0, 1)));
  // The third time follows from the other two, and would disagree after the first edit.
  if (keys.has('start') && keys.has('duration')) keys.delete('end');
  return Dict.from(
    [...keys].flatMap((key): [string, Value][] => {
      const value = dict.get(key);
      if (value === undefined) return [];
      if (!(value instanceof Dict)) return [[key, plain(value)]];
      const part = picked(
        value,
        paths.filter(([first]) => first === key).map((path) => path.slice(1)),
      );
      return part.size > 0 ? [[key, part]] : [];
    }),
  );
}

/** As a person would write it where the shape is known. A dict in a list is completed from the sample. */
function plain(value: Value): Value {
  if (value instanceof DateTime) return isoText(value).slice(0, 16).replace('T', ' ');
  if (value instanceof List) return new List(value.toArray().map(plain));
  return value instanceof Dict ? Dict.of({}) : (asDecimal(value) ?? value);
}
