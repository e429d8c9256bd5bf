import { isAbsolute } from 'node:path';
import { MessageType, TextDocuments } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { URI } from 'vscode-uri';
import { check, type CheckedScript } from '../checker/check';
import { type Config, DEFAULT_CONFIG } from '../fixtures/config';
import { forPopUp } from '../text/phrases';
import { Unusable } from '../text/unusable';
import { configFor } from '../workspace/config';
import { unsavedTexts } from '../workspace/unsaved';
import type { Client } from './client';
import { listenApart } from './open-files';

export interface OpenScript {
  readonly document: TextDocument;
  readonly checked: CheckedScript;
  readonly config: Config;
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
    for (const documents of [this.documents, this.jsonFiles]) trackUnsaved(documents);
    this.documents.onDidChangeContent(({ document }) => this.outdate(document.uri));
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
    const config = this.configOf(uri);
    const open = {
      document,
      config,
      checked: check(document.getText(), { fileName: URI.parse(uri).path, config }),
    };
    this.checks.set(uri, open);
    return open;
  }

  /** Calls the listener when a script is opened or edited, or a file that it depends on changes. */
  onOutdated(listener: (uri: string) => void): void {
    this.listeners.push(listener);
  }

  outdateAll(): void {
    for (const uri of this.documents.keys()) this.outdate(uri);
  }

  private outdate(uri: string): void {
    this.checks.delete(uri);
    for (const listener of this.listeners) listener(uri);
  }

  /** A broken sneq.json is reported once, not for each script and keystroke. */
  private configOf(uri: string): Config {
    try {
      const config = configFor(pathOf(uri));
      this.configFailures.delete(uri);
      return config;
    } catch (error) {
      if (!(error instanceof Unusable)) throw error;
      if (![...this.configFailures.values()].includes(error.message)) {
        this.client.show(
          MessageType.Error,
          `${forPopUp(error.message)} Scripts are checked without this file until it is mended.`,
        );
      }
      this.configFailures.set(uri, error.message);
      return DEFAULT_CONFIG;
    }
  }
}

function trackUnsaved(documents: TextDocuments<TextDocument>): void {
  documents.onDidChangeContent(({ document }) => {
    const path = pathOf(document.uri);
    if (path !== undefined) unsavedTexts.set(path, document.getText());
  });
  documents.onDidClose(({ document }) => {
    const path = pathOf(document.uri);
    if (path !== undefined) unsavedTexts.delete(path);
  });
}

/** Where a document is on this computer, if anywhere. */
export function pathOf(uri: string): string | undefined {
  const { scheme, fsPath } = URI.parse(uri);
  return scheme === 'file' && isAbsolute(fsPath) ? fsPath : undefined;
}
