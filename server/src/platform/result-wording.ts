// What the checker and a run both say about a result, beyond what its shape can express.
import type { Path } from './conformance';
import type { Kind } from './kinds';
import type { Problem } from './world';

export const NO_EXCEPTION_FAULT =
  'A rate script may not return an `Exception`. Return a rate here, and block the booking in a reservation script.';

export const NO_RATE_FAULT =
  "The result has neither `'rate'` nor `'rate_int'`, so it names no price. Add `'rate'`.";

export const BLOCKING_RESULT_FAULT =
  "A reservation script returns `True`, a dict or an `Exception`. We assume that this result blocks the booking with no reason shown: write `return Exception('...')`.";

/** How grave it is that a result, or the value of an `Exception`, does not fit its shape. */
export function judgedFault(
  kind: Kind,
  raised: boolean,
  fault: { readonly kind: string; readonly path: Path; readonly message: string },
): Omit<Problem, 'code'> {
  const onlyBlocks = kind === 'reservation' && fault.path.length === 0 && fault.kind === 'wrong-type';
  return {
    severity: onlyBlocks || fault.kind === 'unknown-key' ? 'warning' : 'error',
    message: onlyBlocks && !raised ? BLOCKING_RESULT_FAULT : fault.message,
  };
}
