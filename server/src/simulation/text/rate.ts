import type { Colors } from 'picocolors/types';
import type { RateEffect } from '../effects/rate';
import { factLines, type Fact } from './layout';
import { measureText, moneyText, quantityText } from './quantities';

export function rateLines(effect: RateEffect, colors: Colors): string[] {
  return [verdictText(effect, colors), ...factLines(rateFacts(effect))];
}

export function rateFacts(effect: RateEffect): Fact[] {
  const { rate, rateUnit, rateBasis, description, taxPercent, price, factors, tax, total } = effect;
  const product =
    rate && [moneyText(rate), ...factors.map(({ quantity, of }) => measureText(quantity, of))].join(' × ');
  const taxAmount = tax && total ? ` = ${moneyText(tax)}, for a total of ${moneyText(total)}` : '';
  return [
    ['Rate', rate && `${moneyText(rate)} ${rateUnit}, ${rateBasis}`],
    ['Description', description],
    ['Price', price && `${product} = ${moneyText(price)}`],
    ['Tax', taxPercent && `${quantityText(taxPercent)}%${taxAmount}`],
  ];
}

function verdictText({ rate, rateUnit, price, taxPercent }: RateEffect, colors: Colors): string {
  if (price)
    return (
      colors.bold(colors.green(`Estimated price ${moneyText(price)}`)) + (taxPercent ? ' before tax' : '')
    );
  const reason = rate
    ? `sneq cannot tell how much of a rate ${rateUnit} a booking uses`
    : 'the result names no rate';
  return `${colors.bold(colors.yellow('No price estimate'))}: ${reason}.`;
}
