import assert from 'node:assert/strict';
import { closest, nearMiss } from '../../server/src/text/spelling';

describe('a near miss', () => {
  it('is one edit away, in words long enough to tell', () => {
    assert.equal(nearMiss('ed', ['id', 'end']), 'end');
    assert.equal(nearMiss('x', ['y', 'xy']), undefined);
    assert.equal(nearMiss('strat', ['start']), 'start');
  });
});

describe('a likely spelling', () => {
  for (const [word, other] of [
    ['Sunday', 'Monday'],
    ['thursday_rate', 'tuesday_rate'],
    ['Jun', 'Jan'],
    ['2028', '2024'],
    ['tier4', 'tier1'],
    ['tier10', 'Tier1'],
    ['Lab C', 'Lab A'],
    ['roomB', 'roomA'],
    ['Level III', 'Level II'],
    ['max_hours', 'min_hours'],
    ['external', 'internal'],
  ]) {
    it(`is not ${other} for ${word}`, () => {
      assert.equal(closest(word, [other]), undefined);
      assert.equal(nearMiss(word, [other]), undefined);
    });
  }

  for (const [word, meant] of [
    ['Mondya', 'Monday'],
    ['monday', 'Monday'],
    ['Sat', 'Saturday'],
    ['teir2', 'tier2'],
    ['tier02', 'tier2'],
    ['2O24', '2024'],
  ]) {
    it(`is ${meant} for ${word}`, () => {
      assert.equal(closest(word, ['Sunday', 'Monday', 'Saturday', 'tier1', 'tier2', '2024']), meant);
    });
  }
});
