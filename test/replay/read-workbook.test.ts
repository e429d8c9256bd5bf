import assert from 'node:assert/strict';
import fc from 'fast-check';
import { zipSync } from 'fflate';
import { Unusable } from '../../server/src/text/unusable';
import { dateCell, read, refusal, rowsOf, serial, workbook } from './files-support';

const HEADER = ['Start', 'Hours', 'Cost'];
const SHEET = [HEADER, [dateCell('2026-01-05T08:20'), 1.5, 0.1 + 0.2]];
const ROW = { start: '2026-01-05T08:20:00-05:00', end: '2026-01-05T09:50:00-05:00', price: 0.3 };

/** With another unpacked size in the archive's directory for its last part. */
function declaring(size, archive) {
  const bytes = Buffer.from(archive);
  bytes.writeUInt32LE(size, bytes.lastIndexOf('PK\x01\x02') + 24);
  return bytes;
}

describe('a workbook of bookings', () => {
  it('has dates by the wall clock, and numbers as they show', async () => {
    assert.deepEqual(await rowsOf(workbook({ A: SHEET })), [ROW]);
    const iso = { xml: 't="d"><v>2026-01-05T08:20:00</v>' };
    assert.deepEqual(await rowsOf(workbook({ A: [HEADER, [iso, 1.5, '0,30']] })), [ROW]);
  });

  for (const [from1904, zero] of [
    [false, 25569],
    [true, 24107],
  ]) {
    it(`has times of day, lengths and bare serial numbers, from ${from1904 ? 1904 : 1900}`, async () => {
      const rows = [
        ['Date', 'Start', 'Duration', 'Cost'],
        [dateCell('2026-01-05T00:00', zero), serial(25 / 72), serial(1 / 16), 0.3],
        [20458 + zero, 25 / 72, serial(1.0625), 0.3],
      ];
      assert.deepEqual(await rowsOf(workbook({ A: rows }, { from1904 })), [
        ROW,
        { ...ROW, end: '2026-01-06T09:50:00-05:00' },
      ]);
    });
  }

  it('does not take an error, a missing value or a decimal hour for something else', async () => {
    const rows = await rowsOf(
      workbook({
        A: [
          ['Date', 'Start', 'Hours', 'Units'],
          [],
          ['2026-01-05', '8:00', 1, { xml: 't="e"><v>#REF!</v>' }],
          ['2026-01-05', '8:00', 1, { xml: '><f>1+1</f><v/>' }],
          ['2026-01-05', 9.25, 1, 1],
        ],
      }),
    );
    assert.match(rows.join('\n'), /^3: .*#REF!.*\n4: .*formula.*\n5: .*`9.25` is a number/);
  });

  it('is read from its one sheet of bookings, and asks among several', async () => {
    assert.match(
      (await read(workbook({ Notes: [['Hello']], A: SHEET }))).warnings[0],
      /sheet `A` is read, not `Notes`/,
    );
    const two = workbook({ A: [HEADER], 'May 2026': SHEET });
    assert.match((await refusal(two)).message, /`--sheet A` or `--sheet "May 2026"`/);
    assert.deepEqual(await rowsOf(two, { sheet: 'may 2026' }), [ROW]);
  });

  it('warns of cells merged over rows', async () => {
    const merging = async (ref) =>
      (await read(workbook({ A: SHEET }, { after: `<mergeCell ref="${ref}"/>` }))).warnings.length;
    assert.deepEqual([await merging('A2:A3'), await merging('A12:C12')], [1, 0]);
  });

  it('is refused with the cause', async () => {
    const far = (place) => workbook({ A: [[{ xml: `><v>1</v></c><c r="${place}"><v>1</v>` }]] });
    const causes = [
      [Buffer.from('d0cf11e0a1b11ae1', 'hex'), /old \.xls/],
      [zipSync({ 'content.xml': new Uint8Array() }), /\.ods/],
      [zipSync({ 'b.csv': new Uint8Array() }), /not a workbook/],
      [workbook({ A: SHEET }).subarray(0, 300), /damaged/],
      [declaring(2 ** 31, workbook({ A: SHEET })), /unpacks to more than 128 MiB/],
      [declaring(100, workbook({ A: SHEET })), /more than it declares/],
      [far('XFD900000'), /too many cells/],
      [far('A2000000000'), /500,000 rows/],
    ];
    for (const [content, cause] of causes) assert.match((await refusal(content)).message, cause);
  });

  it('is read or refused whatever byte is damaged', () => {
    const whole = workbook({ A: SHEET });
    const property = fc.asyncProperty(fc.nat(whole.length - 1), fc.nat(255), async (at, byte) => {
      const rows = await rowsOf(whole.with(at, byte)).catch((error) => error);
      if (!(rows instanceof Unusable)) assert.deepEqual(rows, [ROW]);
    });
    return fc.assert(property, { seed: 1, numRuns: 500 });
  }).timeout(30_000);
});
