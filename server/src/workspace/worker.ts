import { parentPort, workerData } from 'node:worker_threads';
import pico from 'picocolors';
import { lastValuesOf, LastValuesRecording } from '../simulation/last-values';
import { jsonReport } from '../simulation/report-json';
import { textReport } from '../simulation/report-text';
import { loadParser } from '../syntax/parse';
import { Unusable } from '../text/unusable';
import { runScript, type RunRequest } from './run';
import type { WorkerReply } from './run-in-worker';
import { unsavedTexts } from './unsaved';

/** The worker's side of `runInWorker`. */
export async function serveRun(): Promise<void> {
  await loadParser(__dirname);
  const given = workerData as { request: RunRequest; unsavedTexts: typeof unsavedTexts };
  for (const [path, text] of given.unsavedTexts) unsavedTexts.set(path, text);
  parentPort?.postMessage(replyTo(given.request));
}

function replyTo(request: RunRequest): WorkerReply {
  try {
    const run = runScript(request, () => new LastValuesRecording());
    // With a recording, the reports would hold a trace.
    const results = run.results.map((result) => ({ ...result, recording: undefined }));
    return {
      json: jsonReport(run.checked, results),
      text: textReport({ ...run, results }, pico.createColors(false)),
      values: lastValuesOf(run.checked, run.results),
    };
  } catch (error) {
    if (error instanceof Unusable) return { unusable: error.message };
    throw error;
  }
}
