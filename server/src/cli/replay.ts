import { setFlagsFromString } from 'node:v8';
import type { CheckedScript } from '../checker/check';
import type { Case } from '../fixtures/case';
import { DISK, displayName, readBytes } from '../host/disk';
import { loadBuiltParser } from '../host/parser';
import type { Kind } from '../platform/kinds';
import { baseCase } from '../replay/base';
import type { Export } from '../replay/export';
import { countText } from '../replay/figures';
import { readExport } from '../replay/read-export';
import { replay } from '../replay/replay';
import type { Report } from '../replay/report';
import { LIMITS } from '../text/limits';
import { loadScript } from '../workspace/load';
import { colorsFor, EXIT, printParts, type ExitStatus } from './output';
import { Progress } from './progress';
import { csvParts, jsonParts } from './replay-formats';
import type { BookingsOptions } from './replay-options';
import { oneLine, problemText, replayText } from './replay-text';

export interface ReplayCommandOptions extends BookingsOptions {
  readonly fixture?: string;
  readonly kind?: Kind;
  readonly format: 'text' | 'json' | 'csv';
}

export async function replayCommand(
  path: string,
  file: string,
  options: ReplayCommandOptions,
): Promise<ExitStatus> {
  const { fixture, kind, format } = options;
  await loadBuiltParser();
  const script = loadScript(DISK, { path, fixture, kind });
  const base = baseCase(script, options.timezone);
  const report = replayShowingProgress(
    script.checked,
    base,
    await readBookings(file, base, options),
    options,
  );
  if (format === 'text')
    await printParts(replayText(report, `${script.name} on ${displayName(file)}`, colorsFor(process.stdout)));
  else await printParts(format === 'json' ? jsonParts(report) : csvParts(report));
  // The rows have no place for these.
  if (format === 'csv')
    for (const text of [...report.problems.map(problemText), ...report.notes])
      process.stderr.write(`${oneLine(text)}\n`);
  return exitStatusOf(report);
}

/** In the zone of `base`. Throws `Unusable`. */
export async function readBookings(
  file: string,
  base: Case,
  { column, dates, sheet }: BookingsOptions,
): Promise<Export> {
  // V8 would learn from the rows, which last, to keep each run's values too. That doubles the memory.
  setFlagsFromString('--no-allocation-site-pretenuring');
  const bytes = readBytes(file, LIMITS.exportBytes);
  return readExport(bytes, displayName(file), { zone: base.now.zone, columns: column, dates, sheet });
}

export function replayShowingProgress(
  checked: CheckedScript,
  base: Case,
  exported: Export,
  { resource, by }: BookingsOptions,
): Report {
  const line = new Progress(process.stderr);
  const progress = (done: number, total: number): void =>
    line.show(`Replayed ${countText(done)} of ${countText(total)} bookings`);
  try {
    return replay(checked, base, exported, { resources: resource, by, progress }).report;
  } finally {
    line.clear();
  }
}

function exitStatusOf({ totals }: Report): ExitStatus {
  if (totals.unreadable > 0) return EXIT.unusable;
  return totals.failed > 0 ? EXIT.scriptFailed : EXIT.ok;
}
