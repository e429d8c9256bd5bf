import assert from 'node:assert/strict';
import { sneq } from '../support/command';
import { folder } from '../support/folder';

const FILES = {
  'a.sneq': "return Exception(str(reservation['units']))",
  'a.fixture.json': JSON.stringify({
    now: '2026-03-02 09:00',
    reservation: { start: 'tomorrow 14:00', units: 2 },
    expect: { returns: true },
    cases: { three: { reservation: { units: 3 } }, four: { reservation: { units: 4 } } },
  }),
};
const run = (...args) => sneq(folder(FILES), ['run', 'a.sneq', '--format', 'json', ...args]);
const bookings = (...args) =>
  JSON.parse(run(...args).stdout).map(({ effect: { reservation } }) => [
    reservation.units,
    reservation.start,
    reservation.purpose,
  ]);

describe('sneq run --set', () => {
  it("runs the fixture's top level, or one case, with the values", () => {
    assert.deepEqual(bookings('--set', 'purpose=a=b'), [[2, '2026-03-03T14:00:00+00:00', 'a=b']]);
    assert.deepEqual(bookings('--case', 'four', '--set', 'purpose='), [[4, '2026-03-03T14:00:00+00:00', '']]);
  });

  it("reads the fixture's times by the zone and the present that are set", () => {
    const [[, start]] = bookings('--set', 'timezone=Asia/Tokyo', '--set', 'now=2026-05-01 08:00');
    assert.equal(start, '2026-05-02T14:00:00+09:00');
  });

  it('refuses a pair without =, with an example', () => {
    const { status, stderr } = run('--set', 'duration');
    assert.equal(status, 2);
    assert.match(stderr, /--set duration=5h/);
  });
});
