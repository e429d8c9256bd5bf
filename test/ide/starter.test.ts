import assert from 'node:assert/strict';
import { check } from '../../server/src/checker/check';
import { starterFixture } from '../../server/src/ide/fixture-edits/starter';

describe('a starter fixture', () => {
  const bookingFor = (text) =>
    JSON.parse(starterFixture(check(text, { kind: 'reservation' }), 0)).reservation;

  it('has the keys that are read, and no others of equal value', () => {
    assert.deepEqual(bookingFor("r = reservation\nreturn r['note'] == ''"), { note: '' });
    assert.deepEqual(bookingFor("return util.dicts.get(d=reservation, path='reservable.name')"), {
      reservable: { name: 'Sample resource' },
    });
  });

  it('follows a booking through a loop and a call', () => {
    const text = "def f(b=None):\n  return b['units']\nreturn [f(b=r) for r in util.reservations.all()]";
    assert.deepEqual(bookingFor(text), { units: 1 });
  });

  it('leaves out an end that follows from the start and the duration', () => {
    const text = "return [reservation['start'], reservation['end'], reservation['duration']]";
    assert.deepEqual(Object.keys(bookingFor(text)).sort(), ['duration', 'start']);
  });
});
