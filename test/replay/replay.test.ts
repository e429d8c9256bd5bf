import assert from 'node:assert/strict';
import { join } from 'node:path';
import { csvLine, jsonParts } from '../../server/src/cli/replay-formats';
import { replayText } from '../../server/src/cli/replay-text';
import { dictAt } from '../../server/src/fixtures/dicts';
import { DISK } from '../../server/src/host/disk';
import { baseCase } from '../../server/src/replay/base';
import { readExport } from '../../server/src/replay/read-export';
import { replay } from '../../server/src/replay/replay';
import { verdictOf } from '../../server/src/replay/verdict';
import { simulator } from '../../server/src/simulation/simulate';
import { PLAIN } from '../../server/src/simulation/text/layout';
import { loadScript } from '../../server/src/workspace/load';
import { sneq } from '../support/command';
import { folder } from '../support/folder';

const HOURLY = "return {'rate': 0.1, 'rate_unit': 'per hour', 'rate_basis': 'per unit'}";
const MINE = "user_id=reservation['reserved_for']['user_id']";
const ONE_EACH = `return Exception('One each') if api.reservations.count(${MINE}) > 1 else True`;

async function replayed(text, bookings, { fixture = {}, ...options }: Record<string, unknown> = {}) {
  const cwd = folder({ 'a.sneq': text, 'a.fixture.json': JSON.stringify(fixture) });
  const script = loadScript(DISK, { path: join(cwd, 'a.sneq') });
  const base = baseCase(script);
  const exported = await readExport(Buffer.from(bookings), 'b', { zone: base.now.zone });
  const { report, caseOf } = replay(script.checked, base, exported, options);
  const column = (key) => report.rows.map((row) => row[key]?.toString() ?? null);
  return { ...report, report, caseOf, checked: script.checked, column };
}

/** An hour on each day from 1 March. */
const daily = (headers, ...rows) =>
  [
    `Start,Hours,${headers}`,
    ...rows.map((row, day) => `${new Date(Date.UTC(2026, 2, day + 1, 9)).toISOString()},1,${row}`),
  ].join('\n');

