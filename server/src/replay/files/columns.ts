// Which column is read for which field.
import { code, didYouMean, listed } from '../../text/phrases';
import { closest } from '../../text/spelling';
import { Unusable } from '../../text/unusable';
import { Ambiguous, type Candidate } from './ambiguous';
import { FIELDS, keyOf, meaningOf, type Field } from './headers';
import { quoted } from './table';

export interface Column {
  readonly header: string;
  readonly index: number;
}

/** By field, which may be `form.FORM_ID.FIELD_ID`. */
export type Columns = ReadonlyMap<string, Column>;

export const LENGTHS = ['hours', 'minutes', 'seconds', 'duration'] as const;
export const FORM_FIELD = /^form\.([^.]+)\.(.+)$/;
const MOST_LISTED = 30;

/** `chosen` is field to header. An empty header leaves the field unread. */
export function chooseColumns(
  name: string,
  headers: readonly string[],
  chosen: ReadonlyMap<string, string>,
): Columns {
  const all = numberedIfRepeated(headers);
  const columns = new Map<string, Column>();
  for (const [field, header] of chosen) {
    requireField(field);
    if (header !== '') columns.set(field, namedColumn(name, field, header, all, headers));
  }
  const taken = new Set([...columns].flatMap(([field, column]) => (FORM_FIELD.test(field) ? [] : column)));
  const meanings = headers.map(meaningOf);
  const fitting = (field: Field): Column[] => {
    const fits = all.filter((column) => !taken.has(column) && meanings[column.index]?.field === field);
    const best = Math.min(...fits.map(({ index }) => meanings[index]?.rank ?? 0));
    return chosen.has(field) ? [] : fits.filter(({ index }) => meanings[index]?.rank === best);
  };

  const isLengthChosen = LENGTHS.some((field) => columns.has(field));
  for (const field of FIELDS) {
    if (LENGTHS.some((length) => length === field) || (isLengthChosen && field.startsWith('end'))) continue;
    const [column, ...rivals] = fitting(field);
    if (column && rivals.length > 0)
      throw rivalColumns(name, code(field), candidatesFor(field, [column, ...rivals]));
    if (column) columns.set(field, column);
  }
  standIn(columns, 'date', 'start');
  standIn(columns, 'end_date', 'end');
  if (!columns.has('start')) throw missingColumn(name, 'the start', 'start', all);

  const lengths = LENGTHS.flatMap((field) => {
    const given = columns.get(field);
    return (isLengthChosen ? (given ? [given] : []) : fitting(field)).map((column) => ({ field, column }));
  });
  const [length, another] = lengths;
  if (isLengthChosen && another) throw new Unusable('`--column` gives two lengths. Keep one of them.');
  if (length && !another) columns.set(length.field, length.column);
  else if (!columns.has('end')) {
    if (!length) throw missingColumn(name, 'the end or the length', 'end', all);
    throw rivalColumns(
      name,
      'the length',
      lengths.flatMap(({ field, column }) => candidatesFor(field, [column])),
    );
  }
  return columns;
}

/** With no column for the time of day, that of the date holds both. */
function standIn(columns: Map<string, Column>, date: Field, time: Field): void {
  const column = columns.get(date);
  if (!column || columns.has(time)) return;
  columns.set(time, column);
  columns.delete(date);
}

/** Two columns called `Cost` become `Cost #1` and `Cost #2`, so that one can be chosen. */
function numberedIfRepeated(headers: readonly string[]): Column[] {
  const seen = new Map<string, number>();
  const numbers = headers.map((header) => seen.set(header, (seen.get(header) ?? 0) + 1).get(header));
  return headers
    .map((header, index) => ({
      header: seen.get(header) === 1 ? header : `${header} #${numbers[index]}`,
      index,
    }))
    .filter(({ index }) => headers[index] !== '');
}

function requireField(field: string): void {
  if (FORM_FIELD.test(field) || FIELDS.some((known) => known === field)) return;
  const fields = listed([...FIELDS, 'form.FORM_ID.FIELD_ID'].map(code), 'and');
  throw new Unusable(
    `\`--column\` has no field ${code(field)}.${didYouMean(closest(field, FIELDS))} The fields are ${fields}.`,
  );
}

function namedColumn(
  name: string,
  field: string,
  header: string,
  all: readonly Column[],
  headers: readonly string[],
): Column {
  const exact = all.find((column) => column.header === header);
  const [column, ...rivals] = exact
    ? [exact]
    : all.filter(({ index }) => keyOf(headers[index] ?? '') === keyOf(header));
  if (!column) throw missingColumn(name, code(header), field, all, 'called');
  if (rivals.length > 0) throw rivalColumns(name, code(field), candidatesFor(field, [column, ...rivals]));
  return column;
}

function candidatesFor(field: string, columns: readonly Column[]): Candidate[] {
  return columns.map(({ header }) => ({ label: header, value: `${field}=${header}` }));
}

function rivalColumns(name: string, subject: string, candidates: readonly Candidate[]): Ambiguous {
  const headers = listed(
    candidates.slice(0, MOST_LISTED).map(({ label }) => quoted(label)),
    'and',
  );
  return new Ambiguous(`In ${name}, ${headers} fit ${subject} equally well.`, 'column', candidates);
}

function missingColumn(
  name: string,
  subject: string,
  field: string,
  all: readonly Column[],
  link = 'for',
): Ambiguous {
  const headers = all.slice(0, MOST_LISTED).map(({ header }) => quoted(header));
  if (all.length > MOST_LISTED) headers.push(`${all.length - MOST_LISTED} more`);
  const question = `${name} has no column ${link} ${subject}. Its headers are ${listed(headers, 'and')}.`;
  return new Ambiguous(question, 'column', candidatesFor(field, all), `${field}=HEADER`);
}
