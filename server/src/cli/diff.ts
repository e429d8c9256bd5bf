import { DISK } from '../host/disk';
import { loadBuiltParser } from '../host/parser';
import type { Kind } from '../platform/kinds';
import type { SearchOptions } from '../search/exploration';
import { Skipped, Unusable } from '../text/unusable';
import { loadPair, type ScriptPair } from '../workspace/compare';
import { bookingsComparer } from './diff-bookings';
import { DIFF_FORMATS, type Compared, type ScriptResult } from './diff-formats';
import { twoFiles, versionsSince } from './diff-scripts';
import { comparedBySearch } from './diff-search';
import { EXIT, printFailure, printParts, printWarning, type ExitStatus } from './output';
import type { BookingsOptions } from './replay-options';

export interface DiffOptions extends SearchOptions, BookingsOptions {
  readonly bookings?: string;
  readonly against?: string;
  readonly fixture?: string;
  readonly now?: string;
  readonly kind?: Kind;
  readonly format: keyof typeof DIFF_FORMATS;
}

const FOR_BOOKINGS = ['resource', 'by', 'column', 'dates', 'sheet', 'timezone'] as const;
const FOR_SEARCH = ['runs', 'seed', 'now'] as const;

export async function diffCommand(paths: readonly string[], options: DiffOptions): Promise<ExitStatus> {
  const { against: revision, fixture, now, kind, format } = options;
  const compare = comparerFor(options);
  const skipped = new Skipped();
  const scripts = revision === undefined ? [twoFiles(paths)] : versionsSince(revision, paths, skipped);
  await loadBuiltParser();
  const clock = Date.now();
  const results: ScriptResult[] = [];
  for (const script of scripts) {
    if ('status' in script) {
      results.push(script);
      continue;
    }
    const { path, text, name } = script.new;
    try {
      const compared = await compare(loadPair(DISK, script.old, { path, text, fixture, now, kind, clock }));
      results.push({ script: name, oldName: script.old.name, ...compared });
      compared.failures.forEach((message) => skipped.add(new Unusable(message)));
    } catch (error) {
      if (!(error instanceof Unusable)) throw error;
      skipped.add(error);
    }
  }

  await printParts(DIFF_FORMATS[format]({ results, revision, failures: skipped.reasons }));
  if (format === 'json') results.forEach(printNotes);
  skipped.reasons.forEach(printFailure);
  if (skipped.reasons.length > 0) return EXIT.unusable;
  return results.some(differs) ? EXIT.scriptFailed : EXIT.ok;
}

function comparerFor(options: DiffOptions): (pair: ScriptPair) => Compared | Promise<Compared> {
  const { bookings, runs, seed } = options;
  const isGiven = (name: keyof DiffOptions): boolean => options[name] !== undefined;
  if (bookings !== undefined) {
    for (const name of FOR_SEARCH.filter(isGiven))
      printWarning(`\`--${name}\` does not apply to \`--bookings\`, where every row runs at its own time.`);
    return bookingsComparer(bookings, options);
  }
  const stray = FOR_BOOKINGS.find(isGiven);
  if (stray)
    throw new Unusable(`\`--${stray}\` is for real bookings. Add \`--bookings FILE\`, or leave it out.`);
  return (pair) => comparedBySearch(pair, { runs, seed });
}

function printNotes(result: ScriptResult): void {
  if ('notes' in result) result.notes.forEach((note) => printWarning(`${result.script}: ${note}`));
}

function differs(result: ScriptResult): boolean {
  return 'status' in result ? result.status !== 'unchanged' : result.differs;
}
