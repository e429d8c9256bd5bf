// Which rows run, and which count for later rows. How an export spells types and statuses is assumed.
import type { BookingRow } from './export';

const RESERVATION_TYPE = /^(reservation|booking)s?$/i;
const USAGE_TYPE = /^actual[\s_-]*usage$/i;
const CANCELLED = /^(auto[\s_-]*)?cancell?ed\b/i;
const DENIED = /^(denied|rejected|declined)\b/i;
const STANDING = /^(approved|pending|confirmed|booked|active|completed?)\b/i;

export function isUsage({ type }: BookingRow): boolean {
  return type !== undefined && USAGE_TYPE.test(type);
}

export function isCancelled({ status, reservation }: BookingRow): boolean {
  return (status !== undefined && CANCELLED.test(status)) || reservation?.get('cancelled') === true;
}

/** Whether the `api` functions know of it, be it as a cancelled booking. */
export function isSaved(row: BookingRow): boolean {
  return isReservation(row) && !isDenied(row);
}

export function hasUnknownStatus({ status }: BookingRow): boolean {
  return !!status && ![CANCELLED, DENIED, STANDING].some((known) => known.test(status));
}

/** `undefined` if it runs. `takesUsage` is for an invoice script that has opted in. */
export function reasonToSkip(row: BookingRow, takesUsage: boolean): string | undefined {
  if (!isReservation(row) && !(takesUsage && isUsage(row))) return `Its type is ${row.type}.`;
  if (isDenied(row)) return 'It was denied.';
  return isCancelled(row) ? 'It was cancelled.' : undefined;
}

function isReservation({ type }: BookingRow): boolean {
  return !type || RESERVATION_TYPE.test(type);
}

function isDenied({ status }: BookingRow): boolean {
  return status !== undefined && DENIED.test(status);
}
