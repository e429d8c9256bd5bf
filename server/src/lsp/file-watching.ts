import { CodeLensRefreshRequest, DidChangeWatchedFilesNotification } from 'vscode-languageserver';
import type { Feature } from './feature';

/** Not only fixtures and sneq.json: a fixture may extend a JSON file of any name. */
const WATCHED = '**/*.json';

/** Where the editor does not watch files, a change to one shows at the script's next edit. */
export const fileWatching: Feature = (client, scripts) => {
  const { connection, capabilities } = client;

  connection.onInitialized(() => {
    if (!capabilities.workspace?.didChangeWatchedFiles?.dynamicRegistration) return;
    const watchers = [{ globPattern: WATCHED }];
    client.inBackground(connection.client.register(DidChangeWatchedFilesNotification.type, { watchers }));
  });

  connection.onDidChangeWatchedFiles(() => {
    scripts.outdateAll();
    if (capabilities.workspace?.codeLens?.refreshSupport) {
      client.inBackground(connection.sendRequest(CodeLensRefreshRequest.type));
    }
  });
  return {};
};
