import { resolve } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import {
  type CancellationToken,
  DidChangeWorkspaceFoldersNotification,
  type DocumentSymbol,
  type InitializeParams,
  type SymbolInformation,
  SymbolKind,
} from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { URI } from 'vscode-uri';
import { Names } from '../checker/names';
import {
  type FlatSymbol,
  flattened,
  outline,
  type ScriptSymbol,
  symbolsMatching,
} from '../ide/navigation/symbols';
import { parse } from '../syntax/parse';
import { Unusable } from '../text/unusable';
import { findScripts, readScript } from '../workspace/scripts';
import type { Feature } from './feature';
import { isOtherVersion, pathOf } from './uris';
import { rangeOf } from './positions';

const KINDS = { function: SymbolKind.Function, variable: SymbolKind.Variable };

export const documentSymbols: Feature = ({ connection, capabilities }, scripts) => {
  connection.onDocumentSymbol(({ textDocument }) => {
    const script = scripts.get(textDocument.uri);
    if (!script) return null;
    const symbols = outline(script.checked.names);
    return capabilities.textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport
      ? symbols.map((symbol) => nested(script.document, symbol))
      : flattened(symbols).map((symbol) => flat(script.document, symbol));
  });
  return { documentSymbolProvider: true };
};

export const workspaceSymbols: Feature = ({ connection, files }, scripts, params) => {
  const roots = new Set(rootsOf(params));
  connection.onNotification(DidChangeWorkspaceFoldersNotification.type, ({ event }) => {
    const { added = [], removed = [] }: Partial<typeof event> = event;
    for (const path of pathsOf(removed)) roots.delete(path);
    for (const path of pathsOf(added)) roots.add(path);
  });
  const skip = ({ message }: Unusable): void => connection.console.info(`${message} It was not searched.`);

  async function search(query: string, token: CancellationToken): Promise<SymbolInformation[]> {
    const open = scripts.documents.all().filter(({ uri }) => !isOtherVersion(uri));
    const openPaths = new Set(open.map(({ uri }) => pathOf(uri)));
    const found = open.map((document) => matches(document, query));
    for (const path of findScripts(files, [...roots], skip).filter((each) => !openPaths.has(each))) {
      // Lets typing, and a newer search, through.
      await setImmediate();
      if (token.isCancellationRequested) break;
      try {
        const { text } = readScript(files, path);
        found.push(matches(TextDocument.create(URI.file(path).toString(), 'sneq', 0, text), query));
      } catch (error) {
        if (!(error instanceof Unusable)) throw error;
        skip(error);
      }
    }
    return found.flat();
  }

  connection.onWorkspaceSymbol(({ query }, token) => search(query, token));
  return {
    workspaceSymbolProvider: true,
    workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
  };
};

/** Each of these took the place of the next, and clients send any of them. */
function rootsOf({ workspaceFolders, rootUri, rootPath }: InitializeParams): string[] {
  if (workspaceFolders?.length) return pathsOf(workspaceFolders);
  if (rootUri) return pathsOf([{ uri: rootUri }]);
  return rootPath ? [rootPath] : [];
}

/** As paths, because one folder's URI has several spellings. */
function pathsOf(folders: readonly { uri: string }[]): string[] {
  return folders.flatMap(({ uri }) => pathOf(uri) ?? []).map((path) => resolve(path));
}

function matches(document: TextDocument, query: string): SymbolInformation[] {
  const names = new Names(parse(document.getText()).body);
  return symbolsMatching(names, query).map((symbol) => flat(document, symbol));
}

function nested(document: TextDocument, symbol: ScriptSymbol): DocumentSymbol {
  return {
    name: symbol.name,
    detail: symbol.detail,
    kind: KINDS[symbol.kind],
    range: rangeOf(document, symbol),
    selectionRange: rangeOf(document, symbol.nameSpan),
    children: symbol.children.map((child) => nested(document, child)),
  };
}

function flat(document: TextDocument, symbol: FlatSymbol): SymbolInformation {
  return {
    name: symbol.name,
    kind: KINDS[symbol.kind],
    location: { uri: document.uri, range: rangeOf(document, symbol) },
    containerName: symbol.container,
  };
}
