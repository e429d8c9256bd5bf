import { basename } from 'node:path/posix';
import { type CancellationToken, LSPErrorCodes, ResponseError } from 'vscode-languageserver';
import { URI } from 'vscode-uri';
import { obstacleHtml } from '../ide/preview/page';
import { crashNotes, type LineNote, valueNotes } from '../ide/run-marks';
import type { CaseValues } from '../simulation/last-values';
import { failureText } from '../text/unusable';
import { inWorker } from '../workspace/run-in-worker';
import { cancellably } from './cancellation';
import type { Client } from './client';
import type { Feature } from './feature';
import { rememberRun } from './last-run';
import { type OpenScript, type OpenScripts, pathOf } from './open-scripts';
import { rangeOf } from './positions';
import type { EndOfLine, Preview, PreviewParams, RunMarks } from './protocol';

export const preview: Feature = (client, scripts) => {
  scripts.onOutdated((uri) => client.notify('sneq/outdated', { uri }));
  client.connection.onRequest('sneq/preview', (params: PreviewParams, token: CancellationToken) =>
    previewOf(client, scripts, params, token),
  );
  return {};
};

async function previewOf(
  client: Client,
  scripts: OpenScripts,
  { uri, chosen }: PreviewParams,
  token: CancellationToken,
): Promise<Preview> {
  const script = scripts.get(uri);
  if (!script) return failed('The script is closed. Open it to see its results.');
  const {
    script: { text },
    kind,
  } = script.checked;
  const request = { text, path: pathOf(uri), kind, chosen };
  const title = `Running ${basename(URI.parse(uri).path)}`;
  try {
    const output = await cancellably(client, title, token, (signal) => inWorker('preview', request, signal));
    if ('obstacle' in output) return output;
    // Any edit of the script or of a fixture makes a new check.
    const isCurrent = scripts.get(uri) === script;
    if (isCurrent) rememberRun(script, output.values);
    const marks = isCurrent && output.values[0] ? marksOf(script, output.values[0]) : undefined;
    return { page: output.page, chosen: output.chosen, marks };
  } catch (error) {
    if (token.isCancellationRequested)
      throw new ResponseError(LSPErrorCodes.RequestCancelled, 'The run was cancelled.');
    return failed(
      error instanceof Error && error.name === 'AbortError' ? 'The run was cancelled.' : failureText(error),
    );
  }
}

function failed(failure: string): Preview {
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
