import { type Kind, KIND_NAMES } from '../platform/kinds';
import type { Catalog } from './catalog';

const BLANKS: Readonly<Record<Kind, string>> = {
  reservation: 'An empty booking rule',
  rate: 'An empty rate',
  invoice: 'An empty invoice script',
  approver: 'An empty approver script',
  workflow: 'An empty workflow task',
  form: 'An empty form condition',
  plain: 'An empty script for trying out the language',
};

export const TEMPLATE_CATALOG: Catalog = {
  items: [
    { id: 'booking-limits', description: 'A longest session, and weekly hours for each person' },
    { id: 'upcoming-bookings', description: 'A limit on the bookings that one person holds' },
    { id: 'notice-period', description: 'The least notice, and how far ahead people may book' },
    { id: 'opening-hours', description: 'Bookings only while the lab is open' },
    { id: 'long-booking-approval', description: 'Long or overnight bookings need approval' },
    { id: 'tiered-rate', description: 'The later hours of a long booking cost less' },
    { id: 'weekend-rate', description: 'Weekday and weekend hours, priced separately' },
    { id: 'off-peak-rate', description: 'A discount for starting at night or on a weekend' },
    { id: 'internal-external-rate', description: 'Your own people pay less than outsiders' },
    { id: 'form-answer-rate', description: "An answer on the booking's form adds to the rate" },
    { id: 'minimum-charge', description: 'A small bill is topped up to a minimum' },
    { id: 'cleanroom-invoice', description: 'A minimum time, and a fee for each person' },
    { id: 'actual-usage-invoice', description: 'Actual Usage, rounded up to quarter hours' },
    ...KIND_NAMES.map((kind) => ({ id: `blank-${kind}`, description: BLANKS[kind] })),
  ],
  groups: [
    { id: 'rules', title: 'Booking rules', order: 1 },
    {
      id: 'quotas',
      title: 'Quotas',
      order: 1,
      parentGroupId: 'rules',
      items: [
        { itemId: 'booking-limits', order: 1 },
        { itemId: 'upcoming-bookings', order: 2 },
      ],
    },
    {
      id: 'times',
      title: 'Times',
      order: 2,
      parentGroupId: 'rules',
      items: [
        { itemId: 'notice-period', order: 1 },
        { itemId: 'opening-hours', order: 2 },
      ],
    },
    {
      id: 'approvals',
      title: 'Approvals',
      order: 3,
      parentGroupId: 'rules',
      items: [{ itemId: 'long-booking-approval', order: 1 }],
    },
    { id: 'charges', title: 'Charges', order: 2 },
    {
      id: 'rates',
      title: 'Rates',
      order: 1,
      parentGroupId: 'charges',
      items: [{ itemId: 'tiered-rate', order: 1 }],
    },
    {
      id: 'rates-by-time',
      title: 'By day and time',
      order: 1,
      parentGroupId: 'rates',
      items: [
        { itemId: 'weekend-rate', order: 1 },
        { itemId: 'off-peak-rate', order: 2 },
      ],
    },
    {
      id: 'rates-by-person',
      title: 'By person and form',
      order: 2,
      parentGroupId: 'rates',
      items: [
        { itemId: 'internal-external-rate', order: 1 },
        { itemId: 'form-answer-rate', order: 2 },
      ],
    },
    {
      id: 'invoices',
      title: 'Invoices',
      order: 2,
      parentGroupId: 'charges',
      items: [{ itemId: 'actual-usage-invoice', order: 1 }],
    },
    {
      id: 'minimums',
      title: 'Minimum charges',
      order: 1,
      parentGroupId: 'invoices',
      items: [
        { itemId: 'minimum-charge', order: 1 },
        { itemId: 'cleanroom-invoice', order: 2 },
      ],
    },
    {
      id: 'after-hours',
      title: 'Nights and weekends',
      order: 3,
      items: [
        { itemId: 'opening-hours', order: 1 },
        { itemId: 'off-peak-rate', order: 2 },
        { itemId: 'weekend-rate', order: 3 },
        { itemId: 'long-booking-approval', order: 4 },
      ],
    },
    {
      id: 'blank',
      title: 'Blank',
      order: 9,
      items: KIND_NAMES.map((kind, order) => ({ itemId: `blank-${kind}`, order })),
    },
  ],
};
