import type { TextEdit } from 'vscode-languageserver';
import { changedLines } from '../text/changed-lines';
import type { Feature } from './feature';
import { rangeOf } from './positions';

/** The style is sneq.json's and not the editor's, so that the editor and `sneq fmt --check` agree. */
export const formatting: Feature = (client, scripts) => {
  client.connection.onDocumentFormatting(async ({ textDocument }): Promise<TextEdit[] | null> => {
    // Loaded late, so that the server starts without Prettier.
    const { format } = await import('../formatter/format');
    const open = scripts.get(textDocument.uri);
    if (!open) return null;
    const { document, checked, config } = open;
    const formatted = format(checked.script, config.style);
    if (formatted.obstacle) {
      // Only logged: this happens on every save of a half-typed script, whose fault is marked already.
      const message = `Not formatted, because of line ${checked.lines.lineAt(formatted.obstacle.start)}: ${formatted.obstacle.message}`;
      client.connection.console.info(message);
      return null;
    }
    const edit = changedLines(checked.script.text, formatted.text);
    return edit ? [{ range: rangeOf(document, edit), newText: edit.text }] : [];
  });
  return { documentFormattingProvider: true };
};
