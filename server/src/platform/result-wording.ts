// Faults of a result that no shape can express. The checker and a run both report them.

export const NO_EXCEPTION_FAULT =
  'A rate script may not return an `Exception`. Return a rate here, and block the booking in a reservation script.';

export const NO_RATE_FAULT =
  "The result has neither `'rate'` nor `'rate_int'`, so it names no price. Add `'rate'`.";

export const BLOCKING_RESULT_FAULT =
  "A reservation script returns `True`, a dict or an `Exception`. We assume that this result blocks the booking with no reason shown: write `return Exception('...')`.";
