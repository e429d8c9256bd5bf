import assert from 'node:assert/strict';
import { sneq } from '../support/command';

describe('the examples', () => {
  it('have no diagnostics', () => {
    assert.equal(sneq('examples', ['check']).stdout, 'Checked 3 scripts: no problems.\n');
  });

  const TABLE = [
    [
      'booking-limits',
      (value) => value,
      [true, 'This is 1 h over your weekly allowance.', 'A session may last at most 4 hours.', true],
    ],
    ['off-peak-rate', ({ rate }) => rate, [45, 27, 27]],
    [
      'cleanroom-invoice',
      (value) => value.invoice_items.map(({ units }) => units),
      [
        [1, 1],
        [3, 2],
      ],
    ],
  ];
  for (const [name, part, expected] of TABLE) {
    it(`${name} gives the results that its cases are for`, () => {
      const results = JSON.parse(sneq('examples', ['run', `${name}.sneq`, '--format', 'json']).stdout);
      assert.deepEqual(
        results.map(({ value }) => part(value)),
        expected,
      );
      assert.deepEqual(
        results.flatMap(({ problems }) => problems),
        [],
      );
    });
  }
});
