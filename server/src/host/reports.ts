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
import { LIMITS } from '../text/limits';
import { Unusable } from '../text/unusable';
import { comparisonHtml, uncomparedHtml } from '../views/comparison';
import type { Html } from '../views/html';
import { replayHtml } from '../views/replay';
import { replayComparisonHtml } from '../views/replay-comparison';
import type { Opened } from '../views/report-parts';
import { isSameText, loadPair } from '../workspace/compare';
import { startsOf } from '../workspace/explore';
import type { Files } from '../workspace/files';
import type { LoadedScript, ScriptRequest } from '../workspace/load';
import { readBytes } from './disk';
import { scriptAt } from './git';

export type Bookings = Omit<ExportOptions, 'zone'> & { readonly path: string };

export interface ReportRequest {
  readonly script: ScriptRequest;
  /** The git revision to compare with. */
  readonly against?: string;
  readonly bookings?: Bookings;
  readonly by?: Grouping;
  /** A row's line, or a difference's place from 1. */
  readonly opened?: number;
  readonly clock: number;
  /** The same for requests that differ only in `opened`, until the script or a fixture changes. */
  readonly edition: string;
}

/** Told the share that is done, from 0 to 1. */
export type Progress = (share: number) => void;

interface Work {
  readonly files: Files;
  readonly script: LoadedScript;
  readonly path: string;
  readonly request: ReportRequest;
  readonly progress: Progress;
}

interface Drawable {
  readonly draw: (opened: Opened | undefined) => Html;
  /** The booking of a row or a difference, by its `Opened.key`. */
  readonly exampleAt?: (key: number) => Example | undefined;
}

/** Opening a row would otherwise replay the whole file again. A report is large, so it is kept only for a while. */
let latest: { readonly edition: string; readonly report: Drawable } | undefined;
let expiry: NodeJS.Timeout | undefined;
const KEPT_MILLISECONDS = 10 * 60_000;

/** Throws `Unusable`. */
export async function reportOf(work: Work): Promise<Drawable> {
  const { edition } = work.request;
  if (latest?.edition !== edition) latest = undefined;
  latest ??= { edition, report: await freshReport(work) };
  clearTimeout(expiry);
  expiry = setTimeout(() => (latest = undefined), KEPT_MILLISECONDS).unref();
  return latest.report;
}

function freshReport(work: Work): Promise<Drawable> {
  const { against, bookings } = work.request;
  if (against !== undefined) return compared(work, against);
  if (!bookings) throw new Unusable('A report needs `bookings`, `against` or both.');
  return replayed(work, bookings);
}

async function replayed(
  { files, script, path, request, progress }: Work,
  bookings: Bookings,
): Promise<Drawable> {
  const base = baseCase(script);
  const done = replay(script.checked, base, await exportOf(files, bookings, base), {
    by: request.by,
    progress: (count, total) => progress(count / total),
  });
  const names = { script: files.paths.basename(path), bookings: files.paths.basename(bookings.path) };
  return {
    draw: (opened) => replayHtml(names, done.report, opened),
    exampleAt: (line) => rowExample(done, base, line),
  };
}

async function compared(
  { files, script, path, request, progress }: Work,
  revision: string,
): Promise<Drawable> {
  const { bookings, by, clock } = request;
  const versions = {
    old: revision === 'HEAD' ? 'the last commit' : revision,
    new: files.paths.basename(path),
    bookings: bookings && files.paths.basename(bookings.path),
  };
  const uncompared = (title: string, detail: string): Drawable => ({
    draw: () => uncomparedHtml(versions, title, detail),
  });
  const old = scriptAt(revision, path);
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
  const exported = await exportOf(files, bookings, base);
  const replayOf = (each: LoadedScript, halvesDone: number): Replay =>
    replay(each.checked, baseCase(each), exported, {
      by,
      progress: (count, total) => progress((halvesDone + count / total) / 2),
    });
  const before = replayOf(pair.old, 0).report;
  const after = replayOf(pair.new, 1);
  return {
    draw: (opened) =>
      replayComparisonHtml(versions, compareReplays(before, after.report), after.report, opened),
    exampleAt: (line) => rowExample(after, base, line),
  };
}

function exportOf(files: Files, { path, ...reading }: Bookings, base: Case): Promise<Export> {
  const bytes = readBytes(path, LIMITS.exportBytes);
  return readExport(bytes, files.paths.basename(path), { ...reading, zone: base.now.zone });
}

function rowExample({ report, caseOf }: Replay, top: Case, line: number): Example | undefined {
  const subject = caseOf(report.rows.findIndex((row) => row.line === line));
  return subject && { name: subject.name, subject, top };
}
