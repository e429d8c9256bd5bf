import type { Update } from '../../fixtures/update';
import type { Finished } from '../../interpreter/outcome';
import type { Lines } from '../../text/lines';
import { Dict } from '../../values/dict';
import { List } from '../../values/list';
import { SneqFunction, typeName, type Value } from '../../values/value';
import { effectValue, type Effect } from '../effects/effect';
import { hasFailed, type CaseResult } from '../simulate';
import { amended } from './difference';
import { exactKey, failuresOf } from './verdict';

/** The `expect` that makes a result pass, as near to the present one as it can be. Else why there is none. */
export function updateFor(result: CaseResult, lines: Lines): Update | string {
  const { case: subject, outcomes, effect } = result;
  const { expect } = subject;
  if (expect.size > 0 && failuresOf(result, lines).length === 0) return { case: subject, expect };
  const [first] = outcomes;
  if (hasFailed(result) || !('value' in first)) {
    return 'A crash or an invalid result is never recorded as expected.';
  }
  const actualEffect = effect && expect.has('effect') ? effectValue(effect) : undefined;
  const isEffectOnly = actualEffect !== undefined && expect.size === 1;
  const updated = Dict.of({
    ...(isEffectOnly ? {} : resultExpectation(expect, first)),
    effect: actualEffect ? amended(expect.get('effect'), actualEffect, 'some-keys') : jointVerdict(effect),
  });
  return holdsFunction(updated)
    ? 'The result holds a function, which a fixture cannot record.'
    : { case: subject, expect: updated };
}

/** With other scripts on the booking, the script's own result does not say what becomes of it. */
function jointVerdict(effect: Effect | undefined): Dict | undefined {
  if (effect?.kind !== 'reservation' || !effect.scripts) return undefined;
  return Dict.of({ canProceed: effect.canProceed, conflict: effect.conflict ?? undefined });
}

function resultExpectation(expect: Dict, outcome: Finished): Record<string, Value> {
  const { value } = outcome;
  const includes = expect.get('includes');
  if (includes !== undefined) {
    const kept = amended(includes, value, 'some-keys');
    if (kept === includes || typeName(includes) === typeName(value)) return { includes: kept };
  }
  const key = exactKey(outcome);
  return { [key]: amended(expect.get(key), value, 'exact') };
}

function holdsFunction(value: Value): boolean {
  if (value instanceof List) return value.toArray().some(holdsFunction);
  if (value instanceof Dict) return value.entries().some(([, item]) => holdsFunction(item));
  return value instanceof SneqFunction;
}
