import { Unusable } from '../server/src/text/unusable';
import type { Jobs, Reply } from './worker/main';

type Input<Name extends keyof Jobs> = Parameters<Jobs[Name]>[0];
type Output<Name extends keyof Jobs> = Awaited<ReturnType<Jobs[Name]>>;

interface Call {
  readonly request: { readonly name: keyof Jobs; readonly input: unknown };
  readonly resolve: (output: unknown) => void;
  readonly reject: (error: Error) => void;
  readonly onProgress?: (share: number) => void;
}

const WORKER_URL = URL.createObjectURL(new Blob([WORKER_SOURCE], { type: 'text/javascript' }));

/** A worker of its own, which starts at the first call and does one job at a time. */
export class WorkerClient {
  private worker: Worker | undefined;
  private isReady = false;
  private pending: Call | undefined;

  /** Stops the job under way. Gives `undefined` if it is itself stopped. `failureText` words a rejection. */
  call<Name extends keyof Jobs>(
    name: Name,
    input: Input<Name>,
    onProgress?: Call['onProgress'],
  ): Promise<Output<Name> | undefined> {
    this.cancel();
    this.worker ??= this.start();
    return new Promise((resolve, reject) => {
      this.pending = { request: { name, input }, resolve: resolve as Call['resolve'], reject, onProgress };
      this.send();
    });
  }

  cancel(): void {
    if (!this.pending) return;
    // One that is still starting has not been given the job.
    if (this.isReady) this.stop();
    this.take()?.resolve(undefined);
  }

  private start(): Worker {
    const worker = new Worker(WORKER_URL);
    worker.onmessage = ({ data }: MessageEvent<Reply>) => this.receive(data);
    worker.onerror = ({ message }) => {
      this.stop();
      this.take()?.reject(new Error(message || 'This browser did not start the worker.'));
    };
    return worker;
  }

  private receive(reply: Reply): void {
    if (reply === 'ready') {
      this.isReady = true;
      this.send();
    } else if ('progress' in reply) this.pending?.onProgress?.(reply.progress);
    else if ('failure' in reply) this.take()?.reject(new Unusable(reply.failure));
    else this.take()?.resolve(reply.output);
  }

  private send(): void {
    if (this.isReady && this.pending) this.worker?.postMessage(this.pending.request);
  }

  private take(): Call | undefined {
    const { pending } = this;
    this.pending = undefined;
    return pending;
  }

  private stop(): void {
    if (this.worker) this.worker.onmessage = this.worker.onerror = null;
    this.worker?.terminate();
    this.worker = undefined;
    this.isReady = false;
  }
}
