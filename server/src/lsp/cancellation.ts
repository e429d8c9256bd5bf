import type { CancellationToken, WorkDoneProgressServerReporter } from 'vscode-languageserver';
import { forPopUp } from '../text/phrases';
import type { Client } from './client';

/** Quicker work ends before anyone could read about it. */
const QUIET_MILLISECONDS = 1000;

export function abortedBy(request: CancellationToken): AbortController {
  const controller = new AbortController();
  if (request.isCancellationRequested) controller.abort();
  request.onCancellationRequested(() => controller.abort());
  return controller;
}

/** Does work that the client can cancel and, once it has taken a while, the user too. */
export async function cancellably<Result>(
  client: Client,
  title: string,
  request: CancellationToken,
  work: (signal: AbortSignal, onProgress: (share: number) => void) => Promise<Result>,
): Promise<Result> {
  const controller = abortedBy(request);
  const cancel = (): void => controller.abort();

  let progress: Promise<WorkDoneProgressServerReporter> | undefined;
  const timer = setTimeout(() => {
    // The library sends nothing to a client that did not offer progress.
    progress = client.connection.window.createWorkDoneProgress();
    client.inBackground(
      progress.then((reporter) => {
        reporter.token.onCancellationRequested(cancel);
        reporter.begin(forPopUp(title), undefined, undefined, true);
      }),
    );
  }, QUIET_MILLISECONDS);

  const onProgress = (share: number): void => {
    const percent = Math.floor(share * 100);
    if (progress) client.inBackground(progress.then((reporter) => reporter.report(percent, `${percent}%`)));
  };

  try {
    return await work(controller.signal, onProgress);
  } finally {
    clearTimeout(timer);
    if (progress) client.inBackground(progress.then((reporter) => reporter.done()));
  }
}
