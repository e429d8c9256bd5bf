import { dictsIn } from '../../fixtures/dicts';
import type { Dict } from '../../values/dict';

export interface ApproverEffect {
  readonly kind: 'approver';
  readonly approvers: readonly Dict[];
  /** Whether one approval is enough. `null` if the script does not say. */
  readonly anyapprovers: boolean | null;
  readonly assumed: readonly string[];
}

export function approverEffect(result: Dict): ApproverEffect {
  const approvers = dictsIn(result.get('approvers'));
  const any = result.get('anyapprovers');
  return {
    kind: 'approver',
    approvers,
    anyapprovers: typeof any === 'boolean' ? any : null,
    assumed:
      any === undefined && approvers.length > 1
        ? ["Without `'anyapprovers'`, the booking's own setting says whether one approval is enough."]
        : [],
  };
}
