import { Worker } from 'node:worker_threads';
import { LIMITS } from '../text/limits';
import { Unusable } from '../text/unusable';
import type { UnsavedTexts } from '../workspace/files';
import type { Verdict } from './test-view/messages';
import type { Job, JobOutput, Jobs, WorkerOrder, WorkerReply } from './worker';

/** Starting a worker takes far longer than most runs, so one waits for the next job. Exploring has its own, so that a run never waits for a new one. */
const idle = new Map<Lane, Worker>();
type Lane = 'asked' | 'background';

interface JobOptions {
  readonly bundle?: string;
  readonly onVerdict?: (verdict: Verdict) => void;
  readonly onProgress?: (share: number) => void;
}

/**
 * Does a job off the main thread. Rejects with `Unusable` if a fixture or sneq.json cannot be used, and with
 * the signal's reason once it is aborted. `bundle` is the sneq command, which in a worker serves jobs.
 */
export function inWorker<Name extends Job>(
  unsaved: UnsavedTexts,
  job: Name,
  request: Parameters<Jobs[Name]>[1],
  signal: AbortSignal,
  { bundle = __filename, onVerdict, onProgress }: JobOptions = {},
): Promise<JobOutput<Name>> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const lane = job === 'explore' ? 'background' : 'asked';
    const worker = idle.get(lane) ?? new Worker(bundle);
    idle.delete(lane);
    const cancel = (): void => void worker.terminate();
    const onReply = (reply: WorkerReply<Name>): void => {
      if (signal.aborted) return;
      if ('verdict' in reply) return onVerdict?.(reply.verdict);
      if ('progress' in reply) return onProgress?.(reply.progress);
      signal.removeEventListener('abort', cancel);
      worker.off('message', onReply).off('error', onError).off('exit', onExit);
      retire(worker, lane);
      if ('unusable' in reply) reject(new Unusable(reply.unusable));
      else resolve(reply.output);
    };
    const onError = (error: NodeJS.ErrnoException): void => {
      const outOfMemory = `The run was stopped at the memory limit (${LIMITS.runBytes.label}).`;
      reject(error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? new Unusable(outOfMemory) : error);
    };
    const onExit = (): void => {
      signal.removeEventListener('abort', cancel);
      reject(signal.aborted ? (signal.reason as Error) : new Error('The run ended without a result.'));
    };
    signal.addEventListener('abort', cancel);
    worker.on('message', onReply).on('error', onError).on('exit', onExit).ref();
    worker.postMessage({ job, request, unsaved } satisfies WorkerOrder);
  });
}

function retire(worker: Worker, lane: Lane): void {
  worker.unref();
  if (idle.has(lane)) void worker.terminate();
  else idle.set(lane, worker);
}
