import { isDeepStrictEqual } from 'node:util';
import { MessageType, TextDocuments } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { type Config, DEFAULT_CONFIG } from '../fixtures/config';
import { Unusable } from '../text/unusable';
import { configFor } from '../workspace/config';
import { type LoadedScript, loadScript } from '../workspace/load';
import type { Client } from './client';
import { listenApart } from './open-files';
import { keptUntilChanged, takeChange } from './readings';
import { fileNameOf, pathOf } from './uris';

const configOrFault = keptUntilChanged(configFor);

export interface OpenScript extends LoadedScript {
  readonly document: TextDocument;
}

/** The scripts that the editor has open. Each text is checked once, when first asked for. */
export class OpenScripts {
  readonly documents = new TextDocuments(TextDocument);
  /** Fixtures, and whatever other JSON the editor has open. */
  readonly jsonFiles = new TextDocuments(TextDocument);
  private readonly checks = new Map<string, OpenScript>();
  /** By script: why its sneq.json could not be used at the last check. */
  private readonly configFailures = new Map<string, string>();
  private readonly listeners: ((uri: string) => void)[] = [];

  constructor(private readonly client: Client) {
    for (const documents of [this.documents, this.jsonFiles]) trackUnsaved(client.unsaved, documents);
    this.documents.onDidChangeContent(({ document }) => {
      this.checks.delete(document.uri);
      this.announce(document.uri);
    });
    this.documents.onDidClose(({ document }) => {
      this.checks.delete(document.uri);
      this.configFailures.delete(document.uri);
    });
    listenApart(client.connection, this.documents, this.jsonFiles);
  }

  get(uri: string): OpenScript | undefined {
    const document = this.documents.get(uri);
    if (!document) return undefined;
    const known = this.checks.get(uri);
    if (known) return known;
    const config = this.configOf(document);
    const request = { text: document.getText(), path: pathOf(uri), fileName: fileNameOf(uri), config };
    const open = { ...loadScript(this.client.files, request), document };
    this.checks.set(uri, open);
    return open;
  }

  /** Calls the listener when a script is opened or edited, or a file that it depends on changes. */
  onOutdated(listener: (uri: string) => void): void {
    this.listeners.push(listener);
  }

  /** Outdates the scripts whose fixtures or sneq.json have changed, and says whether there were any. */
  followFiles(): boolean {
    const changed = this.documents.all().filter((document) => takeChange(this.client, document));
    for (const document of changed) {
      const { uri } = document;
      const known = this.checks.get(uri);
      // Fixtures have no part in a check. The copy tells a run under way that it is out of date.
      if (known && isDeepStrictEqual(known.config, this.configOf(document)))
        this.checks.set(uri, { ...known });
      else this.checks.delete(uri);
      this.announce(uri);
    }
    return changed.length > 0;
  }

  private announce(uri: string): void {
    for (const listener of this.listeners) listener(uri);
  }

  /** A broken sneq.json is reported once, not for each script and keystroke. */
  private configOf(document: TextDocument): Config {
    const config = configOrFault(this.client, document);
    if (!(config instanceof Unusable)) {
      this.configFailures.delete(document.uri);
      return config;
    }
    const { message } = config;
    if (![...this.configFailures.values()].includes(message))
      this.client.show(
        MessageType.Error,
        `${message} Scripts are checked without this file until it is mended.`,
      );
    this.configFailures.set(document.uri, message);
    return DEFAULT_CONFIG;
  }
}

function trackUnsaved(unsaved: Map<string, string>, documents: TextDocuments<TextDocument>): void {
  documents.onDidChangeContent(({ document }) => {
    const path = pathOf(document.uri);
    // Settings count once they are saved, or each half-typed one would raise an error.
    if (path !== undefined && fileNameOf(document.uri).toLowerCase() !== 'sneq.json')
      unsaved.set(path, document.getText());
  });
  documents.onDidClose(({ document }) => {
    const path = pathOf(document.uri);
    if (path !== undefined) unsaved.delete(path);
  });
}
