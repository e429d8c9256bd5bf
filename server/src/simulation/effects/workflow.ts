import { dictAt, EMPTY } from '../../fixtures/dicts';
import { Dict } from '../../values/dict';
import { List } from '../../values/list';
import { toStr } from '../../values/print';
import type { Value } from '../../values/value';

export interface WorkflowEffect {
  readonly kind: 'workflow';
  /** As the script gave it, or `null`. */
  readonly skip: Value;
  /** The result's `list.items`, by the task that they are for. */
  readonly tasks: readonly TaskItems[];
  readonly assumed: readonly string[];
}

export interface TaskItems {
  /** `null` for the items that name no task. */
  readonly taskId: string | null;
  readonly items: Value[];
}

export function workflowEffect(value: Value): WorkflowEffect {
  const result = value instanceof Dict ? value : EMPTY;
  const items = dictAt(result, 'list').get('items');
  const tasks = new Map<string | null, TaskItems>();
  for (const item of items instanceof List ? items.toArray() : []) {
    const id = (item instanceof Dict ? item.get('for_task_id') : null) ?? null;
    const taskId = id === null ? null : toStr(id);
    const task = tasks.get(taskId) ?? { taskId, items: [] };
    task.items.push(item);
    tasks.set(taskId, task);
  }
  const skip = result.get('skip') ?? null;
  return {
    kind: 'workflow',
    skip,
    tasks: [...tasks.values()],
    assumed: [
      ...(skip === null
        ? []
        : ["`'skip': True` skips the later tasks, and any other `'skip'` names those to skip."]),
      ...(tasks.has(null) ? ["An item without `'for_task_id'` goes to every later task."] : []),
    ],
  };
}
