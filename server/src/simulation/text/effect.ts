import type { Colors } from 'picocolors/types';
import { counted } from '../../text/phrases';
import type { Dict } from '../../values/dict';
import { show } from '../../values/print';
import type { ApproverEffect } from '../effects/approver';
import type { Effect } from '../effects/effect';
import type { WorkflowEffect } from '../effects/workflow';
import { invoiceLines } from './invoice';
import { factLines, WIDTH, type Fact } from './layout';
import { rateLines } from './rate';
import { reservationLines } from './reservation';

/** A verdict, and then the details. */
export function effectLines(effect: Effect, colors: Colors): string[] {
  switch (effect.kind) {
    case 'reservation':
      return reservationLines(effect, colors);
    case 'rate':
      return rateLines(effect, colors);
    case 'invoice':
      return invoiceLines(effect, colors);
    case 'approver':
      return [
        colors.bold(approvalText(effect)),
        ...effect.approvers.map((each) => `- ${approverText(each)}`),
      ];
    case 'workflow':
      return workflowLines(effect, colors);
    case 'form':
      return [
        colors.bold(effect.shown ? colors.green('The field is shown') : colors.yellow('The field is hidden')),
      ];
  }
}

function approvalText({ approvers: { length }, anyapprovers }: ApproverEffect): string {
  if (length === 0) return 'Nobody is asked to approve';
  if (length === 1 || anyapprovers === null) return `Goes to ${counted(length, 'approver')}`;
  return `Needs ${anyapprovers ? 'any one' : 'all'} of ${length} approvers`;
}

export function approverText(approver: Dict): string {
  const named = (noun: string, key: string): string[] => {
    const id = approver.get(key);
    return id === undefined ? [] : [`${noun} ${show(id, WIDTH)}`];
  };
  const who = [...named('user', 'approver_user_id'), ...named('user group', 'approver_site_user_group_id')];
  const flags = ['automatic', 'silent'].filter((key) => approver.get(key) === true);
  return [...who, ...flags].join(', ') || show(approver, WIDTH);
}

function workflowLines(effect: WorkflowEffect, colors: Colors): string[] {
  const { skip } = effect;
  const named = skip === true ? 'The later tasks are skipped' : `Skips ${show(skip, WIDTH)}`;
  const verdict = skip === null || skip === false ? 'No task is skipped' : named;
  return [colors.bold(verdict), ...factLines(taskFacts(effect))];
}

export function taskFacts({ tasks }: WorkflowEffect): Fact[] {
  return tasks.map(({ taskId, items }): Fact => [
    taskId === null ? 'Every later task gets' : `Task ${show(taskId, 40)} gets`,
    items.map((item) => show(item, WIDTH)).join('\n'),
  ]);
}
