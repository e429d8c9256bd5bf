import { basename } from 'node:path/posix';
import {
  type CancellationToken,
  ErrorCodes,
  type ExecuteCommandParams,
  LSPErrorCodes,
  MessageType,
  ResponseError,
} from 'vscode-languageserver';
import { URI } from 'vscode-uri';
import { code } from '../text/phrases';
import { Unusable } from '../text/unusable';
import { runInWorker } from '../workspace/run-in-worker';
import { cancellably } from './cancellation';
import type { Client } from './client';
import { RawJson } from './connection';
import type { Feature } from './feature';
import { type OpenScript, pathOf } from './open-scripts';
import { RUN_COMMAND } from './protocol';

/** A message is a pop-up or a line at the foot of the window, so it cannot hold a long report. */
const LONGEST_MESSAGE = 2000;

export const runCommand: Feature = (client, scripts) => {
  client.connection.onExecuteCommand((params, token) => {
    const [uri, caseName] = argumentsOf(params);
    const script = scripts.get(uri);
    if (!script) throw invalid(`${code(uri)} is not open. Open the script, then run it.`);
    return run(client, script, caseName, token);
  });
  return { executeCommandProvider: { commands: [RUN_COMMAND] } };
};

function argumentsOf(params: ExecuteCommandParams): [uri: string, caseName: string | undefined] {
  if (params.command !== RUN_COMMAND) throw invalid(`There is no command ${code(params.command)}.`);
  const [uri, given] = (params.arguments ?? []) as unknown[];
  const caseName = given ?? undefined;
  if (typeof uri === 'string' && (caseName === undefined || typeof caseName === 'string'))
    return [uri, caseName];
  throw invalid(`${code(RUN_COMMAND)} takes \`[uri]\` or \`[uri, caseName]\`.`);
}

function invalid(message: string): ResponseError {
  return new ResponseError(ErrorCodes.InvalidParams, message);
}

/** However the run ends, the user is told: many clients show nothing of a command's answer. */
async function run(
  client: Client,
  { document: { uri }, checked }: OpenScript,
  caseName: string | undefined,
  token: CancellationToken,
): Promise<RawJson> {
  const request = { text: checked.script.text, path: pathOf(uri), kind: checked.kind, caseName };
  const title = `Running ${basename(URI.parse(uri).path)}`;
  try {
    const { json, text } = await cancellably(client, title, token, (signal) => runInWorker(request, signal));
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
