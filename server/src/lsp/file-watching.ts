import { CodeLensRefreshRequest, DidChangeWatchedFilesNotification } from 'vscode-languageserver';
import type { Feature } from './feature';
import { askForFixtureLenses } from './fixture-lenses';
import { askForJsonFiles } from './open-files';

/** Not only fixtures and sneq.json: a fixture may extend a JSON file of any name. */
const WATCHED = '**/*.json';
const POLL_MILLISECONDS = 500;

/** Polls while a script is open, as even an editor that watches files sees only those in its own folders. */
export const fileWatching: Feature = (client, scripts) => {
  const { connection, capabilities } = client;

  connection.onInitialized(() => {
    askForJsonFiles(client);
    askForFixtureLenses(client);
    if (!capabilities.workspace?.didChangeWatchedFiles?.dynamicRegistration) return;
    const watchers = [{ globPattern: WATCHED }];
    client.inBackground(connection.client.register(DidChangeWatchedFilesNotification.type, { watchers }));
  });

  const refresh = (): void => {
    if (scripts.followFiles() && capabilities.workspace?.codeLens?.refreshSupport)
      client.inBackground(connection.sendRequest(CodeLensRefreshRequest.type));
  };
  connection.onDidChangeWatchedFiles(refresh);
  scripts.jsonFiles.onDidChangeContent(refresh);
  scripts.jsonFiles.onDidClose(refresh);

  let poll: NodeJS.Timeout | undefined;
  const stop = (): void => {
    clearInterval(poll);
    poll = undefined;
  };
  scripts.documents.onDidOpen(() => {
    poll ??= setInterval(
      () => client.inBackground(Promise.resolve().then(refresh)),
      POLL_MILLISECONDS,
    ).unref();
  });
  scripts.documents.onDidClose(() => scripts.documents.keys().length === 0 && stop());
  connection.onShutdown(stop);
  return {};
};
