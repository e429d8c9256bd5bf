import assert from 'node:assert/strict';
import pico from 'picocolors';
import { check } from '../../server/src/checker/check';
import { jsonReport } from '../../server/src/simulation/report-json';
import { simulator } from '../../server/src/simulation/simulate';
import { textReport } from '../../server/src/simulation/text/report';
import { recordingForTrace } from '../../server/src/simulation/trace';
import { cases } from '../fixtures/support';

function reports(kind, text, fixture = {}, recording = undefined) {
  const checked = check(text, { kind });
  const results = [simulator(checked)(cases(fixture, { kind })[0], recording)];
  return {
    text: textReport({ name: 'a.sneq', checked, results }, pico.createColors(false)),
    json: JSON.parse(jsonReport(checked, results))[0],
  };
}

describe('the report of a run', () => {
  for (const [kind, script, expected] of [
    [
      'reservation',
      "return Exception('Closed')",
      /now is Mon 2 Mar 2026 12:00 UTC, by the real clock\)\n {2}Blocked: Closed\.\n/,
    ],
    [
      'reservation',
      "return Exception({'note': 'x'})",
      /Never settles[^]*Round 10 +sets the note to 'x'[^]*already has/,
    ],
    ['reservation', "return {'disclaimer_top': 'a\\nb'}", /Top disclaimer {2}a\n {18}b\n/],
    [
      'rate',
      "return {'rate': 9, 'rate_unit': 'per hour', 'rate_basis': 'per unit'}",
      /9\.00 × 2 hours × 1 unit = 18\.00[^]*duration = 7200[^]*Assumed/,
    ],
    [
      'invoice',
      "return {'invoice_items': [{'item': 'Gas', 'units': 2, 'unit_rate': 5, 'tax_rate': 130000}]}",
      /Gas +2 +5\.00 +13% +10\.00\n[^]*Tax 13% of 10\.00 +1\.30\n +Total +11\.30/,
    ],
    ['invoice', "return Exception('x')", /No effect is shown/],
    [
      'approver',
      "return {'approvers': [{'approver_user_id': 'p', 'silent': True}]}",
      /1 approver\n {2}- user 'p', silent/,
    ],
    ['workflow', "return {'list': {'items': [{'for_task_id': 't'}]}}", /Task 't' gets {2}\{/],
    ['form', 'return 1', /Invalid result\n\n {2}Returned 1\n\n {2}error: Line 1: The result must be/],
    ['form', 'return True', /The field is shown/],
  ]) {
    it(`reads well for ${script}`, () => assert.match(reports(kind, script).text, expected));
  }
});

describe('a trace', () => {
  it('nests calls, and starts each round at the top', () => {
    const script =
      "def ask(n=0):\n  return Exception({'note': str(n)})\nif reservation['note'] == '':\n  ask(n=1)\nreturn True";
    const { text, json } = reports('reservation', script, {}, recordingForTrace());
    const [first, second] = json.trace.runs;
    assert.deepEqual(first.steps.at(-1).calls[0].arguments, { n: '1' });
    assert.deepEqual(
      second.steps.map(({ line }) => line),
      [1, 3, 5],
    );
    assert.match(text, /┌ ask\(n=1\)\n +2 │ {3}│ return Exception[^]*Trace of round 2/);
  });

  it('says where it stops', () => {
    const script = `xs = [${'0, '.repeat(40)}]\nfor a in xs:\n  for b in xs:\n    c = a + b\nreturn c`;
    const { text, json } = reports('plain', script, {}, recordingForTrace());
    assert.deepEqual([json.trace.truncated, json.trace.runs[0].steps.length], [true, 1000]);
    assert.match(text, /limit of 1000 steps[^]*Returned 0/);
  });
});
