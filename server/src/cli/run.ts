import type { ValueSetting } from '../fixtures/settings';
import { DISK } from '../host/disk';
import { loadBuiltParser } from '../host/parser';
import type { Kind } from '../platform/kinds';
import { jsonReportParts } from '../simulation/report-json';
import { type CaseResult, hasFailed, simulator } from '../simulation/simulate';
import { textReportParts } from '../simulation/text/report';
import { recordingForTrace } from '../simulation/trace';
import { loadScript } from '../workspace/load';
import { colorsFor, EXIT, type ExitStatus, printParts } from './output';

export interface RunOptions {
  readonly fixture?: string;
  readonly case?: string;
  readonly set?: readonly ValueSetting[];
  readonly now?: string;
  readonly kind?: Kind;
  readonly trace?: boolean;
  readonly format: 'text' | 'json';
}

export async function runCommand(path: string, options: RunOptions): Promise<ExitStatus> {
  const { fixture, case: caseName, set: settings, now, kind, trace, format } = options;
  await loadBuiltParser();
  const script = loadScript(DISK, { path, fixture, caseName, settings, now, kind });
  const { name, checked } = script;
  const cases = script.cases();
  const simulate = simulator(checked);
  let status: ExitStatus = EXIT.ok;
  // Each result is printed and let go before the next case runs, as together they may not fit in memory.
  function* results(): Generator<CaseResult> {
    for (const subject of cases) {
      const result = simulate(subject, trace ? recordingForTrace() : undefined);
      if (hasFailed(result)) status = EXIT.scriptFailed;
      yield result;
    }
  }
  if (format === 'json') await printParts(jsonReportParts(checked, results()), '\n');
  else await printParts(textReportParts({ name, checked, results: results() }, colorsFor(process.stdout)));
  return status;
}
