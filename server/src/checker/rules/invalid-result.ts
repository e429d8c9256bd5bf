import { type Kind, KINDS } from '../../platform/kinds';
import {
  BLOCKING_RESULT_FAULT,
  judgedFault,
  NO_EXCEPTION_FAULT,
  NO_RATE_FAULT,
} from '../../platform/result-wording';
import { optionsOf } from '../../platform/shape';
import { code } from '../../text/phrases';
import type { Finding } from '../flow/findings';
import { resultFaults } from '../result-faults';
import type { Analysis, Report, Rule } from '../rule';
import type { TypeFault } from '../types/conformance';
import { keyOf } from '../types/from-shape';
import { constantOf } from '../types/type';

export const invalidResult: Rule = {
  code: 'invalid-result',
  level: 'error',
  summary: "A result that does not have its kind's format.",
  explanation:
    'Whatever the script can return, or put in an `Exception`, is held to the format of its kind: see ' +
    '`sneq explain rate` and so on. A missing key, a wrong type or a value that is not listed is an ' +
    'error. A key that QReserve is not known to read is a warning.',
  bad: `return {'rate': 30, 'rate_unit': 'per hr', 'rate_basis': 'per unit'}`,
  good: `return {'rate': 30, 'rate_unit': 'per hour', 'rate_basis': 'per unit'}`,
  check(analysis, report) {
    for (const result of analysis.inference.all('result')) checkResult(analysis, result, report);
  },
};

function isExceptionKey(kind: Kind, fault: TypeFault): boolean {
  const { raises } = KINDS[kind];
  if (!raises || fault.kind !== 'unknown-key' || fault.path.length !== 1) return false;
  return optionsOf(raises).some((shape) => shape.kind === 'dict' && shape.fields.has(String(fault.path[0])));
}

function checkResult(analysis: Analysis, result: Finding<'result'>, report: Report): void {
  const { kind } = analysis;
  const { at, raised, type, via } = result;
  if (raised && !KINDS[kind].raises) return report(at, NO_EXCEPTION_FAULT, { via });
  const faults = resultFaults(analysis, result);
  for (const fault of faults) {
    if (fault.kind === 'maybe-none') continue;
    const { severity, message } = judgedFault(kind, raised, fault);
    if (!raised && isExceptionKey(kind, fault))
      report(
        fault.at,
        `QReserve reads ${code(String(fault.path[0]))} only in an \`Exception\`. Write \`return Exception({...})\`.`,
        { severity },
      );
    else report(fault.at, message, { severity, suggestion: fault.suggestion });
  }
  if (raised || type.length === 0 || faults.length > 0) return;
  if (kind === 'reservation' && type.every((atom) => constantOf(atom) === false))
    report(at, BLOCKING_RESULT_FAULT, { severity: 'warning' });
  const hasNoRate = type.every(
    (atom) => atom.kind === 'dict' && !keyOf(atom, 'rate') && !keyOf(atom, 'rate_int'),
  );
  if (kind === 'rate' && hasNoRate) report(at, NO_RATE_FAULT, { severity: 'warning' });
}
