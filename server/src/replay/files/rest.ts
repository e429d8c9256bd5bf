// Reservations as QReserve's REST API sends them.
import { CHILDREN, inheriting } from '../../fixtures/bookings';
import { decode } from '../../fixtures/decode';
import { dictAt, dictsIn, textAt } from '../../fixtures/dicts';
import { memberOf, parseJson, written, type Json } from '../../fixtures/json';
import { timesMistake, timesOf, withDerivedTime } from '../../fixtures/times';
import { RESERVATION } from '../../platform/shapes/reservation';
import { LIMITS } from '../../text/limits';
import { orUnusable, Unusable, type Source } from '../../text/unusable';
import { DateTime } from '../../values/datetime';
import { Decimal } from '../../values/decimal';
import { Dict } from '../../values/dict';
import type { BookingRow, Export, ExportOptions, UnreadableRow } from '../export';
import { readNumber } from './numbers';
import { quoted, tooManyRows } from './table';

type Row = BookingRow | UnreadableRow;

const KEYS = {
  id: 'reservation_id',
  start: 'start',
  end: 'end',
  seconds: 'duration',
  created: 'created',
  user: 'reserved_for',
  account: 'account_number',
  resource: 'reservable',
  units: 'units',
  price: 'price',
};

export function readRest(source: Source, options: ExportOptions): Export {
  if (options.columns?.size)
    throw new Unusable(`${source.name} is JSON, which has no columns. Leave out \`--column\`.`);
  const warnings: string[] = [];
  const items = itemsIn(parseJson(source), warnings);
  if (items.length > LIMITS.exportRows.value) throw tooManyRows(source.name);
  const used = Object.entries(KEYS).filter(([, key]) => items.some((item) => memberOf(item, key)));
  if (items.length === 0) throw new Unusable(`${source.name} holds no reservations.`);
  if (!items.some((item) => memberOf(item, 'start') ?? memberOf(item, CHILDREN))) {
    throw new Unusable(
      `${source.name} is not a list of reservations from QReserve's REST API: nothing in it has a \`start\`.`,
    );
  }

  const rows = items.flatMap((item, index) => rowsOf(item, index + 1, options));
  // A child that is also listed by itself must count once.
  const children = new Set(rows.flatMap((row) => ('parent' in row && row.parent && row.id) || []));
  const once = rows.filter((row) => ('parent' in row && row.parent) || !children.has(row.id ?? ''));
  if (once.length < rows.length)
    warnings.push('A reservation that is listed both by itself and in its parent counts once.');
  return { columns: new Map(used), rows: once, warnings };
}

/** Out of a list, an envelope, or a list of envelopes, one for each page. */
function itemsIn(json: Json, warnings: string[]): readonly Json[] {
  if (json.type === 'array')
    return json.items.flatMap((item) => (memberOf(item, 'data') ? itemsIn(item, warnings) : item));
  const data = memberOf(json, 'data');
  if (!data || memberOf(json, 'start')) return [json];
  const items = data.type === 'array' ? data.items : [data];
  const count = memberOf(json, 'numitems');
  if (count?.type === 'number' && Number(count.text) > items.length) {
    warnings.push(
      `\`numitems\` is ${written(count)}, but \`data\` holds ${items.length}. Some reservations may be missing.`,
    );
  }
  return items;
}

/** A multi-resource booking has a row for each resource, as in a table. */
function rowsOf(item: Json, line: number, { zone, dates }: ExportOptions): Row[] {
  const decoding = { times: { zone, order: dates }, problems: [], isPasted: true };
  const rows = orUnusable(() => {
    const whole = decode(item, RESERVATION, 'A reservation', decoding);
    if (!(whole instanceof Dict)) throw new Unusable('It is not a reservation.');
    const children = dictsIn(whole.get(CHILDREN));
    if (children.length === 0) return [rowOf(whole, whole, line)];
    const parent = textAt(whole, 'reservation_id') ?? `item ${line}`;
    return children.map((child) => rowOf(inheriting(child, whole), child, line, parent));
  });
  if (!(rows instanceof Unusable)) return rows;
  const id = memberOf(item, 'reservation_id');
  return [{ line, id: id?.type === 'string' ? id.text : undefined, problem: rows.cause }];
}

/** The price is taken from `own`, as a parent's is not that of each child. */
function rowOf(given: Dict, own: Dict, line: number, parent?: string): Row {
  const reservation = withDerivedTime(given);
  const [person, resource] = [dictAt(reservation, 'reserved_for'), dictAt(reservation, 'reservable')];
  const labels = {
    line,
    id: textAt(reservation, 'reservation_id'),
    user: textAt(person, 'display_name') ?? textAt(person, 'email') ?? textAt(person, 'user_id'),
    email: textAt(person, 'email'),
    account: textAt(reservation, 'account_number'),
    resource: textAt(resource, 'name') ?? textAt(resource, 'reservable_id'),
  };
  const { start, end } = timesOf(reservation);
  if (!start || !end) return { ...labels, problem: 'It needs a `start`, and an `end` or a `duration`.' };
  const problem = end < start ? 'It ends before it starts.' : timesMistake(reservation);
  if (problem) return { ...labels, problem };
  const [created, units, charged] = [reservation.get('created'), reservation.get('units'), own.get('price')];
  const price = typeof charged === 'string' && charged !== '' ? readNumber(charged, '.') : charged;
  if (typeof charged === 'string' && typeof price === 'string' && price !== '')
    return { ...labels, problem: `\`price\`: ${quoted(charged)} ${price}` };
  return {
    ...labels,
    start,
    end,
    parent,
    created: created instanceof DateTime ? created : undefined,
    status: statusOf(reservation),
    units: units instanceof Decimal ? units : undefined,
    purpose: textAt(reservation, 'purpose'),
    note: textAt(reservation, 'note'),
    price: price instanceof Decimal ? price : undefined,
    reservation,
  };
}

/** Assumed: one denial among the approvals denies the booking. */
function statusOf(reservation: Dict): string | undefined {
  if (reservation.get('cancelled') === true) return 'cancelled';
  const isDenied = dictsIn(reservation.get('approvals')).some(
    (approval) => approval.get('status') === 'denied',
  );
  return isDenied ? 'denied' : undefined;
}
