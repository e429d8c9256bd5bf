import assert from 'node:assert/strict';
import { createColors } from 'picocolors';
import { check } from '../../server/src/checker/check';
import { Recording } from '../../server/src/interpreter/recording';
import { jsonReport } from '../../server/src/simulation/report-json';
import { simulator } from '../../server/src/simulation/simulate';
import { failuresOf } from '../../server/src/simulation/testing/verdict';
import { textReport } from '../../server/src/simulation/text/report';
import { pathAt } from '../../server/src/syntax/walk';
import { encloses } from '../../server/src/text/span';
import { Unusable } from '../../server/src/text/unusable';
import { cases } from '../fixtures/support';
import { assertInside, assertReadable, fuzz } from './fuzz';
import { EXAMPLES, scriptWithAnyFixture, scriptWithSlips } from './inputs';

/** The crashes that the checker is there to foresee. */
const FORESEEABLE = /is not set|not defined|without returning|needs the argument|has no argument/;
const MISMATCH = /cannot be used on|needs a (bool|number)|Cannot look for/;
/** The rules whose errors say that a line crashes. */
const CRASHING = /type-mismatch|undefined-name|division-by-zero|invalid-(argument|value)|missing-argument/;

/** Runs a script as `sneq run` and `sneq test` do, and reads all that they would print. */
function run(checked, fixture) {
  const { kind, actualUsage, script, lines } = checked;
  const simulate = simulator(checked);
  const results = cases(fixture, { kind, actualUsage }).map((each) => simulate(each, new Recording(10_000)));
  for (const { at } of results.flatMap(({ outcomes }) => outcomes))
    assertInside(at, script.text, 'An outcome');
  const printed = [
    jsonReport(checked, results),
    textReport({ name: 'a.sneq', checked, results }, createColors(false)),
    ...results.flatMap((result) => failuresOf(result, lines).map(({ message }) => message)),
  ];
  for (const text of printed) assertReadable(text, script.text + fixture);
  return results;
}

function fixtureFor({ script: { text }, kind }) {
  const example = EXAMPLES.find(({ script }) => script.slice(0, 60) === text.slice(0, 60));
  return example && check(example.script).kind === kind ? example.fixture : '{}';
}

/** The checker leaves a value alone if its type is unknown, or differs from path to path. */
function hasOpenType(checked, span) {
  const callees = checked.nodes.all('call').map(({ callee }) => callee);
  return ['name', 'index', 'call', 'conditional']
    .flatMap((kind) => checked.nodes.all(kind))
    .filter((node) => encloses(span, node) && !callees.some((callee) => encloses(callee, node)))
    .map((node) => new Set(checked.typeOf(node).map(({ kind }) => kind)))
    .some((kinds) => kinds.has('unknown') || kinds.size > (kinds.has('none') ? 2 : 1));
}

function assertForeseen(checked, { message, at }) {
  if (checked.diagnostics.some(({ severity }) => severity !== 'hint')) return;
  const isMissed = MISMATCH.test(message) ? !hasOpenType(checked, at) : FORESEEABLE.test(message);
  assert.ok(!isMissed, `Not foreseen: ${message}`);
}

function assertNoFalseError({ diagnostics, script, lines }, { hits }) {
  const linesRun = [...hits.keys()].map(({ start }) => lines.lineAt(start));
  for (const { code, severity, start, related, message } of diagnostics) {
    if (severity !== 'error' || related || !CRASHING.test(code)) continue;
    // A function that is given an empty list is never called.
    if (message.startsWith('The function given')) continue;
    // These may skip a part of their line, or the pass that crashes.
    if (pathAt(script.body, start).some(({ kind }) => /logical|conditional|comprehension|^for$/.test(kind)))
      continue;
    assert.ok(!linesRun.includes(lines.lineAt(start)), `A false ${code}: ${message}`);
  }
}

describe('a script with slips', () => {
  fuzz('crashes where the checker says, and not where it should have said', scriptWithSlips, (text) => {
    const checked = check(text);
    for (const { outcomes, recording } of run(checked, fixtureFor(checked))) {
      const crash = outcomes.find(({ kind }) => kind === 'crashed');
      if (crash) assertForeseen(checked, crash);
      else if (outcomes.every(({ kind }) => kind === 'returned')) assertNoFalseError(checked, recording);
    }
  });
});

describe('any fixture', () => {
  fuzz(
    'is refused with a readable message, or gives cases that run',
    scriptWithAnyFixture,
    ({ script, fixture }) => {
      try {
        run(check(script), fixture);
      } catch (error) {
        if (!(error instanceof Unusable)) throw error;
        assertReadable(error.message, fixture);
        assertInside(error.place, fixture, 'A refusal');
      }
    },
  );
});
