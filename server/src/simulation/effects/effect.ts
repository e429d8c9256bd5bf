import type { Kind } from '../../platform/kinds';
import { DateTime } from '../../values/datetime';
import { Decimal } from '../../values/decimal';
import { Dict } from '../../values/dict';
import { List } from '../../values/list';
import { SneqFunction, type Value } from '../../values/value';
import { approverEffect, type ApproverEffect } from './approver';
import { formEffect, type FormEffect } from './form';
import { invoiceEffect, type InvoiceEffect } from './invoice';
import { rateEffect, type RateEffect } from './rate';
import { reservationEffect, type ReservationEffect } from './reservation';
import type { Runner } from './runner';
import { workflowEffect, type WorkflowEffect } from './workflow';

/** What QReserve would do with a script's results. Plain data, with the keys that it has in JSON. */
export type Effect =
  ReservationEffect | RateEffect | InvoiceEffect | ApproverEffect | WorkflowEffect | FormEffect;

/** Runs the script as often as its kind asks. There is no effect without a result that QReserve can use. */
export function effectOf(kind: Kind, runner: Runner): Effect | undefined {
  if (kind === 'reservation') return reservationEffect(runner);
  if (kind === 'invoice') return invoiceEffect(runner);
  const { result, variables } = runner.run(runner.case.contexts[0]);
  if (result?.kind !== 'returned' || kind === 'plain') return undefined;
  if (kind === 'form') return formEffect(result.value);
  if (kind === 'workflow') return workflowEffect(result.value);
  if (!(result.value instanceof Dict)) return undefined;
  return kind === 'rate' ? rateEffect(result.value, variables) : approverEffect(result.value);
}

/** An effect, or a part of one, with the keys and nesting of its JSON. Datetimes stay datetimes, and counts are decs. */
export function effectValue(data: unknown): Value {
  if (typeof data === 'number') return Decimal.whole(data);
  if (typeof data === 'string' || typeof data === 'boolean' || typeof data === 'bigint') return data;
  if (typeof data !== 'object' || data === null) return null;
  if (data instanceof Decimal || data instanceof Dict || data instanceof List) return data;
  if (data instanceof SneqFunction || data instanceof DateTime) return data;
  if (Array.isArray(data)) return new List(data.map(effectValue));
  const members = Object.entries(data).filter(([, member]) => member !== undefined);
  return Dict.from(members.map(([key, member]) => [key, effectValue(member)]));
}
