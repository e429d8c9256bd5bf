import assert from 'node:assert/strict';
import { strToU8, zipSync } from 'fflate';
import { zoneNamed } from '../../server/src/platform/time';
import { readExport } from '../../server/src/replay/read-export';
import { Unusable } from '../../server/src/text/unusable';
import { isoText } from '../../server/src/values/print';

export const zone = zoneNamed('America/Toronto');

export const read = (content, options = {}) =>
  readExport(typeof content === 'string' ? strToU8(content) : content, 'b', { zone, ...options });

/** Each row as its problem, or as its filled fields with times and numbers as text. */
export const plainRows = ({ rows }) =>
  rows.map((row) => {
    if ('problem' in row) return `${row.line}: ${row.problem}`;
    const { start, end, price, units, user, account, note } = row;
    const fields = {
      user,
      account,
      note,
      start: isoText(start),
      end: isoText(end),
      price: price?.toNumber(),
      units: units?.toNumber(),
    };
    return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined));
  });

export const rowsOf = async (content, options = {}) => plainRows(await read(content, options));

export async function refusal(content, options = {}) {
  const error = await read(content, options).catch((thrown) => thrown);
  assert.ok(error instanceof Unusable, `not refused: ${error}`);
  return error;
}

/** A date cell, as its serial number. */
export const serial = (days) => ({ xml: `s="1"><v>${days}</v>` });
export const dateCell = (text, zero = 25569) => serial(Date.parse(`${text}Z`) / 864e5 + zero);

/** Sheets by name. A cell is text, a number, or `{xml}`, which continues its tag. */
export function workbook(sheets, { from1904 = false, after = '' } = {}) {
  const cell = (value, place) => {
    const plain = typeof value === 'number' ? `><v>${value}</v>` : `t="inlineStr"><is><t>${value}</t></is>`;
    return `<c r="${place}" ${value.xml ?? plain}</c>`;
  };
  const row = (cells, y) =>
    `<row r="${y + 1}">${cells.map((value, x) => cell(value, 'ABCDEFGH'[x] + (y + 1))).join('')}</row>`;
  const names = Object.keys(sheets);
  const type = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships/worksheet';
  const parts = {
    'xl/workbook.xml': `<workbook><workbookPr date1904="${from1904}"/><sheets>${names.map((name, n) => `<sheet name="${name}" r:id="s${n}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${names.map((_, n) => `<Relationship Id="s${n}" Type="${type}" Target="worksheets/${n}.xml"/>`).join('')}</Relationships>`,
    'xl/styles.xml': '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="22"/></cellXfs></styleSheet>',
  };
  names.forEach((name, n) => {
    parts[`xl/worksheets/${n}.xml`] =
      `<worksheet><sheetData>${sheets[name].map(row).join('')}</sheetData>${after}</worksheet>`;
  });
  return zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])));
}
