import assert from 'node:assert/strict';
import { check } from '../../server/src/checker/check';
import { keyOf } from '../../server/src/checker/types/from-shape';
import { rangeOf } from '../../server/src/checker/types/ranges';
import { typeText } from '../../server/src/checker/types/type-text';
import { compile } from '../../server/src/interpreter/interpret';
import { Recording } from '../../server/src/interpreter/recording';
import { pathAt } from '../../server/src/syntax/walk';
import { encloses } from '../../server/src/text/span';
import { equal } from '../../server/src/values/compare';
import { show } from '../../server/src/values/print';
import { asDecimal, typeName } from '../../server/src/values/value';
import { worldWith } from '../interpreter/support';
import { program } from '../support/programs';
import { fuzz } from './fuzz';

const WORLDS = [
  { units: 1, duration: 7200, note: '', cancelled: false, blocks: [], extra: null },
  {
    units: 2,
    duration: 3600,
    note: 'x',
    cancelled: true,
    blocks: ['a', 'bb', 'ccc'],
    extra: 2,
    external_email: 'y',
  },
  { units: 0, duration: 9000, note: 'z', cancelled: false, blocks: ['aa'], extra: 'x' },
  { units: 3, duration: 0, note: 'y', cancelled: true, blocks: ['', 'a'], extra: [1], external_email: '' },
].map((reservation) => worldWith({ reservation }));

function fits(value, type) {
  return type.some((atom) => {
    if (atom.kind === 'unknown') return true;
    if (atom.kind !== typeName(value)) return false;
    if (atom.value !== undefined) return equal(atom.value, value);
    if (atom.kind === 'list') return listFits(value.toArray(), atom);
    if (atom.kind === 'dict') return dictFits(value, atom);
    const [number, { minimum, maximum, whole }] = [asDecimal(value), rangeOf(atom)];
    return (
      !number || (number.toNumber() >= minimum && number.toNumber() <= maximum && (!whole || number.isWhole))
    );
  });
}

function listFits(values, { item, items, nonEmpty }) {
  if ((nonEmpty && values.length === 0) || (items && items.length !== values.length)) return false;
  return values.every((value, index) => fits(value, items?.[index] ?? item));
}

function dictFits(dict, atom) {
  const hasAll = [...atom.keys].every(([key, { presence }]) => presence !== 'always' || dict.has(key));
  return hasAll && dict.entries().every(([key, value]) => fits(value, keyOf(atom, key)?.type ?? []));
}

function forEveryRun(title, demand) {
  fuzz(
    title,
    ({ random }) => program(random),
    (text) => {
      const checked = check(text);
      assert.equal(checked.refusal, undefined);
      const compiled = compile(checked);
      for (const world of WORLDS) {
        const recording = new Recording(10_000);
        demand({ checked, recording, outcome: compiled.run(world, recording) });
      }
    },
  );
}

describe('over generated programs', () => {
  let reached = 0;

  forEveryRun('every value that a run sets fits its inferred type', ({ checked, recording }) => {
    for (const { kind, name, value } of recording.steps.flatMap(({ events }) => events)) {
      if (kind !== 'set') continue;
      const type = checked.typeOf(name);
      assert.ok(
        fits(value, type),
        `line ${checked.lines.lineAt(name.start)}: ${show(value)} is not ${typeText(type)}`,
      );
    }
  });

  forEveryRun('a type mismatch crashes when it is reached', ({ checked, recording, outcome }) => {
    for (const { code, start, related } of checked.diagnostics) {
      if (code !== 'type-mismatch' || related) continue;
      const path = pathAt(checked.script.body, start);
      // These may skip a part of their line.
      if (path.some(({ kind }) => /logical|conditional|comprehension/.test(kind))) continue;
      const line = checked.lines.lineAt(start);
      const step = recording.steps.find(({ node }) => checked.lines.lineAt(node.start) === line);
      if (!step) continue;
      reached++;
      const endsHere =
        outcome.kind !== 'returned' &&
        recording.steps.slice(step.index + 1).every(({ call }) => call.depth > step.call.depth);
      assert.ok(endsHere, `line ${line} did not crash`);
    }
  });

  it('some type mismatches were reached', () => assert.ok(reached > 0));

  forEveryRun('no run gets to code that is called unreachable', ({ checked, recording }) => {
    for (const dead of checked.inference.unreachable) {
      assert.ok(
        ![...recording.hits.keys()].some((node) => encloses(dead, node)),
        `line ${checked.lines.lineAt(dead.start)} ran`,
      );
    }
  });
});
