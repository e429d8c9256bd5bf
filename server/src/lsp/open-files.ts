import {
  type Connection,
  DidChangeTextDocumentNotification,
  DidCloseTextDocumentNotification,
  DidOpenTextDocumentNotification,
  type TextDocuments,
  TextDocumentSyncKind,
} from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { Client } from './client';

export type Documents = TextDocuments<TextDocument>;

/** A fixture may extend a JSON file of any name. */
const JSON_FILES = ['json', 'jsonc'].map((language) => ({ language, scheme: 'file' }));

/** Keeps the editor's JSON files apart from its scripts, so that no feature takes one for a script. */
export function listenApart(connection: Connection, scripts: Documents, jsonFiles: Documents): void {
  const [script, json] = [handlersOf(scripts, connection), handlersOf(jsonFiles, connection)];
  const holderOf = (uri: string): Handlers => (jsonFiles.get(uri) ? json : script);
  connection.onDidOpenTextDocument((params) => {
    const { uri, languageId } = params.textDocument;
    return (
      (languageId !== 'sneq' && /\.json$/i.test(uri)) || /^jsonc?$/.test(languageId) ? json : script
    ).open?.(params);
  });
  connection.onDidChangeTextDocument((params) => holderOf(params.textDocument.uri).change?.(params));
  connection.onDidCloseTextDocument((params) => holderOf(params.textDocument.uri).close?.(params));
}

/** Asked for here and not in the editor's own set-up, where they would get every feature that scripts have. */
export function askForJsonFiles(client: Client): void {
  if (!client.capabilities.textDocument?.synchronization?.dynamicRegistration) return;
  const remote = client.connection.client;
  const options = { documentSelector: JSON_FILES };
  const syncKind = TextDocumentSyncKind.Incremental;
  // Changes first, so that none is missed between a file's opening and the next request.
  client.inBackground(remote.register(DidChangeTextDocumentNotification.type, { ...options, syncKind }));
  client.inBackground(remote.register(DidCloseTextDocumentNotification.type, options));
  client.inBackground(remote.register(DidOpenTextDocumentNotification.type, options));
}

interface Handlers {
  open?: Parameters<Connection['onDidOpenTextDocument']>[0];
  change?: Parameters<Connection['onDidChangeTextDocument']>[0];
  close?: Parameters<Connection['onDidCloseTextDocument']>[0];
}

/** A connection takes one handler for each method, so these are collected in place of being set on it. */
function handlersOf(documents: Documents, connection: Connection): Handlers {
  const handlers: Handlers = {};
  const keep =
    <Name extends keyof Handlers>(name: Name) =>
    (handler: Handlers[Name]) => {
      handlers[name] = handler;
      return { dispose: () => delete handlers[name] };
    };
  documents.listen({
    ...connection,
    onDidOpenTextDocument: keep('open'),
    onDidChangeTextDocument: keep('change'),
    onDidCloseTextDocument: keep('close'),
  });
  return handlers;
}
