import { CHILDREN, completeResource } from '../../fixtures/bookings';
import type { Case, Context } from '../../fixtures/case';
import { dictAt, dictsIn, textAt, withKeys, withoutKeys } from '../../fixtures/dicts';
import { sampleAt } from '../../fixtures/sample';
import { timesOf, withDerivedTime } from '../../fixtures/times';
import { partsOf, resourceIdOf, unitsOf } from '../../platform/libraries/site';
import type { DateTime } from '../../values/datetime';
import type { Decimal } from '../../values/decimal';
import { Dict } from '../../values/dict';
import { List } from '../../values/list';
import { asDecimal } from '../../values/value';

/** What an `Exception` sets on the booking. */
export interface Changes {
  readonly start?: DateTime;
  readonly end?: DateTime;
  readonly reservables?: readonly ChosenResource[];
  readonly note?: string;
  readonly purpose?: string;
}

export interface ChosenResource {
  readonly reservable_id: string;
  readonly units: Decimal;
  readonly rate_id?: Decimal;
}

/** What belongs to the rate of one resource, and so does not pass to another. */
const RATE_KEYS = [
  'rate',
  'rate_id',
  'rate_int',
  'rate_unit',
  'rate_basis',
  'rate_description',
  'price',
  'price_int',
];

/** `undefined` if it asks for none. */
export function changesIn(exception: Dict): Changes | undefined {
  const { start, end } = timesOf(dictAt(exception, 'times'));
  const chosen = dictsIn(exception.get('reservables')).map((each) => ({
    reservable_id: textAt(each, 'reservable_id') ?? '',
    units: unitsOf(each),
    rate_id: asDecimal(each.get('rate_id')),
  }));
  const changes = {
    start,
    end,
    reservables: chosen.length > 0 ? chosen : undefined,
    note: textAt(exception, 'note'),
    purpose: textAt(exception, 'purpose'),
  };
  return Object.values(changes).some((change) => change !== undefined) ? changes : undefined;
}

/** The context of the next round. What the script set is no longer the sample's, so `given` changes too. */
export function changedContext({ values, given }: Context, changes: Changes, subject: Case): Context {
  const whole = dictAt(values, 'reservation');
  const changed = (variables: Dict, complete: (resource: Dict) => Dict): Dict => {
    const booking = withFields(dictAt(variables, 'reservation'), changes);
    const parts = changes.reservables?.map((chosen) => {
      const resource = knownResource(chosen.reservable_id, booking, subject);
      const index = partsOf(whole).findIndex((part) => resourceIdOf(part) === chosen.reservable_id);
      return partFor(
        chosen,
        complete(resource ?? Dict.of({ reservable_id: chosen.reservable_id })),
        booking,
        index,
      );
    });
    return withKeys(variables, { reservation: parts ? withParts(booking, parts) : booking });
  };
  return {
    values: changed(values, (resource) => completeResource(resource, sampleAt(subject.now))),
    given: changed(given, (resource) => resource),
  };
}

/** As the booking describes it, or else the site. */
export function knownResource(id: string, booking: Dict, { site }: Case): Dict | undefined {
  const booked = partsOf(booking).map((part) => dictAt(part, 'reservable'));
  const hasId = (resource: Dict): boolean => resource.get('reservable_id') === id;
  return booked.find(hasId) ?? site().resources.find(hasId);
}

/** Setting one time leaves the other, and the children change with their parent (both assumed). */
function withFields(booking: Dict, changes: Changes): Dict {
  const { start, end, note, purpose } = changes;
  const children = dictsIn(booking.get(CHILDREN)).map((child) => withFields(child, changes));
  const own = withKeys(booking, { start, end, note, purpose, [CHILDREN]: children[0] && new List(children) });
  return start || end ? withDerivedTime(withoutKeys(own, 'duration')) : own;
}

/** A resource that was booked already, as the part at `index`, keeps what that part had. */
function partFor({ units, rate_id }: ChosenResource, reservable: Dict, booking: Dict, index: number): Dict {
  const earlier = partsOf(booking)[index];
  const base = earlier ?? withoutKeys(booking, CHILDREN, 'form_responses');
  const keepsRate = earlier && (!rate_id || asDecimal(earlier.get('rate_id'))?.compare(rate_id) === 0);
  return withKeys(keepsRate ? base : withoutKeys(base, ...RATE_KEYS), { reservable, units, rate_id });
}

function withParts(booking: Dict, parts: readonly Dict[]): Dict {
  const id = textAt(booking, 'reservation_id');
  const [first, second] = parts;
  if (first && !second) return withKeys(first, { reservation_id: id });
  const children = parts.map((part, index) => withKeys(part, { reservation_id: id && `${id}-${index + 1}` }));
  return withKeys(withoutKeys(booking, 'form_responses'), {
    reservable: first?.get('reservable'),
    [CHILDREN]: new List(children),
  });
}
