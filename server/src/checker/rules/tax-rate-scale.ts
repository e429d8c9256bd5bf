import { TAX_RATE_PER_PERCENT } from '../../platform/shapes/rate';
import { Decimal, ONE } from '../../values/decimal';
import { asDecimal } from '../../values/value';
import type { Rule } from '../rule';
import { constantOf, type Key, type Type, writtenAt } from '../types/type';

const HUNDRED = Decimal.whole(100);
/** A quarter of a percent. */
const LEAST_LIKELY = Decimal.whole(2500);

export const taxRateScale: Rule = {
  code: 'tax-rate-scale',
  level: 'warning',
  summary: 'A tax rate written as a plain percentage.',
  explanation:
    'QReserve counts tax in ten-thousandths of a percent: 13% is 130000. Written as 13, it charges ' +
    '0.0013%.',
  bad: `return {'rate': 30, 'tax_rate': 13, 'rate_unit': 'per hour', 'rate_basis': 'per unit'}`,
  good: `return {'rate': 30, 'tax_rate': 130000, 'rate_unit': 'per hour', 'rate_basis': 'per unit'}`,
  check({ inference, kind }, report) {
    for (const { type } of kind === 'rate' || kind === 'invoice' ? inference.all('result') : []) {
      const holders =
        kind === 'rate'
          ? type
          : keysNamed(type, 'invoice_items')
              .flatMap((key) => key.type)
              .flatMap((atom) => (atom.kind === 'list' ? atom.item : []));
      for (const { type: rates, entry } of keysNamed(holders, 'tax_rate')) {
        for (const atom of rates) {
          const [rate, at] = [asDecimal(constantOf(atom)), writtenAt(atom) ?? entry?.value];
          if (!rate || !at || rate.isZero || rate.isNegative || rate.compare(LEAST_LIKELY) >= 0) continue;
          const percent = percentMeant(rate).normalized();
          const suggestion = percent.times(TAX_RATE_PER_PERCENT).truncated().toString();
          const charged = rate.dividedBy(TAX_RATE_PER_PERCENT).toPlainString();
          report(
            at,
            `A \`tax_rate\` of ${rate.toPlainString()} means ${charged}%. For ${percent.toPlainString()}%, write \`${suggestion}\`.`,
            { suggestion },
          );
        }
      }
    }
  },
};

/** 13% may have been written as 0.13, as 13 or, like a `discount_rate`, as 1300. */
function percentMeant(rate: Decimal): Decimal {
  if (rate.compare(ONE) < 0) return rate.times(HUNDRED);
  return rate.compare(HUNDRED) > 0 ? rate.dividedBy(HUNDRED) : rate;
}

function keysNamed(type: Type, name: string): Key[] {
  return type.flatMap((atom) => (atom.kind === 'dict' ? (atom.keys.get(name) ?? []) : []));
}
