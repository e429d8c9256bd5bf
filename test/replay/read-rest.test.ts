import assert from 'node:assert/strict';
import { plainRows, read, refusal, rowsOf } from './files-support';

const BOOKING = {
  reservation_id: 'a',
  start: 1767618000,
  duration: 3600,
  reserved_for: { display_name: 'User A' },
};
const ROW = { user: 'User A', start: '2026-01-05T08:00:00-05:00', end: '2026-01-05T09:00:00-05:00' };
const json = JSON.stringify;

describe('bookings from the REST API', () => {
  it('are read from a list, a page or several pages', async () => {
    for (const content of [
      [BOOKING],
      { data: [BOOKING] },
      { data: BOOKING },
      [{ data: [] }, { data: [BOOKING] }],
    ])
      assert.deepEqual(await rowsOf(json(content)), [ROW]);
  });

  it('keep every digit of a price, and their status', async () => {
    const { rows } = await read(
      json([{ ...BOOKING, cancelled: true, price: 1 }]).replace(':1}', ':0.10000000000000000001}'),
    );
    assert.deepEqual([String(rows[0].price), rows[0].status], ['0.10000000000000000001', 'cancelled']);
  });

  it('have a row for each child, once', async () => {
    const children = ['b', 'c'].map((id) => ({ reservation_id: id, reservable: { name: id } }));
    const { rows } = await read(
      json([
        { ...BOOKING, price: 9, reservation_children: children },
        { ...BOOKING, ...children[0] },
      ]),
    );
    assert.deepEqual(plainRows({ rows }), [ROW, ROW]);
    assert.deepEqual(
      rows.map(({ line, parent, resource }) => [line, parent, resource]),
      [
        [1, 'a', 'b'],
        [1, 'a', 'c'],
      ],
    );
  });

  it('name a bad item by its place', async () => {
    const rows = await rowsOf(
      json([{ ...BOOKING, start: 'soon' }, null, { ...BOOKING, duration: null }, BOOKING]),
    );
    assert.match(rows.slice(0, 3).join('\n'), /^1: .*soon.*\n2: .*null.*\n3: .*`duration`/);
    assert.deepEqual(rows[3], ROW);
  });

  it('warn of a page that is not whole, and refuse other JSON', async () => {
    assert.match((await read(json({ numitems: 40, data: [BOOKING] }))).warnings[0], /may be missing/);
    assert.match((await refusal(json({ status: 401 }))).message, /not a list of reservations/);
  });
});
