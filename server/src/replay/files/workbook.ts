import { zipSync } from 'fflate';
import readSheets from 'read-excel-file/universal';
import { LIMITS } from '../../text/limits';
import { code, listed } from '../../text/phrases';
import { Unusable } from '../../text/unusable';
import type { ExportOptions } from '../export';
import { Ambiguous } from './ambiguous';
import { headerIn } from './headers';
import {
  TOP_ROWS,
  tooManyRows,
  unreadFormat,
  type Cell,
  type NumberCell,
  type Table,
  type TableRow,
} from './table';
import { serialText } from './times';
import { unpack, zipEntries } from './zip';

interface Workbook {
  readonly sheets: readonly { readonly sheet: string; readonly data: readonly (readonly unknown[])[] }[];
  readonly isFrom1904: boolean;
  readonly warnings: readonly string[];
}

const BOOK = 'xl/workbook.xml';
const FROM_1904 = /date1904\s*=\s*["'](1|true)["']/;
const LAST_ROW = 1_048_576;
/** The library fills the whole rectangle that holds a sheet's values. */
const MOST_CELLS = 20_000_000;
/** What a spreadsheet shows of a number. Further digits are noise from binary fractions. */
const SHOWN_DIGITS = 15;

/** Where a sheet holds something else than it shows. */
const UNSEEN = [
  [
    /mergeCell ref="[A-Z]+(\d+):[A-Z]+(?!\1")\d/,
    'The workbook has cells merged over several rows. Only the first of those rows gets the value.',
  ],
  [/row [^<>]*hidden="(1|true)"/, 'The workbook has hidden or filtered rows. They are read like the others.'],
] as const;

export async function workbookTable(bytes: Uint8Array, name: string, options: ExportOptions): Promise<Table> {
  const { sheets, isFrom1904, warnings } = await openWorkbook(bytes, name);
  const all = sheets.map(({ sheet, data }) => ({ sheet, data, top: topOf(data) }));
  const filled = all.filter(({ top }) => top.length > 0);
  const likely = filled.filter(({ top }) => headerIn(top, options)?.hasStart);
  const choices = likely.length > 0 ? likely : filled;
  const candidates = (choices.length > 1 ? choices : filled).map(({ sheet }) => ({
    label: sheet,
    value: sheet,
  }));
  const wanted = options.sheet?.trim().toLowerCase();
  const chosen =
    wanted === undefined ? choices[0] : all.find(({ sheet }) => sheet.trim().toLowerCase() === wanted);
  if (filled.length === 0) throw new Unusable(`${name} is empty.`);
  if (!chosen)
    throw new Ambiguous(`${name} has no sheet called ${code(options.sheet ?? '')}.`, 'sheet', candidates);
  if (wanted === undefined && choices.length > 1) {
    throw new Ambiguous(`${name} has several sheets that may hold the bookings.`, 'sheet', candidates);
  }

  const others = filled
    .filter((each) => each !== chosen && wanted === undefined)
    .map(({ sheet }) => code(sheet));
  return {
    name,
    isFrom1904,
    top: chosen.top,
    eachRow: (visit) => chosen.data.forEach((values, index) => rowOf(values, index).forEach(visit)),
    warnings: warnings.concat(
      others.length > 0 ? `Only the sheet ${code(chosen.sheet)} is read, not ${listed(others, 'or')}.` : [],
    ),
  };
}

async function openWorkbook(bytes: Uint8Array, name: string): Promise<Workbook> {
  try {
    const { archive, ...facts } = repacked(bytes, name);
    return { sheets: await readSheets(archive, { parseNumber: numberCell }), ...facts };
  } catch (error) {
    if (error instanceof Unusable || !(error instanceof Error)) throw error;
    throw new Unusable(
      `${name} is a damaged workbook (${error.message}). Open it and save it again, or save it as CSV.`,
    );
  }
}

