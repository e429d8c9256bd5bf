import assert from 'node:assert/strict';
import { nearMiss } from '../../server/src/text/spelling';

describe('a near miss', () => {
  it('is one edit away, in words long enough to tell', () => {
    assert.equal(nearMiss('ed', ['id', 'end']), 'end');
    assert.equal(nearMiss('x', ['y', 'xy']), undefined);
    assert.equal(nearMiss('strat', ['start']), 'start');
  });
});
