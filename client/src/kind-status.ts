import { Disposable, MarkdownString, StatusBarAlignment, window, workspace } from 'vscode';
import { type ScriptKind, SET_KIND_COMMAND } from '../../server/src/lsp/protocol';
import type { SneqClient } from './sneq-client';

/** Just left of the cursor's position, among the other facts about the file. */
const PRIORITY = 101;

export function showKindInStatusBar(client: SneqClient): Disposable {
  const kinds = new Map<string, ScriptKind>();
  const item = window.createStatusBarItem('kind', StatusBarAlignment.Right, PRIORITY);
  item.name = 'sneq script kind';
  item.command = SET_KIND_COMMAND;

  const refresh = (): void => {
    const document = window.activeTextEditor?.document;
    const script = document && kinds.get(document.uri.toString());
    if (!script) return item.hide();
    item.text = `sneq: ${script.isUnknown ? 'choose a kind' : script.kind}`;
    item.tooltip = new MarkdownString(`${script.explanation}\n\nClick to choose the kind.`);
    item.show();
  };

  return Disposable.from(
    item,
    client.subscribe('sneq/scriptKind', (script) => {
      kinds.set(script.uri, script);
      refresh();
    }),
    window.onDidChangeActiveTextEditor(refresh),
    // Choosing another language for a file closes it too.
    workspace.onDidCloseTextDocument(({ uri }) => {
      kinds.delete(uri.toString());
      refresh();
    }),
  );
}