/** The parts that the library reads, checked and stored without compression. */
function repacked(bytes: Uint8Array, name: string): Omit<Workbook, 'sheets'> & { archive: ArrayBuffer } {
  const entries = zipEntries(bytes);
  const has = (wanted: string): boolean => entries.some(({ path }) => path === wanted);
  if (has('content.xml')) throw unreadFormat(name, 'an OpenDocument file (.ods)');
  if (has('xl/workbook.bin')) throw unreadFormat(name, 'a binary workbook (.xlsb)');
  if (has('Index/Document.iwa')) throw unreadFormat(name, 'a Numbers file');
  if (!has(BOOK)) throw new Unusable(`${name} is a ZIP archive, but not a workbook. Unpack it first.`);

  const parts = new Map(
    unpack(
      entries.filter(({ path }) => /^xl\/.*\.(xml|rels)$/.test(path)),
      name,
    ),
  );
  let cells = 0;
  const warnings = new Set<string>();
  for (const [path, content] of parts) {
    const xml = new TextDecoder().decode(content);
    if (!/<(\w+:)?sheetData\b/.test(xml)) continue;
    cells += cellCount(xml, name);
    if (cells > MOST_CELLS)
      throw new Unusable(`${name} spreads over too many cells. Save the sheet with the bookings as CSV.`);
    for (const [sign, warning] of UNSEEN) if (sign.test(xml)) warnings.add(warning);
    const mended = withTextForMisreadCells(xml);
    if (mended !== xml) parts.set(path, new TextEncoder().encode(mended));
  }
  const book = new TextDecoder().decode(parts.get(BOOK));
  const isFrom1904 = FROM_1904.test(book);
  // The library knows only `1`, and LibreOffice writes `true`.
  if (isFrom1904) parts.set(BOOK, new TextEncoder().encode(book.replace(FROM_1904, 'date1904="1"')));
  return {
    archive: zipSync(Object.fromEntries(parts), { level: 0 }).buffer,
    isFrom1904,
    warnings: [...warnings],
  };
}

/** Of the rectangle from A1 that the library would fill. Refuses a sheet with too many rows. */
function cellCount(xml: string, name: string): number {
  let [rows, lastRow, width, height] = [0, '', 1, 0];
  for (const [, letters = '', row = '', empty] of xml.matchAll(
    /<(?:\w+:)?(?:c|row)\s[^<>]*?\br\s*=\s*["']([A-Z]*)([^"'<]*)[^<>]*?(\/?)>/g,
  )) {
    if (!(Number(row) <= LAST_ROW)) throw tooManyRows(name);
    height = Math.max(height, Number(row));
    if (letters === '' || empty) continue;
    if (row !== lastRow && ++rows > LIMITS.exportRows.value + TOP_ROWS) throw tooManyRows(name);
    lastRow = row;
    let column = 0;
    for (const letter of letters) column = column * 26 + letter.charCodeAt(0) - 64;
    width = Math.max(width, column);
  }
  return width * Math.max(Number(lastRow), 1) + height;
}

/**
 * The library takes an error such as `#REF!`, and a formula that was saved without its value, for empty cells, and an
 * ISO date for one in the computer's zone.
 */
function withTextForMisreadCells(xml: string): string {
  return xml
    .replace(/(<(?:\w+:)?c\s[^<>]*?\bt=["'])[de](?=["'])/g, '$1str')
    .replace(
      /<c (?![^<>]*t="str")[^<>]*?\b(r="\w+")[^<>]*><f\b[^<>]*(?:\/>|>[^<]*<\/f>)(?:<v ?\/>|<v><\/v>)?<\/c>/g,
      '<c $1 t="str"><v>(a formula with no saved value)</v></c>',
    );
}

function numberCell(saved: string): NumberCell {
  return { digits: /^-?\d+$/.test(saved) ? saved : String(Number(Number(saved).toPrecision(SHOWN_DIGITS))) };
}

function topOf(data: readonly (readonly unknown[])[]): TableRow[] {
  const top: TableRow[] = [];
  data.some((values, index) => top.push(...rowOf(values, index)) >= TOP_ROWS);
  return top;
}

/** Nothing for an empty row. */
function rowOf(values: readonly unknown[], index: number): TableRow[] {
  return values.some((value) => value !== null) ? [{ line: index + 1, cells: values.map(cellOf) }] : [];
}

function cellOf(value: unknown): Cell {
  if (value instanceof Date) return serialText(value.getTime());
  if (typeof value === 'boolean') return value ? 'TRUE' : 'FALSE';
  return (value as Cell | null) ?? '';
}
