import assert from 'node:assert/strict';
import fc from 'fast-check';
import { readMoment } from '../../server/src/fixtures/time-text/moment';
import { OrdinaryTimes } from '../../server/src/replay/files/ordinary-times';
import { zone } from './files-support';

describe('the short cut for ordinary times', () => {
  it('agrees with the full reader', () => {
    const days = [
      '2026-03-08',
      '2026-11-01',
      '2026-07-09',
      '2026-02-30',
      '3/7/2026',
      '11.2.26',
      'Mar 9, 2026',
      'Mon 1 Nov 2026',
    ];
    const times = [
      '0:00',
      '01:30',
      '02:30:15',
      '24:00',
      '12:05 AM',
      '1:30 pm',
      '25:00',
      '09:00:00.250',
      '09:00Z',
      '01:30 EDT',
    ];
    const ordinary = new OrdinaryTimes(zone, 'mdy');
    const texts = fc.tuple(...[days, [' ', ', ', ' at '], times].map((parts) => fc.constantFrom(...parts)));
    let taken = 0;
    const property = fc.property(texts, (parts) => {
      const moment = ordinary.read(parts.join(''));
      if (moment && ++taken) assert.deepEqual(moment, readMoment(parts.join(''), { zone, order: 'mdy' }));
    });
    fc.assert(property, { seed: 1, numRuns: 1000 });
    assert.ok(taken > 300);
  });
});
