import type { Finished } from '../interpreter/outcome';
import { faultsOf } from '../platform/conformance';
import { KINDS, type Kind } from '../platform/kinds';
import {
  BLOCKING_RESULT_FAULT,
  judgedFault,
  NO_EXCEPTION_FAULT,
  NO_RATE_FAULT,
} from '../platform/result-wording';
import type { Problem } from '../platform/world';
import { counted } from '../text/phrases';
import { Dict } from '../values/dict';

type Finding = Omit<Problem, 'code'>;

const MOST_FAULTS = 20;

/** Where a result breaks its kind's format: the rule `invalid-result`, for a value that is known. */
export function resultProblems(kind: Kind, outcome: Finished): Problem[] {
  return shortened(findings(kind, outcome)).map((finding) => ({ code: 'invalid-result', ...finding }));
}

function findings(kind: Kind, { kind: ending, value }: Finished): Finding[] {
  const raised = ending === 'exception';
  const shape = raised ? KINDS[kind].raises : KINDS[kind].returns;
  if (!shape) return [{ severity: 'error', message: NO_EXCEPTION_FAULT }];
  const faults = faultsOf(value, shape, raised ? 'The value of the `Exception`' : 'The result');
  if (raised || faults.length > 0) return faults.map((fault) => judgedFault(kind, raised, fault));
  if (kind === 'reservation' && value === false)
    return [{ severity: 'warning', message: BLOCKING_RESULT_FAULT }];
  const hasNoRate = kind === 'rate' && value instanceof Dict && !value.has('rate') && !value.has('rate_int');
  return hasNoRate ? [{ severity: 'warning', message: NO_RATE_FAULT }] : [];
}

/** One mistake in a loop can spoil every item of a long list. */
function shortened(all: Finding[]): Finding[] {
  const rest = all.slice(MOST_FAULTS);
  if (rest.length === 0) return all;
  const severity = rest.some((finding) => finding.severity === 'error') ? 'error' : 'warning';
  return [
    ...all.slice(0, MOST_FAULTS),
    { severity, message: `The result has ${counted(rest.length, 'more fault')}.` },
  ];
}
