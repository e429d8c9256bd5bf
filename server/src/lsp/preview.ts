import type { CancellationToken } from 'vscode-languageserver';
import { inWorker } from '../host/run-in-worker';
import { crashNotes, type LineNote, valueNotes } from '../ide/run-marks';
import type { CaseValues } from '../simulation/last-values';
import { type Params, textAt } from './admission';
import type { Client } from './client';
import { answerTo } from './failures';
import type { Feature } from './feature';
import { rememberRun } from './last-run';
import type { OpenScript, OpenScripts } from './open-scripts';
import { rangeOf } from './positions';
import type { EndOfLine, Preview, PreviewParams, RunMarks } from './protocol';
import { running } from './running';

export const preview: Feature = (client, scripts) => {
  scripts.onOutdated((uri) => client.notify('sneq/outdated', { uri }));
  client.serve('sneq/preview', (params, token) => previewOf(client, scripts, previewParamsIn(params), token));
  return {};
};

function previewParamsIn(params: Params): PreviewParams {
  const uri = textAt(params, 'uri');
  if (params.chosen === undefined) return { uri };
  const chosen = params.chosen as Params;
  const fixture = chosen.fixture === undefined ? undefined : textAt(chosen, 'fixture');
  return { uri, chosen: { name: textAt(chosen, 'name'), fixture } };
}

async function previewOf(
  client: Client,
  scripts: OpenScripts,
  { uri, chosen }: PreviewParams,
  token: CancellationToken,
): Promise<Preview> {
  const script = scripts.get(uri);
  if (!script) return failed('The script is closed. Open it to see its results.');
  try {
    const output = await running(client, script, token, (request, signal) =>
      inWorker(client.unsaved, 'preview', { ...request, chosen }, signal),
    );
    if ('obstacle' in output) return output;
    // Any edit of the script or of a fixture makes a new `OpenScript`.
    const isCurrent = scripts.get(uri) === script;
    if (isCurrent) rememberRun(script, output.values);
    const marks = isCurrent && output.values[0] ? marksOf(script, output.values[0]) : undefined;
    return { page: output.page, chosen: output.chosen, marks };
  } catch (error) {
    if (token.isCancellationRequested) throw error;
    return failed(answerTo(error).message);
  }
}

export async function failed(failure: string): Promise<{ obstacle: string; failure: string }> {
  // Loaded late, as it brings a Markdown renderer that nothing else here needs.
  const { obstacleHtml } = await import('../views/page');
  return { obstacle: obstacleHtml(failure), failure };
}

function marksOf({ document, checked }: OpenScript, run: CaseValues): RunMarks {
  const placed = ({ offset, text }: LineNote): EndOfLine => ({
    line: document.positionAt(offset).line,
    text,
  });
  return {
    version: document.version,
    values: valueNotes(checked, run).map(placed),
    unreached: run.unreached.map((span) => rangeOf(document, span)),
    crash: run.crash && {
      range: rangeOf(document, run.crash.span),
      message: run.crash.message,
      notes: crashNotes(checked, run).map(placed),
    },
  };
}
