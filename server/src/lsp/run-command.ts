import { type CancellationToken, LSPErrorCodes, MessageType } from 'vscode-languageserver';
import { inWorker } from '../host/run-in-worker';
import { code } from '../text/phrases';
import { cut } from '../text/surrogates';
import type { Client } from './client';
import { answerTo, invalid } from './failures';
import { RawJson } from './connection';
import type { Feature } from './feature';
import { refreshHints } from './inlay-hints';
import { rememberRun } from './last-run';
import type { OpenScript } from './open-scripts';
import { RUN_COMMAND } from './protocol';
import { running } from './running';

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
  const { uri } = script.document;
  try {
    const { json, text, values } = await running(client, script, token, (request, signal) =>
      inWorker(client.unsaved, 'run', { ...request, caseName }, signal),
    );
    rememberRun(script, values);
    refreshHints(client);
    report(client, uri, MessageType.Info, text);
    return new RawJson(json);
  } catch (error) {
    const answer = answerTo(error);
    const isCancelled = answer.code === LSPErrorCodes.RequestCancelled;
    report(client, uri, isCancelled ? MessageType.Info : MessageType.Error, answer.message);
    throw answer;
  }
}

function report(client: Client, uri: string, type: MessageType, text: string): void {
  if (client.wants('sneq/runReport')) return client.notify('sneq/runReport', { uri, text });
  const rest = text.length > LONGEST_MESSAGE ? '…\nUse `sneq run` to see the rest.' : '';
  client.show(type, cut(text, 0, LONGEST_MESSAGE).trimEnd() + rest);
}
