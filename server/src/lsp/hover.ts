import type { Hover } from 'vscode-languageserver';
import { hoverAt } from '../ide/hover';
import type { Feature } from './feature';
import { casesFor } from './fixture-cases';
import { lastRunOf } from './last-run';
import { markup } from './markup';
import { rangeOf } from './positions';

export const hover: Feature = (client, scripts) => {
  const { connection, capabilities } = client;
  connection.onHover(({ textDocument, position }): Hover | null => {
    const script = scripts.get(textDocument.uri);
    const found =
      script &&
      hoverAt(
        script.checked,
        script.document.offsetAt(position),
        casesFor(client, script),
        lastRunOf(script),
      );
    if (!found) return null;
    return {
      contents: markup(found.markdown, capabilities.textDocument?.hover?.contentFormat),
      range: rangeOf(script.document, found),
    };
  });
  return { hoverProvider: true };
};
