// Does the work behind each of an editor's reports.
import type { Case } from '../fixtures/case';
import { baseCase } from '../replay/base';
import { compareReplays } from '../replay/compare';
import type { Export, ExportOptions } from '../replay/export';
import { readExport } from '../replay/read-export';
import { type Replay, replay } from '../replay/replay';
import type { Grouping } from '../replay/report';
import { compare } from '../search/compare';
import type { Example } from '../search/exploration';
import { type Source, Unusable } from '../text/unusable';
import { comparisonHtml, uncomparedHtml } from '../views/comparison';
import type { Html } from '../views/html';
import { replayHtml } from '../views/replay';
import { replayComparisonHtml } from '../views/replay-comparison';
import type { Opened } from '../views/report-parts';
import { isSameText, loadPair } from './compare';
import { startsOf } from './explore';
import type { Files } from './files';
import type { LoadedScript, ScriptRequest } from './load';

export type Bookings = Omit<ExportOptions, 'zone'> & { readonly path: string };

export interface ReportRequest {
  readonly script: ScriptRequest;
  /** The version to compare with, as `ReportHost.scriptAt` takes it. */
  readonly against?: string;
  readonly bookings?: Bookings;
  readonly by?: Grouping;
  /** A row's line, or a difference's place from 1. */
  readonly opened?: number;
  readonly clock: number;
  /** The same for requests that differ only in `opened`, until the script or a fixture changes. */
  readonly edition: string;
}

/** What differs between an editor and the web page. Its functions throw `Unusable`. */
export interface ReportHost {
  /** Told the share that is done, from 0 to 1. */
  readonly progress: (share: number) => void;
  readonly readBookings: (path: string) => Uint8Array | Promise<Uint8Array>;
  /** `undefined` if that version does not have the script. */
  readonly scriptAt: (version: string, path: string) => Source | undefined;
  readonly canDebug: boolean;
  /** Whether a row of an export may become a case. */
  readonly keepsRows: boolean;
}

interface Work {
  readonly files: Files;
  readonly script: LoadedScript;
  readonly path: string;
  readonly request: ReportRequest;
  readonly host: ReportHost;
}

interface Drawable {
  readonly draw: (opened: Opened | undefined) => Html;
  /** The booking of a row or a difference, by its `Opened.key`. */
  readonly exampleAt?: (key: number) => Example | undefined;
}

/** Opening a row would otherwise replay the whole file again. */
let latest: { readonly edition: string; readonly report: Drawable } | undefined;

export function forgetReport(): void {
  latest = undefined;
}

/** Throws `Unusable`. */
export async function reportOf(work: Work): Promise<Drawable> {
  const { edition } = work.request;
  if (latest?.edition !== edition) forgetReport();
  latest ??= { edition, report: await freshReport(work) };
  return latest.report;
}

function freshReport(work: Work): Promise<Drawable> {
  const { against, bookings } = work.request;
  if (against !== undefined) return compared(work, against);
  if (!bookings) throw new Unusable('A report needs `bookings`, `against` or both.');
  return replayed(work, bookings);
}

async function replayed({ files, script, path, request, host }: Work, bookings: Bookings): Promise<Drawable> {
  const base = baseCase(script);
  const done = replay(script.checked, base, await exportOf(files, host, bookings, base), {
    by: request.by,
    progress: (count, total) => host.progress(count / total),
  });
  const names = { script: files.paths.basename(path), bookings: files.paths.basename(bookings.path) };
  return {
    draw: (opened) => replayHtml(names, done.report, opened),
    exampleAt: (line) => rowExample(done, base, line),
  };
}

async function compared({ files, script, path, request, host }: Work, revision: string): Promise<Drawable> {
  const { bookings, by, clock } = request;
  const versions = {
    old: revision === 'HEAD' ? 'the last commit' : revision,
    new: files.paths.basename(path),
    bookings: bookings && files.paths.basename(bookings.path),
  };
  const uncompared = (title: string, detail: string): Drawable => ({
    draw: () => uncomparedHtml(versions, title, detail),
  });
  const old = host.scriptAt(revision, path);
  if (!old)
    return uncompared(
      'A new script',
      `It is not in ${versions.old}, so there is nothing to compare it with.`,
    );
  if (isSameText(old.text, script.checked.script.text))
    return uncompared('Not changed', `Its text is the same as in ${versions.old}.`);
  // The editor's kind is that of the new text alone, and would hide a change of kind.
  const pair = loadPair(files, old, { ...request.script, kind: undefined, clock });

  if (!bookings) {
    const starts = startsOf(pair.new);
    const found = compare(pair.old.checked, pair.new.checked, starts);
    const doubts = starts.flatMap(({ cases }) => cases).flatMap(({ fileProblems }) => fileProblems);
    const obstacles = [...new Set([...found.obstacles, ...doubts.map(({ message }) => message)])];
    const comparison = { ...found, obstacles };
    return {
      draw: (opened) => comparisonHtml(versions, comparison, opened),
      exampleAt: (place) => comparison.differences[place - 1]?.example,
    };
  }
  const base = baseCase(pair.new);
  const exported = await exportOf(files, host, bookings, base);
  const replayOf = (each: LoadedScript, halvesDone: number): Replay =>
    replay(each.checked, baseCase(each), exported, {
      by,
      progress: (count, total) => host.progress((halvesDone + count / total) / 2),
    });
  const before = replayOf(pair.old, 0).report;
  const after = replayOf(pair.new, 1);
  return {
    draw: (opened) =>
      replayComparisonHtml(versions, compareReplays(before, after.report), after.report, opened),
    exampleAt: (line) => rowExample(after, base, line),
  };
}

async function exportOf(
  files: Files,
  host: ReportHost,
  { path, ...reading }: Bookings,
  base: Case,
): Promise<Export> {
  const bytes = await host.readBookings(path);
  return readExport(bytes, files.paths.basename(path), { ...reading, zone: base.now.zone });
}

function rowExample({ report, caseOf }: Replay, top: Case, line: number): Example | undefined {
  const subject = caseOf(report.rows.findIndex((row) => row.line === line));
  return subject && { name: subject.name, subject, top };
}
