import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { basename } from 'node:path/posix';
import { type ExtensionContext, type Uri, ViewColumn, type WebviewPanel, window } from 'vscode';
import { FRAME } from '../../../server/src/views/frame';
import type { FromPage, ToPage } from './messages';

const BLANK: ToPage = { page: '', obstacle: '', fault: '', isRunning: true };

/** The webview. It is loaded once for each script and then sent its content, so that it keeps its place. */
export class PreviewPanel {
  private readonly panel: WebviewPanel;
  private state = BLANK;
  private title = '';

  constructor(
    private readonly context: ExtensionContext,
    obey: (message: FromPage) => void,
  ) {
    this.panel = window.createWebviewPanel(
      'sneq.preview',
      'Preview',
      { viewColumn: besideScript(), preserveFocus: true },
      {
        enableScripts: true,
        enableForms: false,
        enableCommandUris: false,
        enableFindWidget: true,
        localResourceRoots: [],
        retainContextWhenHidden: true,
      },
    );
    this.panel.webview.onDidReceiveMessage((message: FromPage | 'loaded') =>
      message === 'loaded' ? this.update({}) : obey(message),
    );
  }

  startOn(script: Uri, title: string): void {
    this.state = BLANK;
    this.title = title;
    this.nameAfter(script);
    this.panel.webview.html = shell(this.context);
  }

  nameAfter(script: Uri): void {
    this.panel.title = `${this.title} ${basename(script.path)}`;
  }

  reveal(): void {
    if (this.panel.visible) return;
    const coversScript = this.panel.viewColumn === window.activeTextEditor?.viewColumn;
    this.panel.reveal(coversScript ? besideScript() : this.panel.viewColumn, true);
  }

  showRunning(): void {
    this.update({ isRunning: true });
  }

  showPage(page: string): void {
    this.update({ page, obstacle: '', fault: '', isRunning: false });
  }

  showObstacle(obstacle: string): void {
    this.update({ obstacle, fault: '', isRunning: false });
  }

  showFault(fault: string): void {
    this.update({ obstacle: '', fault, isRunning: false });
  }

  onClosed(listener: () => void): void {
    this.panel.onDidDispose(listener);
  }

  close(): void {
    this.panel.dispose();
  }

  private update(change: Partial<ToPage>): void {
    this.state = { ...this.state, ...change };
    void this.panel.webview.postMessage(this.state);
  }
}

/** The page's own script and style are inline, so that its policy can forbid every request. */
function shell(context: ExtensionContext): string {
  const read = (name: string): string => readFileSync(context.asAbsolutePath(`dist/${name}`), 'utf8');
  const nonce = randomUUID();
  const policy = `default-src 'none'; style-src 'nonce-${nonce}'; script-src 'nonce-${nonce}'; base-uri 'none'; form-action 'none'`;
  return `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<title>sneq preview</title>
<style nonce="${nonce}">${read('preview-style.css')}</style>
</head>
<body>
<main>${FRAME}</main>
<script nonce="${nonce}">${read('preview-page.js')}</script>
</body>
</html>`;
}

/** `Beside` counts from the group with the focus, which may be the walkthrough's, so it can cover the script. */
function besideScript(): ViewColumn {
  const editor =
    window.activeTextEditor ??
    window.visibleTextEditors.find(({ document }) => document.languageId === 'sneq');
  return editor?.viewColumn === undefined ? ViewColumn.Beside : editor.viewColumn + 1;
}