describe('a replay', () => {
  it('adds money exactly, and compares only the rows that record a price', async () => {
    const { totals, groups } = await replayed(
      HOURLY,
      daily('User,Cost', 'User A,0.25', 'user a,', 'User B,0.10'),
    );
    assert.deepEqual([totals.price, totals.recordedPrice, totals.priceChange].map(String), [
      '0.30',
      '0.35',
      '-0.15',
    ]);
    assert.deepEqual(
      groups.map(({ name, price }) => `${name} ${price}`),
      ['User A 0.20', 'User B 0.10'],
    );
  });

  it('warns of a parent that has a row beside its parts', async () => {
    const { problems } = await replayed(HOURLY, daily('ID,Parent', '1,', '2,1', '3,1', '4,'));
    assert.deepEqual(
      problems.map(({ code, line, rows }) => [code, line, rows]),
      [['listed-parent', 2, 1]],
    );
  });

  it('runs in the order of booking, and accounts for every row', async () => {
    const rows = [
      '2026-02-03,approved,',
      '2026-02-02,pending,',
      '2026-02-01,cancelled,',
      '2026-02-01,denied,',
      '2026-02-01,,Instrument Login',
      'never,,',
    ];
    const { column, totals } = await replayed(ONE_EACH, daily('Created,Status,Type', ...rows));
    assert.deepEqual(column('status'), ['blocked', 'allowed', 'skipped', 'skipped', 'skipped', 'unreadable']);
    assert.deepEqual([totals.rows, totals.ran, totals.skipped, totals.unreadable], [6, 2, 3, 1]);
  });

  it('shows later rows a changed booking as changed, a cancelled one on request, and no blocked one', async () => {
    const script = `if reservation['purpose'] == 'cut' and reservation['duration'] > 1800:
    return Exception({'times': {'end': datetime.add(dt=reservation['start'], minutes=30)}})
if reservation['purpose'] == 'cut':
    return True
return Exception(str(api.reservations.hours_consumed(reservable_id='Saw', include_cancelled=True)))`;
    const { column } = await replayed(
      script,
      daily('Resource,Purpose,Status', 'Saw,cut,', 'Saw,,', 'Saw,,cancelled', 'Saw,,'),
    );
    assert.deepEqual(column('status'), ['changed', 'blocked', 'skipped', 'blocked']);
    assert.deepEqual([column('reason')[1], column('reason')[3]], ['1.5.', '2.5.']);
  });

  it("matches rows to the fixture's site, and lends no row what belongs to another's", async () => {
    const fixture = {
      reservation: {
        reservable: { reservable_id: 'oven', tags: ['hot'] },
        reserved_for: { user_id: 'x', email: 'x@example.org' },
      },
      site: {
        resources: [{ reservable_id: 'saw', name: 'Band saw', tags: ['sharp'] }],
        usergroups: { Staff: ['user a'] },
      },
    };
    const script = `tags = api.resources.tags(reservable_id=script['attached_to_reservable_id'])
return Exception(str([tags, api.reservations.count(usergroup_name='Staff'), user_logged_in['email']]))`;
    const { column } = await replayed(
      script,
      daily('User,Resource', 'User A,band saw', 'User B,Lathe', 'x,oven'),
      { fixture },
    );
    assert.deepEqual(column('reason'), [
      "[['sharp'], 1, 'user.a@example.com'].",
      "[[], 0, 'user.b@example.com'].",
      "[['hot'], 0, 'x@example.org'].",
    ]);
  });

  it('judges rows with one parent together, and prices them apart', async () => {
    const csv = daily('Parent Reservation ID,Resource', 'p,Saw', 'p,Oven');
    const judged = await replayed('return Exception(str(len(util.reservations.all())))', csv);
    assert.deepEqual(judged.column('reason'), ['2.', '2.']);
    assert.deepEqual((await replayed(HOURLY, csv, { resources: ['oven'] })).column('price'), [null, '0.10']);
    await assert.rejects(replayed(HOURLY, csv, { resources: ['Ovn'] }), /Did you mean `Oven`/);
  });

  it('invoices Actual Usage only for a script that opted in, before tax', async () => {
    const body = "return {'invoice_items': [{'item': 'Use', 'units': 1, 'unit_rate': 7, 'tax_rate': 13000}]}";
    const csv = daily('Type', 'Reservation', 'Actual Usage');
    assert.deepEqual((await replayed(`# sneq: invoice\n${body}`, csv)).column('price'), ['7.00', null]);
    assert.deepEqual((await replayed(`# sneq: invoice actualusage\n${body}`, csv)).column('price'), [
      '7.00',
      '7.00',
    ]);
  });

  it('names the approvers, and what it assumed', async () => {
    const script =
      "# sneq: approver\nreturn {'approvers': [{'approver_user_id': str(datetime.now() < reservation['start']) + reservation['note']}]}";
    const { column, notes } = await replayed(script, daily('User', 'User A'));
    assert.deepEqual(column('reason'), ["Approvers: user 'True'."]);
    assert.match(notes.join('\n'), /a week before its start[^]*reservation\.note = ''/);
  });

  it('gives each row as a case with the same verdict, and nobody else in it', async () => {
    const { rows, caseOf, checked } = await replayed(
      ONE_EACH,
      daily('User', ...Array.from({ length: 60 }, (_, row) => `User ${row % 50}`)),
    );
    rows.forEach(({ status }, index) =>
      assert.equal(verdictOf(simulator(checked)(caseOf(index)), checked).status, status),
    );
    const people = caseOf(55)
      .site()
      .reservations.map((each) => dictAt(each, 'reserved_for').get('display_name'));
    assert.deepEqual(people, ['User 5']);
  });

  it('keeps text as text', async () => {
    const name = '=1\x1b[2J\n"b"';
    const { report } = await replayed(
      "return Exception('No')",
      daily('User', `"${name.replaceAll('"', '""')}"`),
    );
    assert.match(replayText(report, 'a', PLAIN), /line 2 {2}=1 \[2J "b"/);
    assert.equal(JSON.parse([...jsonParts(report)].join('')).rows[0].user, report.rows[0].user);
    assert.equal(csvLine([' =1', 'a;@b', 'a-b', -1, null]), `' =1,"a;'@b",a-b,-1,\r\n`);
  });

  it('reports on the example', () => {
    const { status, stdout } = sneq('examples', ['replay', 'booking-limits.sneq', 'bookings.csv']);
    assert.equal(status, 0);
    assert.match(stdout, /28 rows: 26 ran, 2 skipped, 0 unreadable[^]*Blocked, \d rows: A session may last/);
  });
});
