import type { Decimal } from '../../values/decimal';
import type { Effect } from './effect';

/** A booking's price or an invoice's total, if the run gave one. */
export function priceOf({ effect }: { readonly effect: Effect | undefined }): Decimal | undefined {
  if (effect?.kind === 'invoice') return effect.total;
  return (effect?.kind === 'rate' && effect.price) || undefined;
}
