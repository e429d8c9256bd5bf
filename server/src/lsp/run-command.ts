import { basename } from 'node:path/posix';
import { type CancellationToken, LSPErrorCodes, MessageType, ResponseError } from 'vscode-languageserver';
import { URI } from 'vscode-uri';
import { code } from '../text/phrases';
import { Unusable } from '../text/unusable';
import { inWorker } from '../workspace/run-in-worker';
import { cancellably } from './cancellation';
import type { Client } from './client';
import { invalid } from './commands';
import { RawJson } from './connection';
import type { Feature } from './feature';
import { refreshHints } from './inlay-hints';
import { rememberRun } from './last-run';
import { type OpenScript, pathOf } from './open-scripts';
import { RUN_COMMAND } from './protocol';

/** A message is a pop-up or a line at the foot of the window, so it cannot hold a long report. */
const LONGEST_MESSAGE = 2000;

export const runCommand: Feature = (client, scripts) => {
  client.commands.set(RUN_COMMAND, (args, token) => {
    const [uri, caseName] = argumentsOf(args);
    const script = scripts.get(uri);
    if (!script) throw invalid(`${code(uri)} is not open. Open the script, then run it.`);
    return run(client, script, caseName, token);
  });
  return {};
};

function argumentsOf([uri, given]: readonly unknown[]): [uri: string, caseName: string | undefined] {
  const caseName = given ?? undefined;
  if (typeof uri === 'string' && (caseName === undefined || typeof caseName === 'string'))
    return [uri, caseName];
  throw invalid(`${code(RUN_COMMAND)} takes \`[uri]\` or \`[uri, caseName]\`.`);
}

/** However the run ends, the user is told: many clients show nothing of a command's answer. */
async function run(
  client: Client,
  script: OpenScript,
  caseName: string | undefined,
  token: CancellationToken,
): Promise<RawJson> {
  const {
    document: { uri },
    checked,
  } = script;
  const request = { text: checked.script.text, path: pathOf(uri), kind: checked.kind, caseName };
  const title = `Running ${basename(URI.parse(uri).path)}`;
  try {
    const { json, text, values } = await cancellably(client, title, token, (signal) =>
      inWorker('run', request, signal),
    );
    rememberRun(script, values);
    refreshHints(client);
    report(client, uri, MessageType.Info, text);
    return new RawJson(json);
  } catch (error) {
    const isCancelled = error instanceof Error && error.name === 'AbortError';
    const message = isCancelled ? 'The run was cancelled.' : failureText(error);
    report(client, uri, isCancelled ? MessageType.Info : MessageType.Error, message);
    throw new ResponseError(
      isCancelled ? LSPErrorCodes.RequestCancelled : LSPErrorCodes.RequestFailed,
      message,
    );
  }
}

function failureText(error: unknown): string {
  if (error instanceof Unusable) return error.message;
  return `The run failed through a fault in sneq, not in your script (${String(error)}).`;
}

function report(client: Client, uri: string, type: MessageType, text: string): void {
  if (client.wants('sneq/runReport')) return client.notify('sneq/runReport', { uri, text });
  const rest = text.length > LONGEST_MESSAGE ? '…\nUse `sneq run` to see the rest.' : '';
  client.show(type, text.slice(0, LONGEST_MESSAGE).trimEnd() + rest);
}
