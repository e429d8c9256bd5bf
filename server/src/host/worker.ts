import { parentPort } from 'node:worker_threads';
import { type CaseValues, lastValuesOf, LastValuesRecording } from '../simulation/last-values';
import { jsonReport } from '../simulation/report-json';
import { PLAIN } from '../simulation/text/layout';
import { textReport } from '../simulation/text/report';
import { orUnusable, Unusable } from '../text/unusable';
import { type Files, type UnsavedTexts, withUnsaved } from '../workspace/files';
import type { ScriptRequest } from '../workspace/load';
import { previewScript } from '../workspace/preview';
import { runScript } from '../workspace/run';
import { DISK } from './disk';
import { exploreFile } from './explore-file';
import { editorFindings, coveringFixture } from './explore-jobs';
import { loadBuiltParser } from './parser';
import { reportJob, type ReportOutput, type ReportRequest } from './report-job';
import { discoverTests } from './test-view/discover';
import { expectationEdits } from './test-view/expectations';
import type { ScriptCoverage, TestRunRequest, Verdict } from './test-view/messages';
import { runTests } from './test-view/run';

/** Each takes the files and one request, and gives plain data. A worker serves many jobs, one after another. */
const JOBS = {
  run: runOutput,
  preview: previewScript,
  exploreFile,
  explore: editorFindings,
  newFixture: coveringFixture,
  report: (files: Files, request: ReportRequest): ReportOutput =>
    reportJob(files, request, (progress) => parentPort?.postMessage({ progress } satisfies WorkerReply)),
  discoverTests,
  expectationEdits,
  runTests: (files: Files, request: TestRunRequest): ScriptCoverage[] =>
    runTests(files, request, (verdict) => parentPort?.postMessage({ verdict } satisfies WorkerReply)),
};

export type Jobs = typeof JOBS;
export type Job = keyof Jobs;

export interface WorkerOrder {
  readonly job: Job;
  readonly request: unknown;
  readonly unsaved: UnsavedTexts;
}

export type WorkerReply<Name extends Job = Job> =
  | { readonly output: ReturnType<Jobs[Name]> }
  | { readonly unusable: string }
  /** Any number of these come before a job's end. */
  | { readonly verdict: Verdict }
  | { readonly progress: number };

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
  await loadBuiltParser();
  parentPort?.on('message', (order: WorkerOrder) => parentPort?.postMessage(replyTo(order)));
}

function replyTo(order: WorkerOrder): WorkerReply {
  const files = withUnsaved(DISK, order.unsaved);
  // `inWorker` has matched the request to its job.
  const output = orUnusable(() => JOBS[order.job](files, order.request as never));
  return output instanceof Unusable ? { unusable: output.message } : { output };
}

function runOutput(files: Files, request: ScriptRequest): RunOutput {
  const run = runScript(files, request, () => new LastValuesRecording());
  // With a recording, the reports would hold a trace.
  const results = run.results.map((result) => ({ ...result, recording: undefined }));
  return {
    json: jsonReport(run.checked, results),
    text: textReport({ ...run, results }, PLAIN),
    values: lastValuesOf(run.checked, run.results),
  };
}
