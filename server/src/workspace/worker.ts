import { parentPort } from 'node:worker_threads';
import { type CaseValues, lastValuesOf, LastValuesRecording } from '../simulation/last-values';
import { jsonReport } from '../simulation/report-json';
import { PLAIN } from '../simulation/text/layout';
import { textReport } from '../simulation/text/report';
import { loadParser } from '../syntax/parse';
import { orUnusable, Unusable } from '../text/unusable';
import { previewScript } from './preview';
import { runScript, type RunRequest } from './run';
import { discoverTests } from './test-view/discover';
import { expectationEdits } from './test-view/expectations';
import type { ScriptCoverage, TestRunRequest, Verdict } from './test-view/messages';
import { runTests } from './test-view/run';
import { unsavedTexts } from './unsaved';

/** Each takes one request and gives plain data. A worker serves many jobs, one after another. */
const JOBS = {
  run: runOutput,
  preview: previewScript,
  discoverTests,
  expectationEdits,
  runTests: (request: TestRunRequest): ScriptCoverage[] =>
    runTests(request, (verdict) => parentPort?.postMessage({ verdict } satisfies WorkerReply)),
};

export type Jobs = typeof JOBS;
export type Job = keyof Jobs;

export interface WorkerOrder {
  readonly job: Job;
  readonly request: unknown;
  readonly unsavedTexts: typeof unsavedTexts;
}

export type WorkerReply<Name extends Job = Job> =
  | { readonly output: ReturnType<Jobs[Name]> }
  | { readonly unusable: string }
  /** Any number of these come before a job's end. */
  | { readonly verdict: Verdict };

/** What `sneq run` prints, and the values that were set on the way. */
interface RunOutput {
  /** As text, because parsing it would round its numbers. */
  readonly json: string;
  /** Without colour. */
  readonly text: string;
  readonly values: readonly CaseValues[];
}

/** The worker's side of `inWorker`. */
export async function serveJobs(): Promise<void> {
  await loadParser(__dirname);
  parentPort?.on('message', (order: WorkerOrder) => parentPort?.postMessage(replyTo(order)));
}

function replyTo(order: WorkerOrder): WorkerReply {
  unsavedTexts.clear();
  for (const [path, text] of order.unsavedTexts) unsavedTexts.set(path, text);
  // `inWorker` has matched the request to its job.
  const output = orUnusable(() => JOBS[order.job](order.request as never));
  return output instanceof Unusable ? { unusable: output.message } : { output };
}

function runOutput(request: RunRequest): RunOutput {
  const run = runScript(request, () => new LastValuesRecording());
  // With a recording, the reports would hold a trace.
  const results = run.results.map((result) => ({ ...result, recording: undefined }));
  return {
    json: jsonReport(run.checked, results),
    text: textReport({ ...run, results }, PLAIN),
    values: lastValuesOf(run.checked, run.results),
  };
}
