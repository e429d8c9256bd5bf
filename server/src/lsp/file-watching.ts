import { CodeLensRefreshRequest, DidChangeWatchedFilesNotification } from 'vscode-languageserver';
import type { Feature } from './feature';
import { askForFixtureLenses } from './fixture-lenses';
import { askForJsonFiles } from './open-files';

/** Not only fixtures and sneq.json: a fixture may extend a JSON file of any name. */
const WATCHED = '**/*.json';

/** Where the editor does not watch files, a change to one shows at the script's next edit. */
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
    scripts.outdateAll();
    if (capabilities.workspace?.codeLens?.refreshSupport) {
      client.inBackground(connection.sendRequest(CodeLensRefreshRequest.type));
    }
  };
  connection.onDidChangeWatchedFiles(refresh);
  scripts.jsonFiles.onDidChangeContent(refresh);
  scripts.jsonFiles.onDidClose(refresh);
  return {};
};
