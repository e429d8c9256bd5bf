// A cell's time, through the reader of all written times, with what only a table needs.
import type { DateOrder } from '../../fixtures/time-text/day';
import { readMoment } from '../../fixtures/time-text/moment';
import { TIME_OF_DAY } from '../../fixtures/time-text/time-of-day';
import { plainText } from '../../fixtures/time-text/words';
import { fixedZone, fromReading, midnightOn, readingOf, UTC } from '../../platform/time';
import { DAY, HOUR, padded, type DateTime, type Zone } from '../../values/datetime';
import type { Doubts } from './doubts';
import type { OrdinaryTimes } from './ordinary-times';
import { quoted, textOf, type Cell } from './table';

export interface TimeReading {
  readonly zone: Zone;
  readonly order?: DateOrder;
  readonly isFrom1904?: boolean;
  readonly ordinary: OrdinaryTimes;
  readonly doubts: Doubts;
}

/** Where a spreadsheet's serial numbers start. */
const DAY_ZERO = { from1900: midnightOn(1899, 12, 30), from1904: midnightOn(1904, 1, 1) };

const SERIAL = /^[3-6]\d{4}([.,]\d+)?$/;
/** Outside these, a year is a slip, or digits that were never a time. */
const YEARS = { first: 1971, last: 2199 };
/** No clock change is longer. */
const CHANGE_REACH = 3 * HOUR;

/** A workbook's date or time of day as ISO text. Its fraction of a day is inexact, so it is rounded to seconds. */
export function serialText(reading: number): string {
  const rounded = Math.round(reading / 1000) * 1000;
  const elapsed = rounded - (rounded < DAY_ZERO.from1904 ? DAY_ZERO.from1900 : DAY_ZERO.from1904);
  if (elapsed >= 0 && elapsed < 1000 * DAY) {
    return `${Math.floor(elapsed / HOUR)}:${new Date(elapsed).toISOString().slice(14, 19)}`;
  }
  const date = new Date(rounded);
  return Number.isNaN(date.getTime())
    ? '#NUM!'
    : date
        .toISOString()
        .replace(/(T00:00:00)?\.000Z$/, '')
        .replace('T', ' ');
}

/** The cell as text, with a serial number that lost its date format spelled out. */
export function timeText(cell: Cell, line: number, { isFrom1904, doubts }: TimeReading): string {
  const text = textOf(cell);
  if (text.includes(':')) return text;
  const isFraction = typeof cell === 'string' ? /^0[.,]\d{3,}$/.test(text) : /^0(\.\d+)?$/.test(text);
  if (!isFraction && !SERIAL.test(text)) return text;
  const days = Number(text.replace(',', '.'));
  const spelled = serialText(DAY_ZERO[isFrom1904 ? 'from1904' : 'from1900'] + days * DAY);
  doubts.note(
    'serial',
    line,
    `has the number ${quoted(text)} for a time. It is read as a spreadsheet's ${spelled}.`,
  );
  return spelled;
}

/** Whether a text has a time and no date. A zone may follow. */
export function isTimeOfDay(text: string): boolean {
  if (/^(\d{4}|\d+[-/]|\d+\.\d+\.)/.test(text)) return false;
  const plain = plainText(text);
  const match = TIME_OF_DAY.exec(plain);
  return match?.index === 0 && /^( ?[a-z]{1,5}| ?[-+]\d\d:?\d\d)?$/.test(plain.slice(match[0].length));
}

export function isDateAlone(text: string): boolean {
  return !/^\d+([.,]\d+)?$|\dT\d/.test(text) && !TIME_OF_DAY.test(plainText(text));
}

export function dayText({ year, month, day }: DateTime): string {
  return `${year}-${padded(month, 2)}-${padded(day, 2)}`;
}

/** A moment, or else the end of a sentence that says why it is none. */
export function momentOf(text: string, { zone, order, ordinary }: TimeReading): DateTime | string {
  const moment = ordinary.read(text) ?? readMoment(text, { zone, order });
  if (typeof moment === 'string' || (moment.year >= YEARS.first && moment.year <= YEARS.last)) return moment;
  return `would be in the year ${moment.year}. Write it as \`2026-03-02 17:30\`.`;
}

/** If a text without an offset names a time that the clocks skip, `skipped`. If they repeat it, the first of the two. */
export function clockChangeAt(
  moment: DateTime,
  text: string,
  { zone, order }: TimeReading,
): 'skipped' | DateTime | undefined {
  if (zone.settingAt(moment.toMillis() - CHANGE_REACH).offset === moment.offset) return undefined;
  const [wall, elsewhere] = [UTC, fixedZone(60)].map((other) => readMoment(text, { zone: other, order }));
  if (typeof wall !== 'object' || typeof elsewhere !== 'object') return undefined;
  const hasOffset = wall.toMillis() === elsewhere.toMillis();
  if (hasOffset || isDateAlone(text)) return undefined;
  if (readingOf(moment).toMillis() !== wall.toMillis()) return 'skipped';
  const earlier = fromReading(wall, zone, 'earlier');
  return earlier && earlier < moment ? earlier : undefined;
}
