import type { Kind } from '../platform/kinds';
import { jsonReport } from '../simulation/report-json';
import { hasFailed } from '../simulation/simulate';
import { textReport } from '../simulation/text/report';
import { recordingForTrace } from '../simulation/trace';
import { loadParser } from '../syntax/parse';
import { runScript } from '../workspace/run';
import { readScript } from '../workspace/scripts';
import { colorsFor, EXIT, type ExitStatus } from './output';

export interface RunOptions {
  readonly fixture?: string;
  readonly case?: string;
  readonly now?: string;
  readonly kind?: Kind;
  readonly trace?: boolean;
  readonly format: 'text' | 'json';
}

export async function runCommand(path: string, options: RunOptions): Promise<ExitStatus> {
  const { fixture, case: caseName, now, kind, trace, format } = options;
  const { text } = readScript(path);
  await loadParser(__dirname);
  const run = runScript({ text, path, fixture, caseName, now, kind }, trace ? recordingForTrace : undefined);
  process.stdout.write(
    format === 'json'
      ? `${jsonReport(run.checked, run.results)}\n`
      : textReport(run, colorsFor(process.stdout)),
  );
  return run.results.some(hasFailed) ? EXIT.scriptFailed : EXIT.ok;
}
