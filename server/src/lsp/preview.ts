import { basename } from 'node:path';
import { type CancellationToken, MessageType } from 'vscode-languageserver';
import { DISK } from '../host/disk';
import { inWorker } from '../host/run-in-worker';
import { rewriteSource } from '../host/write';
import { crashNotes, type LineNote, valueNotes } from '../ide/run-marks';
import type { CaseValues } from '../simulation/last-values';
import { LIMITS } from '../text/limits';
import { applyEdits } from '../text/span';
import { Unusable } from '../text/unusable';
import { type Params, textAt } from './admission';
import type { Client } from './client';
import { answerTo, invalid } from './failures';
import type { Feature } from './feature';
import { changeFixture } from './finding-actions';
import { FINDINGS } from './findings';
import { rememberRun } from './last-run';
import type { OpenScript, OpenScripts } from './open-scripts';
import { rangeOf } from './positions';
import type { CaseChoice, EndOfLine, Preview, PreviewParams, RunMarks } from './protocol';
import { running } from './running';
import { pathOf } from './uris';

export const preview: Feature = (client, scripts) => {
  scripts.onOutdated((uri) => client.notify('sneq/outdated', { uri }));
  client.serve('sneq/preview', (params, token) => previewOf(client, scripts, previewParamsIn(params), token));
  client.serve('sneq/saveCase', (params, token) => saveCase(client, scripts, params, token));
  return {};
};

function previewParamsIn(params: Params): PreviewParams {
  return { uri: textAt(params, 'uri'), chosen: params.chosen === undefined ? undefined : choiceIn(params) };
}

function choiceIn(params: Params): CaseChoice {
  const chosen = (params.chosen ?? {}) as Params;
  const [fixture, text] = ['fixture', 'text'].map((key) =>
    chosen[key] === undefined ? undefined : textAt(chosen, key),
  );
  const { settings } = chosen;
  if (settings !== undefined && !(Array.isArray(settings) && settings.every(isSetting)))
    throw invalid('`settings` must be a list of pairs of a path and a text.');
  return { name: textAt(chosen, 'name'), fixture, text, settings };
}

function isSetting(given: unknown): given is [string, string] {
  return Array.isArray(given) && given.length === 2 && given.every((part) => typeof part === 'string');
}

/** Straight to the disk, so that no fixture opens, unless the editor has changes of that file to keep. */
async function saveCase(
  client: Client,
  scripts: OpenScripts,
  params: Params,
  token: CancellationToken,
): Promise<CaseChoice> {
  const [uri, chosen, name] = [textAt(params, 'uri'), choiceIn(params), textAt(params, 'name')];
  const [script, path] = [scripts.get(uri), pathOf(uri)];
  if (!script || path === undefined)
    throw new Unusable('Save the script as a `.sneq` file first, as its cases are kept beside it.');
  const { change, saved } = await running(client, script, token, (request, signal) =>
    inWorker(client.unsaved, 'formKeeping', { ...request, path, chosen, name }, signal),
  );
  if (change?.before !== undefined && DISK.read(change.path, LIMITS.fixtureBytes).text === change.before) {
    rewriteSource({ name: change.path, text: change.before }, applyEdits(change.before, change.edits));
    client.show(MessageType.Info, `Added the case to ${basename(change.path)}.`);
  } else await changeFixture(client, scripts, change, 'Added the case to');
  scripts.followFiles();
  return saved;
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
      inWorker(client.unsaved, 'preview', { ...request, chosen, findings: FINDINGS.get(script) }, signal),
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
