import assert from 'node:assert/strict';
import fc from 'fast-check';
import { answered } from '../../server/src/replay/read-export';
import { Unusable } from '../../server/src/text/unusable';
import { plainRows, read, refusal, rowsOf, zone } from './files-support';

const CLEAN =
  'User,Account,Start,End,Cost\nRenée,007,2026-01-05 08:00,2026-01-05 09:15,40\nUser B,12,2026-06-20 22:00,2026-06-21 01:00,2500.25\n';
const ROWS = [
  {
    user: 'Renée',
    account: '007',
    start: '2026-01-05T08:00:00-05:00',
    end: '2026-01-05T09:15:00-05:00',
    price: 40,
  },
  {
    user: 'User B',
    account: '12',
    start: '2026-06-20T22:00:00-04:00',
    end: '2026-06-21T01:00:00-04:00',
    price: 2500.25,
  },
];
const AT = '2026-01-05 08:00';
const column = (field, header) => ({ columns: new Map([[field, header]]) });

describe('a CSV file of bookings', () => {
  const saved = {
    'as it is': CLEAN,
    'with old Mac line ends': CLEAN.replaceAll('\n', '\r'),
    'in UTF-16 with tabs': Buffer.from(`\ufeff${CLEAN.replaceAll(',', '\t')}`, 'utf16le'),
    'under a title with other separators': `Usage; winter; all\nFrom,2026-01-01,To,2026-06-30\n\n${CLEAN}`,
    'with a separator after each row': CLEAN.replace(/(\d)\n/g, '$1,\n'),
    'with padded quotes': CLEAN.replace(/[^,\n]+/g, ' "$&" '),
    'with padded quotes and no last line end': CLEAN.trim().replace(/[^,\n]+/g, ' "$&" '),
    'with guarded zeros': CLEAN.replace('007', '="007"'),
    'with full-width digits': CLEAN.replace('2500.25', '２５００．２５').replaceAll(',', ';'),
    'the German way': Buffer.from(
      'sep=;\nUser;Account;From;To;Cost\nRenée;007;05.01.2026 08:00;05.01.2026 09:15;40\nUser B;12;20.06.2026 22:00;21.06.2026 01:00;2.500,25 \x80\n',
      'latin1',
    ),
    'with a date and two times':
      'Name,Account,Date,Start,End,Total\nRenée,007,1/5/26,8 AM,9:15 AM,$40\nUser B,12,6/20/26,10:00 PM,1:00 AM,"$2,500.25"\n',
    'with two dates and two times':
      'User,Account,Start Date,Start Time,End Date,End Time,Cost\nRenée,007,5 Jan 2026,08:00,5 Jan 2026,09:15,40\nUser B,12,20 Jun 2026,22:00,21 Jun 2026,01:00,2500.25\n',
    'with serial numbers and hours':
      'User,Account,Start,Hours,Cost\nRenée,007,46027.33333333,1.25,40\nUser B,12,46193.91666667,3:00,2500.25\n',
  };
  for (const [way, content] of Object.entries(saved)) {
    it(`is read ${way}`, async () => assert.deepEqual(await rowsOf(content), ROWS));
  }

  it('names the rows that it leaves out', async () => {
    const file = await read(
      `${CLEAN}User,Account,Start,End,Cost\nTotal,,,,2540.25\n,,,,2540.25\nGenerated on 2026-07-01\n`,
    );
    assert.deepEqual(plainRows(file), ROWS);
    assert.match(
      file.warnings.join('\n'),
      /^Line 4 .*headers.*\nLine 5 .*totals row: `Total, 2540.25`.*1 more row.\nLine 7 .*remark/,
    );
  });

  it('says when a word counts as an empty cell', async () => {
    const { rows, warnings } = await read(`Start,Hours,Units\n(local),(h),\n${AT},1,n/a\n`);
    assert.deepEqual(
      rows.map(({ line, units }) => [line, units]),
      [[3, undefined]],
    );
    assert.match(warnings.join('\n'), /^Line 2 .*row of units.*\nLine 3 has `n\/a` for the units/);
  });

  it('keeps a booking of someone called Total', async () => {
    assert.deepEqual(await rowsOf(`User,Start,End\nTotal,,${AT}\n`), ['2: Column `Start` is empty.']);
  });

  it("picks among the dates and minutes of QReserve's export, and says what it assumes", async () => {
    const file = await read(
      `Parent Reservation ID,Date,Date End,Date Original End,Bill To,User,Booked Minutes,Booked Minutes Original,Actual Minutes,Resource\nNone,${AT},2026-01-05 09:00,2026-01-05 11:00,S,A,60,180,5,Laser\n`,
    );
    assert.deepEqual(Object.fromEntries(file.columns), {
      parent: 'Parent Reservation ID',
      start: 'Date',
      end: 'Date End',
      user: 'User',
      resource: 'Resource',
    });
    assert.equal(file.rows[0].parent, undefined);
    assert.match(file.warnings[0], /^Assumed.*`Resource`/);
  });

  it('reads form answers as text', async () => {
    const { rows } = await read(`Start,Hours,Samples\n${AT},1,03\n`, column('form.f.n', 'samples'));
    assert.equal(rows[0].formValues.get('f').get('n'), '03');
  });

  const unreadable = [
    ['a,2026-03-08 02:30,1,5', /`Start`: `2026-03-08 02:30` does not exist in America\/Toronto/],
    ['a,202601050800,1,5', /year 8390/],
    ['a,09:00,1,5', /has no date/],
    [`a,${AT},-1,5`, /`Hours`: `-1` is negative/],
    [`a,${AT},1,"1,234"`, /ambiguous/],
    [`a,${AT},1,5 or 6`, /not a number/],
    [`a,b,${AT},1,5`, /5 cells, not 4/],
    [`a,${AT},1,5,`, /5 cells, not 4/],
    [`"a,${AT},1,5`, /quotation mark/],
  ];
  for (const [row, cause] of unreadable) {
    it(`finds ${row} unreadable, and reads the next row`, async () => {
      const { rows } = await read(`Note,Start,Hours,Cost\n"x\ny",${AT},1,5\n${row}\n12",${AT},1,5\n`);
      assert.deepEqual(
        rows.map(({ line, note }) => [line, note]),
        [
          [2, 'x\ny'],
          [4, undefined],
          [5, '12"'],
        ],
      );
      assert.match(rows[1].problem, cause);
    });
  }

  it('warns of a repeated hour, unless the text settles it', async () => {
    const file = await read(
      'Start,End\n2026-11-01 01:30 EDT,2026-11-01 03:00\n2026-11-01 01:30,2026-11-01 03:00\n2026-11-01 01:45,2026-11-01 01:15\n',
    );
    assert.deepEqual(
      plainRows(file).map(({ start }) => start.slice(11)),
      ['01:30:00-04:00', '01:30:00-05:00', '01:45:00-04:00'],
    );
    assert.match(file.warnings[0], /^Line 3 .*twice.*1 more row/);
  });

  it('ends a night of a clock change by the clock', async () => {
    const [row] = await rowsOf('Date,Start,End\n2026-03-07,22:00,06:00 EDT\n');
    assert.equal(row.end, '2026-03-08T06:00:00-04:00');
  });

  it('warns of dates without times, and of half-converted dates', async () => {
    assert.match((await read(`Start,End\n${AT},2026-01-07\n`)).warnings[0], /`End` has no times/);
    assert.match((await read(`Start,Hours\n${AT},1\n13/05/2026 08:00,1\n`)).warnings[0], /swapped/);
  });

  it('takes the order of dates and the decimal mark from any cell', async () => {
    const rows = await rowsOf('Start;Hours;Cost;Paid\n03/04/2026 9:00;1,5;1.234;30/04/2026\n');
    assert.deepEqual(rows, [
      { start: '2026-04-03T09:00:00-04:00', end: '2026-04-03T10:30:00-04:00', price: 1234 },
    ]);
  });

  const questions = [
    ['Start,Hours\n03/04/2026 9:00,1\n', 'dates', ['dmy', 'mdy']],
    ['Start,Hours\n13/04/2026 9:00,1\n04/13/2026 9:00,1\n', 'dates', ['dmy', 'mdy']],
    [`Start,Duration\n${AT},2\n`, 'column', ['hours=Duration', 'minutes=Duration', 'seconds=Duration']],
    [`Start,Hours,Minutes\n${AT},1,30\n`, 'column', ['hours=Hours', 'minutes=Minutes']],
    [`Start,Hours,Cost,Cost\n${AT},1,2,3\n`, 'column', ['price=Cost #1', 'price=Cost #2']],
    [`Wann,Hours\n${AT},1\n`, 'column', ['start=Wann', 'start=Hours']],
  ];
  for (const [content, option, values] of questions) {
    it(`asks for ${values.join(' or ')}, and reads the file with the answer`, async () => {
      const question = await refusal(content);
      assert.deepEqual([question.option, question.candidates.map(({ value }) => value)], [option, values]);
      assert.ok(question.message.includes(`--${option}`));
      assert.ok((await read(content, answered({ zone }, question, question.candidates[0]))).rows[0].start);
    });
  }

  it('is refused with the cause', async () => {
    const causes = [
      ['', /is empty/],
      ['Start,End\n', /no bookings/],
      ['<html><table>', /web page/],
      [`Start;Hours\n${AT};1,5\n${AT};1.5\n`, /`1.5` on line 3.*`1,5` on line 2/],
      [CLEAN, /Did you mean `price`/, column('prise', 'Cost')],
      [CLEAN, /no column called `Fee`/, column('price', 'Fee')],
      [new Uint8Array(128 * 2 ** 20 + 1), /larger than 128 MiB/],
      [`Start,End\n${'1:00,2:00\n'.repeat(500_001)}`, /more than 500,000 rows/],
    ];
    for (const [content, cause, options] of causes)
      assert.match((await refusal(content, options)).message, cause);
  }).timeout(30_000);

  it('gives back any text and amount, however it is saved', () => {
    const note = fc
      .string({ unit: fc.constantFrom(...'aé ,;\t"\n|'), maxLength: 12 })
      .map((text) => `<${text}>`);
    const bookings = fc.array(fc.record({ note, cents: fc.nat(1e8) }), { minLength: 1, maxLength: 6 });
    const ways = [
      fc.constantFrom(',', ';', '\t'),
      fc.constantFrom('\n', '\r\n', '\r'),
      fc.constantFrom('en', 'de', 'fr', 'de-CH'),
    ];
    const property = fc.asyncProperty(bookings, ...ways, async (rows, separator, end, locale) => {
      const amount = (cents) => (cents / 100).toLocaleString(locale, { minimumFractionDigits: 2 });
      const cells = [
        ['Note', 'Start', 'Hours', 'Cost'],
        ...rows.map((row) => [row.note, AT, '1', amount(row.cents)]),
      ];
      const quote = (cell) =>
        /["\n]/.test(cell) || cell.includes(separator) ? `"${cell.replaceAll('"', '""')}"` : cell;
      const found = await rowsOf(cells.map((row) => row.map(quote).join(separator)).join(end));
      assert.deepEqual(
        found.map((row) => [row.note, row.price]),
        rows.map((row) => [row.note, row.cents / 100]),
      );
    });
    return fc.assert(property, { seed: 1, numRuns: 300 });
  });

  it('loses no other row to damage in two of them', () => {
    const damage = fc.tuple(
      fc.nat(4),
      fc.nat(30),
      fc.constantFrom('"', '"', '""', ',', ';', ' ', '9', '-', ':', '.', 'é'),
    );
    const property = fc.asyncProperty(fc.array(damage, { maxLength: 2 }), async (damages) => {
      const lines = [0, 1, 2, 3, 4].map((n) => `u${n},${AT},1,x`);
      for (const [n, at, text] of damages) lines[n] = lines[n].slice(0, at) + text + lines[n].slice(at);
      const file = await read(`User,Start,Hours,Note\n${lines.join('\n')}\n`).catch((error) => error);
      if (file instanceof Error) return assert.ok(file instanceof Unusable, file.stack);
      assert.deepEqual(
        file.rows.map(({ line }) => line),
        [2, 3, 4, 5, 6],
      );
      file.rows.forEach((row, n) =>
        assert.ok(damages.some(([hit]) => hit === n) || (row.start && row.user === `u${n}`)),
      );
    });
    return fc.assert(property, { seed: 1, numRuns: 1000 });
  }).timeout(30_000);
});
