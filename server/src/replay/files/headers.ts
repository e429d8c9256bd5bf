// Which headers stand for which field, and which row holds them.
import type { ExportOptions } from '../export';
import { textOf, type TableRow } from './table';

/**
 * For each field, groups of headers that fit it equally well, the best group first. Those for `resource`, `units`
 * and `price` in QReserve's Details CSV are assumed, as its page does not list them.
 */
const HEADERS = {
  id: ['reservation id, booking id', 'id'],
  parent: ['parent reservation id, parent id, parent'],
  type: ['type, reservation type, booking type'],
  status: ['status, reservation status, booking status'],
  created: [
    'created, created at, created on, date created, created date, created or last edited, booked on, booked at',
  ],
  date: ['date, start date, date start, from date, date from, booking date, reservation date', 'day'],
  start: [
    'start, start time, time start, from, starts, start at, starts at, start date time, begin, time from, from time',
    'time',
  ],
  end_date: ['date end, end date, to date, date to'],
  end: [
    'end, end time, time end, to, ends, end at, ends at, end date time, until, finish, finish time, time to, to time',
  ],
  hours: [
    'hours, hrs, booked hours, hours booked, duration hours, duration hrs, duration h, duration in hours, length hours',
  ],
  minutes: [
    'minutes, mins, booked minutes, minutes booked, duration minutes, duration mins, duration min, duration in minutes, length minutes',
  ],
  seconds: ['seconds, booked seconds, duration seconds, duration sec, duration s, duration in seconds'],
  duration: ['duration, length, duration hh mm, duration h mm'],
  user: ['user, reserved for, user name, booked for', 'name, full name, person, member'],
  email: ['email, user email, email address'],
  account: ['account number, account no', 'account, account code'],
  resource: [
    'resource, resource name, reservable, reservable name',
    'equipment, equipment name, instrument, instrument name, room, room name, tool',
  ],
  units: ['units, quantity, qty, booked units, units booked'],
  purpose: ['purpose'],
  note: ['note, notes'],
  price: ['price, cost, amount, total, charge, total price, total cost, total amount, amount charged'],
} as const;

export type Field = keyof typeof HEADERS;

/** What `--column` takes, besides `form.FORM_ID.FIELD_ID`. */
export const FIELDS = Object.keys(HEADERS) as readonly Field[];

export interface Meaning {
  readonly field: Field;
  /** From 0 for the best fit. */
  readonly rank: number;
}

const MEANINGS = new Map<string, Meaning>(
  FIELDS.flatMap((field) =>
    HEADERS[field].flatMap((group, rank) =>
      group.split(',').map((header) => [keyOf(header), { field, rank }] as const),
    ),
  ),
);

/** Without case, spaces and punctuation. */
export function keyOf(header: string): string {
  return header
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
}

export function meaningOf(header: string): Meaning | undefined {
  return MEANINGS.get(keyOf(header.replace(/\((CAD|USD|EUR|GBP|AUD|NZD|CHF)\)$/i, '')));
}

export interface Header {
  readonly row: TableRow;
  readonly score: number;
  readonly hasStart: boolean;
}

/** The first row with the most headers that we know, and else with the most words. */
export function headerIn(top: readonly TableRow[], { columns }: ExportOptions): Header | undefined {
  const chosen = new Map([...(columns ?? [])].map(([field, header]) => [keyOf(header), field]));
  let best: Header | undefined;
  for (const row of top) {
    const texts = row.cells.map(textOf).filter(Boolean);
    const fields = new Set(texts.flatMap((text) => chosen.get(keyOf(text)) ?? meaningOf(text)?.field ?? []));
    const values = texts.filter((text) => /^\d[\d.,]*($|[-/:])/.test(text)).length;
    // A value counts against a row, so that a title such as `From, 2026-01-01, To, 2026-04-30` loses.
    const score = fields.size / (1 + values) + (values > 0 ? 0 : texts.length / 1000);
    if (!best || score > best.score)
      best = { row, score, hasStart: fields.has('start') || fields.has('date') };
  }
  return best;
}
