import { DISK } from '../host/disk';
import { loadBuiltParser } from '../host/parser';
import type { Kind } from '../platform/kinds';
import type { SearchOptions } from '../search/exploration';
import { Skipped } from '../text/unusable';
import { loadPair } from '../workspace/compare';
import { DIFF_FORMATS, type ScriptResult } from './diff-formats';
import { twoFiles, versionsSince, type TwoVersions } from './diff-scripts';
import { comparedBySearch } from './diff-search';
import { EXIT, printFailure, printParts, printWarning, type ExitStatus } from './output';
import { Progress } from './progress';

export interface DiffOptions extends SearchOptions {
  readonly against?: string;
  readonly fixture?: string;
  readonly now?: string;
  readonly kind?: Kind;
  readonly format: keyof typeof DIFF_FORMATS;
}

export async function diffCommand(paths: readonly string[], options: DiffOptions): Promise<ExitStatus> {
  const { against: revision, fixture, now, kind, runs, seed, format } = options;
  const skipped = new Skipped();
  const scripts = revision === undefined ? [twoFiles(paths)] : versionsSince(revision, paths, skipped);
  await loadBuiltParser();
  const clock = Date.now();
  const compared = (versions: TwoVersions): ScriptResult => {
    const { path, text, name } = versions.new;
    const pair = loadPair(DISK, versions.old, { path, text, fixture, now, kind, clock });
    return { script: name, oldName: versions.old.name, ...comparedBySearch(pair, { runs, seed }) };
  };

  const progress = new Progress(process.stderr);
  const results = scripts.flatMap((script) => {
    if ('status' in script) return [script];
    if (process.stderr.isTTY) progress.show(`Comparing ${script.new.name}`);
    return skipped.attempt(() => compared(script));
  });
  progress.clear();

  await printParts(DIFF_FORMATS[format]({ results, revision, failures: skipped.reasons }));
  if (format === 'json') results.forEach(printNotes);
  skipped.reasons.forEach(printFailure);
  if (skipped.reasons.length > 0 || results.some((each) => 'isIncomplete' in each && each.isIncomplete))
    return EXIT.unusable;
  return results.some(differs) ? EXIT.scriptFailed : EXIT.ok;
}

function printNotes(result: ScriptResult): void {
  if ('notes' in result) result.notes.forEach((note) => printWarning(`${result.script}: ${note}`));
}

function differs(result: ScriptResult): boolean {
  return 'status' in result ? result.status !== 'unchanged' : result.differs;
}
