import { parentPort } from 'node:worker_threads';
import { type CaseValues, lastValuesOf, LastValuesRecording } from '../simulation/last-values';
import { jsonReport } from '../simulation/report-json';
import { PLAIN } from '../simulation/text/layout';
import { textReport } from '../simulation/text/report';
import { Unusable } from '../text/unusable';
import { editorFindings, coveringFixture, formKeeping } from '../workspace/explore-jobs';
import { type Files, type UnsavedTexts, withUnsaved } from '../workspace/files';
import type { ScriptRequest } from '../workspace/load';
import { previewScript } from '../workspace/preview';
import type { ReportOutput } from '../workspace/report-job';
import type { ReportRequest } from '../workspace/reports';
import { runScript } from '../workspace/run';
import { DISK } from './disk';
import { exploreFile } from './explore-file';
import { loadBuiltParser } from './parser';
import { reportFromDisk } from './disk-report';
import { discoverTests } from './test-view/discover';
import { expectationEdits } from './test-view/expectations';
import type { ScriptCoverage, TestRunRequest, Verdict } from './test-view/messages';
import { runTests } from './test-view/run';

/** Each takes the files and one request, and gives plain data. A worker serves many jobs, one after another. */
const JOBS = {
  run: runOutput,
  preview: previewScript,
  formKeeping,
  exploreFile,
  explore: editorFindings,
  newFixture: coveringFixture,
  report: (files: Files, request: ReportRequest): Promise<ReportOutput> =>
    reportFromDisk(files, request, (progress) => parentPort?.postMessage({ progress } satisfies WorkerReply)),
  discoverTests,
  expectationEdits,
  runTests: (files: Files, request: TestRunRequest): ScriptCoverage[] =>
    runTests(files, request, (verdict) => parentPort?.postMessage({ verdict } satisfies WorkerReply)),
};

export type Jobs = typeof JOBS;
export type Job = keyof Jobs;
export type JobOutput<Name extends Job> = Awaited<ReturnType<Jobs[Name]>>;

export interface WorkerOrder {
  readonly job: Job;
  readonly request: unknown;
  readonly unsaved: UnsavedTexts;
}

export type WorkerReply<Name extends Job = Job> =
  | { readonly output: JobOutput<Name> }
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
  parentPort?.on('message', (order: WorkerOrder) => {
    // A rejection is a bug, and ends the worker with its error.
    void replyTo(order).then((reply) => parentPort?.postMessage(reply));
  });
}

async function replyTo(order: WorkerOrder): Promise<WorkerReply> {
  const files = withUnsaved(DISK, order.unsaved);
  try {
    // `inWorker` has matched the request to its job.
    return { output: await JOBS[order.job](files, order.request as never) };
  } catch (error) {
    if (error instanceof Unusable) return { unusable: error.message };
    throw error;
  }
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
