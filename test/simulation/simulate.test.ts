import assert from 'node:assert/strict';
import { check } from '../../server/src/checker/check';
import { hasFailed, simulator } from '../../server/src/simulation/simulate';
import { cases, plain } from '../fixtures/support';

function simulate(text, fixture) {
  const checked = check(text, {});
  return cases(fixture, { kind: checked.kind }).map((each) => simulator(checked)(each));
}

describe('a simulation', () => {
  it('runs once for each Actual Usage record, and fails on a crash in any', () => {
    const actualusage = [{ duration: '2 s' }, { duration: 0 }, { duration: '4 s' }];
    const [result] = simulate("return {'invoice_items': [{'units': 8 / actualusage['duration']}]}", {
      actualusage,
    });
    assert.deepEqual(
      result.outcomes.map(({ kind }) => kind),
      ['returned', 'crashed'],
    );
    assert.match(result.problems[0].message, /record 2 crashed on line 1/);
    assert.ok(hasFailed(result));
  });

  it('makes the same random choices for the same seed', () => {
    const text = 'return [util.random.choice(lst=[1, 2, 3, 4, 5, 6, 7]) for _ in [1, 2, 3, 4, 5, 6]]';
    const results = simulate(text, { cases: { a: {}, b: { seed: 0 }, c: { seed: 1 } } });
    const [a, b, c] = results.map(({ outcomes }) => plain(outcomes[0].value));
    assert.deepEqual(a, b);
    assert.notDeepEqual(a, c);
  });

  it('keeps what one case builds out of the next', () => {
    const text =
      "seen = 'extra' in input_task\nmore = input_task + {'extra': 1}\nreturn [seen, len(input_task['xs'] + [2])]";
    const results = simulate(text, { input_task: { xs: [1] }, cases: { a: {}, b: {} } });
    assert.deepEqual(
      results.map(({ outcomes }) => plain(outcomes[0].value)),
      [
        [false, 2],
        [false, 2],
      ],
    );
  });
});
