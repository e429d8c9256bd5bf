import assert from 'node:assert/strict';
import { faultsOf } from '../../server/src/platform/conformance';
import { KINDS } from '../../server/src/platform/kinds';
import type { Shape } from '../../server/src/platform/shape';
import { at, valueOf } from './support';

const { rate, reservation, invoice, approver, workflow } = KINDS;
const HOURLY = { rate_unit: 'per hour', rate_basis: 'per unit' };

const FITTING: [Shape, unknown][] = [
  [rate.returns, { ...HOURLY, rate: 5n, rate_int: 500, meta_data: { anything: [] } }],
  [reservation.returns, true],
  [reservation.raises, 'No.'],
  [
    reservation.raises,
    { times: { end: at('2026-01-01T00:00Z') }, reservables: [{ reservable_id: 'a', units: 1n }] },
  ],
  [invoice.returns, { invoice: { due_date: '2026-01-01' }, invoice_items: [{ units: 0.5 }] }],
  [approver.returns, { approvers: [{ key_we_do_not_know: 1 }] }],
  [workflow.returns, { skip: 1, other: 2 }],
  [workflow.returns, null],
];

const FAULTY: [Shape, unknown, string, unknown[], RegExp][] = [
  [rate.returns, 5, 'wrong-type', [], /^The result must be a dict, not the dec `5`\.$/],
  [
    rate.returns,
    { rate_unit: 'each' },
    'missing-key',
    ['rate_basis'],
    /Add it, with one of `'per unit'` or `'per reservable'`/,
  ],
  [rate.returns, { ...HOURLY, rate_unit: 'hour' }, 'not-listed', ['rate_unit'], /Did you mean `'per hour'`/],
  [
    rate.returns,
    { ...HOURLY, rate_int: 1.5 },
    'wrong-type',
    ['rate_int'],
    /`rate_int` must be a whole number/,
  ],
  [rate.returns, { ...HOURLY, taxrate: 1 }, 'unknown-key', ['taxrate'], /Did you mean `'tax_rate'`/],
  [
    reservation.returns,
    { conflict: 'x' },
    'unknown-key',
    ['conflict'],
    /Remove it, or use `'disclaimer_top'`/,
  ],
  [reservation.raises, 1, 'wrong-type', [], /a str or a dict/],
  [
    reservation.raises,
    { reservables: [{ reservable_id: 'a', units: 0 }] },
    'not-listed',
    ['reservables', 0, 'units'],
    /`reservables\[0\]\['units'\]` must be at least 1/,
  ],
  [
    approver.returns,
    { approvers: [{ silnet: true }] },
    'unknown-key',
    ['approvers', 0, 'silnet'],
    /`'silent'`/,
  ],
];

describe('fitting a value to a shape', () => {
  for (const [index, [shape, data]] of FITTING.entries()) {
    it(`accepts a right result (${index})`, () => assert.deepEqual(faultsOf(valueOf(data), shape), []));
  }

  for (const [shape, data, kind, path, message] of FAULTY) {
    it(`finds ${kind} in ${JSON.stringify(data)}`, () => {
      const faults = faultsOf(valueOf(data), shape);
      assert.deepEqual(
        faults.map((fault) => [fault.kind, fault.path]),
        [[kind, path]],
      );
      assert.match(faults[0].message, message);
    });
  }
});
