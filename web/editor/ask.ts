import { WorkerClient } from '../worker-client';

const worker = new WorkerClient();
let last: Promise<unknown> = Promise.resolve();

/** For short jobs, which wait their turn: a restart of the worker would take longer. */
export const ask: WorkerClient['call'] = (name, input) => {
  const reply = last.then(() => worker.call(name, input));
  last = Promise.allSettled([reply]);
  return reply;
};
