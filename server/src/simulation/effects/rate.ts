import { dictAt, textAt } from '../../fixtures/dicts';
import { HOUR } from '../../fixtures/times';
import { unitsOf } from '../../platform/libraries/site';
import { Decimal, ONE, ZERO } from '../../values/decimal';
import type { Dict } from '../../values/dict';
import { asDecimal } from '../../values/value';
import { HUNDRED, inCents, percentOf, taxPercent } from './money';

export interface RateEffect {
  readonly kind: 'rate';
  readonly rate: Decimal | null;
  readonly rateUnit: string;
  readonly rateBasis: string;
  readonly description: string | null;
  readonly taxPercent: Decimal | null;
  /** An estimate, before tax. `null` without a rate, or for a unit that a booking does not measure. */
  readonly price: Decimal | null;
  /** What the rate is multiplied by to give the price. */
  readonly factors: readonly Factor[];
  readonly tax: Decimal | null;
  readonly total: Decimal | null;
  readonly assumed: readonly string[];
}

export interface Factor {
  readonly quantity: Decimal;
  /** In the singular: `hour`, `use`, `unit`. */
  readonly of: string;
}

const SECONDS_IN: Readonly<Record<string, Decimal>> = {
  'per hour': HOUR,
  'per day': Decimal.whole(24 * 3600),
  'per week': Decimal.whole(7 * 24 * 3600),
};
const ONCE = ['per use', 'each', 'per request', 'per session'];
const ESTIMATE = 'The price is rounded to cents and not prorated. QReserve may differ.';

export function rateEffect(result: Dict, variables: Dict): RateEffect {
  const rate = asDecimal(result.get('rate')) ?? asDecimal(result.get('rate_int'))?.dividedBy(HUNDRED) ?? null;
  const rateUnit = textAt(result, 'rate_unit') ?? '';
  const rateBasis = textAt(result, 'rate_basis') ?? '';
  const taxRate = asDecimal(result.get('tax_rate'));
  const percent = taxRate ? taxPercent(taxRate) : null;
  const estimated = rate && estimate(rate, rateUnit, rateBasis, dictAt(variables, 'reservation'));
  const price = estimated?.price ?? null;
  const tax = price && inCents(percent ? percentOf(percent, price) : ZERO);
  return {
    kind: 'rate',
    rate,
    rateUnit,
    rateBasis,
    description: textAt(result, 'rate_description') ?? null,
    taxPercent: percent,
    price,
    factors: estimated?.factors ?? [],
    tax,
    total: price && tax && price.plus(tax),
    assumed: price ? [ESTIMATE] : [],
  };
}

function estimate(
  rate: Decimal,
  unit: string,
  basis: string,
  booking: Dict,
): { price: Decimal; factors: Factor[] } | undefined {
  const seconds = SECONDS_IN[unit];
  if (!seconds && !ONCE.includes(unit)) return undefined;
  const used = seconds ? (asDecimal(booking.get('duration')) ?? ZERO) : ONE;
  const units = basis === 'per unit' ? unitsOf(booking) : undefined;
  return {
    // Dividing last keeps a half cent exact, where a third of an hour would not.
    price: inCents(
      rate
        .times(used)
        .times(units ?? ONE)
        .dividedBy(seconds ?? ONE),
    ),
    factors: [
      {
        quantity: used.dividedBy(seconds ?? ONE),
        of: unit === 'each' ? 'booking' : unit.replace('per ', ''),
      },
      ...(units ? [{ quantity: units, of: 'unit' }] : []),
    ],
  };
}
