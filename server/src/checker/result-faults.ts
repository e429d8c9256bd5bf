import { KINDS } from '../platform/kinds';
import type { Finding } from './flow/findings';
import type { Analysis } from './rule';
import { type TypeFault, typeFaults } from './types/conformance';

/** Where something that the script returns or raises breaks its kind's format. */
export function resultFaults({ kind }: Analysis, { raised, type, at }: Finding<'result'>): TypeFault[] {
  const shape = raised ? KINDS[kind].raises : KINDS[kind].returns;
  const subject = raised ? 'The value of the `Exception`' : 'The result';
  return shape ? typeFaults(type, shape, { subject, path: [], at }) : [];
}
