import { Decimal, ONE, ZERO } from '../../values/decimal';
import { Dict } from '../../values/dict';
import { List } from '../../values/list';
import { asDecimal } from '../../values/value';
import type { LibraryFunction } from '../library';
import { atLeast, either, type Field, listOf, mapOf, optional, STR, wholeDec } from '../shape';
import { RESERVATION } from '../shapes/reservation';
import { given, givenTexts, parameters } from './arguments';
import { COMMON_FILTERS, filteredBookings, MAINTENANCE_FILTERS, USAGE_FILTERS } from './booking-filters';
import { resourceIdOf, unitsOf, WINDOW_ASSUMED, onlyKeys } from './site';

const ALREADY_COUNTED =
  "The booking being made is already among them. Here the others come from the fixture's `site`.";
const ALL_FILTERS = { ...COMMON_FILTERS, ...MAINTENANCE_FILTERS, ...USAGE_FILTERS };
const TOTAL = atLeast(0);

const count: LibraryFunction = {
  name: 'api.reservations.count',
  doc: `How many bookings pass the filters. ${ALREADY_COUNTED}`,
  parameters: parameters({ ...COMMON_FILTERS, ...MAINTENANCE_FILTERS }),
  returns: wholeDec(0),
  complete: true,
  assumed: WINDOW_ASSUMED,
  run: (args, world) => Decimal.whole(filteredBookings(count, args, world).length),
};

/** A function that adds up `amountOf` for each resource, and divides each total by `divisor`. */
function consumed(
  measure: string,
  what: string,
  filters: Readonly<Record<string, Field>>,
  amountOf: (booking: Dict) => Decimal,
  divisor: Decimal,
): LibraryFunction {
  const declaration: LibraryFunction = {
    name: `api.reservations.${measure}_consumed`,
    doc: `Adds up ${what} of the bookings that pass the filters: a number with \`reservable_id\`, and without it a dict of resource id to number. ${ALREADY_COUNTED}`,
    parameters: parameters(filters),
    returns: either(TOTAL, mapOf(TOTAL)),
    returnsGiven: (names) => (names.has('reservable_id') ? TOTAL : mapOf(TOTAL)),
    complete: true,
    assumed: `${WINDOW_ASSUMED} It then counts in full.`,
    run(args, world) {
      const sums = new Map<string, Decimal>();
      for (const booking of filteredBookings(declaration, args, world)) {
        const id = resourceIdOf(booking);
        sums.set(id, (sums.get(id) ?? ZERO).plus(amountOf(booking)));
      }
      // Dividing last keeps three 20-minute bookings at exactly one hour.
      const totals = Dict.from([...sums].map(([id, sum]) => [id, sum.dividedBy(divisor)]));
      const id = given(args, 'reservable_id', 'str');
      return id === undefined ? totals : (totals.get(id) ?? ZERO);
    },
  };
  return declaration;
}

function unitSeconds(booking: Dict): Decimal {
  return (asDecimal(booking.get('duration')) ?? ZERO).times(unitsOf(booking));
}

const fetch: LibraryFunction = {
  name: 'api.reservations.fetch',
  doc: `The bookings that pass the filters. Keep the filters tight: QReserve warns that this call is very costly. ${ALREADY_COUNTED}`,
  parameters: parameters({
    ...ALL_FILTERS,
    attribs: optional(listOf(STR), 'The keys to keep in each booking.'),
  }),
  returns: listOf(RESERVATION),
  complete: false,
  assumed: `${WINDOW_ASSUMED} The order of the list is not documented.`,
  run(args, world) {
    const bookings = filteredBookings(fetch, args, world);
    const keys = givenTexts(args, 'attribs');
    return new List(keys ? bookings.map((booking) => onlyKeys(booking, keys)) : bookings);
  },
};

export const RESERVATION_FUNCTIONS = [
  count,
  consumed('units', 'the units', ALL_FILTERS, unitsOf, ONE),
  consumed('hours', 'hours times units', ALL_FILTERS, unitSeconds, Decimal.whole(3600)),
  consumed('days', 'days times units', COMMON_FILTERS, unitSeconds, Decimal.whole(86_400)),
  fetch,
];
