import { Worker } from 'node:worker_threads';
import type { CaseValues } from '../simulation/last-values';
import { LIMITS } from '../text/limits';
import { Unusable } from '../text/unusable';
import type { RunRequest } from './run';
import { unsavedTexts } from './unsaved';

/** What `sneq run` prints, and the values that were set on the way. */
export interface RunOutput {
  /** As text, because parsing it would round its numbers. */
  readonly json: string;
  /** Without colour. */
  readonly text: string;
  readonly values: readonly CaseValues[];
}

export type WorkerReply = RunOutput | { readonly unusable: string };

/**
 * Runs a script off the main thread. Rejects with `Unusable` if a fixture or sneq.json cannot be used, and with
 * the signal's reason once it is aborted. `bundle` is the sneq command, which in a worker serves one run.
 */
export function runInWorker(
  request: RunRequest,
  signal: AbortSignal,
  bundle = __filename,
): Promise<RunOutput> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const worker = new Worker(bundle, { workerData: { request, unsavedTexts } });
    const cancel = (): void => void worker.terminate();
    signal.addEventListener('abort', cancel);
    worker.on('message', (reply: WorkerReply) => {
      if ('unusable' in reply) reject(new Unusable(reply.unusable));
      else resolve(reply);
    });
    worker.on('error', (error: NodeJS.ErrnoException) => {
      const outOfMemory = `The run was stopped at the memory limit (${LIMITS.runBytes.label}).`;
      reject(error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? new Unusable(outOfMemory) : error);
    });
    worker.on('exit', () => {
      signal.removeEventListener('abort', cancel);
      reject(signal.aborted ? (signal.reason as Error) : new Error('The run ended without a result.'));
    });
  });
}
