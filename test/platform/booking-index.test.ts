import assert from 'node:assert/strict';
import { join } from 'node:path';
import fc from 'fast-check';
import { DISK } from '../../server/src/host/disk';
import { Timeline } from '../../server/src/platform/libraries/timeline';
import { simulator } from '../../server/src/simulation/simulate';
import { stepsSpent } from '../../server/src/values/budget';
import { HOUR } from '../../server/src/values/datetime';
import { loadScript } from '../../server/src/workspace/load';
import { folder } from '../support/folder';

const booking = (user_id, day, more = {}) => ({
  reservation_id: `${user_id}-${day}`,
  start: new Date(Date.UTC(2026, 0, day, 9)).toISOString(),
  duration: 3600,
  reserved_for: { user_id },
  ...more,
});
const others = (count) => Array.from({ length: count }, (_, day) => booking(`other-${day % 7}`, day));

/** Gives a function that runs the call, on one site each time. */
function asking(filters, reservations) {
  const cwd = folder({
    'a.sneq': `# sneq: reservation\nreturn Exception(str(len(api.reservations.fetch(${filters}))))`,
    'a.fixture.json': JSON.stringify({ reservation: booking('me', 20), site: { reservations } }),
  });
  const script = loadScript(DISK, { path: join(cwd, 'a.sneq') });
  const [[subject], simulate] = [script.cases(), simulator(script.checked)];
  return () => {
    const before = stepsSpent();
    const { outcomes, samples, reads } = simulate(subject);
    const paths = [...reads].map(({ text }) => text);
    return {
      count: outcomes[0]['value'],
      steps: stepsSpent() - before,
      samples: samples.map(({ path }) => path),
      paths,
    };
  };
}

describe('the index of bookings', () => {
  it('finds what a scan finds, whatever the lengths', () => {
    const hours = fc.integer({ min: -3000, max: 3000 }).map((hour) => hour * HOUR);
    const item = fc
      .tuple(hours, fc.oneof(hours, fc.nat(30 * HOUR)))
      .map(([start, length]) => ({ start, end: start + length }));
    const window = fc.record({
      start: fc.oneof(hours, fc.constant(-Infinity)),
      end: fc.oneof(hours, fc.constant(Infinity)),
    });
    const agrees = fc.property(fc.array(item, { size: 'medium' }), window, (items, { start, end }) => {
      const timeline = new Timeline();
      items.forEach((each) => timeline.add(each));
      const scanned = items.filter((each) => each.start <= end && each.end > start);
      assert.deepEqual(new Set(timeline.overlapping({ start, end })), new Set(scanned));
    });
    fc.assert(agrees, { seed: 1 });
  });

  it("costs the same on each run, however many bookings are other people's", () => {
    const guest = booking('host', 3, { accessory_users: [{ user_id: 'me' }] });
    const [small, large] = [50, 500].map((count) =>
      asking("user_id='me'", [...others(count), booking('me', 1), guest]),
    );
    const first = large();
    assert.equal(first.count, '3');
    assert.deepEqual([large().steps, small().steps], [first.steps, first.steps]);
  });

  it('still tells what was read, and which sample values kept a booking out', () => {
    assert.ok(
      asking("user_id='me'", others(50))().paths.includes('site.reservations[*].reserved_for.user_id'),
    );
    const vague = [
      { start: '2026-01-20 09:00', duration: 60 },
      { reserved_for: { user_id: 'x' }, duration: 60 },
    ];
    const { samples } = asking("user_id='me', end=reservation['end'], start=reservation['start']", [
      ...others(50),
      ...vague,
    ])();
    for (const path of ['start', 'reserved_for.user_id'])
      assert.ok(samples.includes(`site.reservations[*].${path}`), path);
  });
});
