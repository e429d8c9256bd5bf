import { setFlagsFromString } from 'node:v8';
import { type InitializeResult, type ServerCapabilities, TextDocumentSyncKind } from 'vscode-languageserver';
import { version } from '../../../package.json';
import { loadBuiltParser } from '../host/parser';
import { Client } from './client';
import { codeActions } from './code-actions';
import { commands } from './commands';
import { completion } from './completion';
import { connectToStdio } from './connection';
import { diagnostics } from './diagnostics';
import type { Feature } from './feature';
import { fileRenames } from './file-renames';
import { fileWatching } from './file-watching';
import { findingCommands } from './finding-actions';
import { fixtureCommands } from './fixture-commands';
import { formatting } from './formatting';
import { hover } from './hover';
import { hints } from './inlay-hints';
import { navigation } from './navigation';
import { OpenScripts } from './open-scripts';
import { preview } from './preview';
import { folding, selectionRanges } from './ranges';
import { renaming } from './rename';
import { reports } from './reports';
import { runCommand } from './run-command';
import { runLens } from './run-lens';
import { scriptRequests } from './script-requests';
import { semanticTokens } from './semantic-tokens';
import { documentSymbols, workspaceSymbols } from './symbols';
import { signatureHelp } from './signature-help';
import { templates } from './templates';
import { tests } from './tests';

const FEATURES: readonly Feature[] = [
  codeActions,
  diagnostics,
  fileRenames,
  fileWatching,
  formatting,
  hover,
  scriptRequests,
  completion,
  signatureHelp,
  preview,
  reports,
  runCommand,
  runLens,
  templates,
  tests,
  fixtureCommands,
  findingCommands,
  hints,
  navigation,
  folding,
  selectionRanges,
  renaming,
  semanticTokens,
  documentSymbols,
  workspaceSymbols,
];

/** Serves LSP on standard input and output until the editor ends it. */
export async function startServer(): Promise<void> {
  // Each check leaves its work as garbage, which V8 would let grow to several times the live heap.
  setFlagsFromString('--heap-growing-percent=30');
  await loadBuiltParser();
  const connection = connectToStdio();
  connection.onInitialize((params): InitializeResult => {
    const client = new Client(connection, params.capabilities);
    const scripts = new OpenScripts(client);
    const capabilities: ServerCapabilities = {
      textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental },
    };
    for (const feature of [...FEATURES, commands]) {
      const own = feature(client, scripts, params);
      // The one key that several features share.
      Object.assign(
        capabilities,
        own,
        own.workspace && { workspace: { ...capabilities.workspace, ...own.workspace } },
      );
    }
    return { capabilities, serverInfo: { name: 'sneq', version } };
  });
  connection.listen();
}
