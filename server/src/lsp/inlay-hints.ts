import { InlayHintKind } from 'vscode-languageserver';
import { inlayHints } from '../ide/inlay-hints';
import type { Client } from './client';
import type { Feature } from './feature';
import { forgetRun, lastRunOf } from './last-run';

export const hints: Feature = (client, scripts) => {
  const drawsValues = client.wants('sneq/outdated');
  scripts.onOutdated((uri) => {
    const document = scripts.documents.get(uri);
    if (!drawsValues && document && forgetRun(document)) refreshHints(client);
  });
  client.connection.languages.inlayHint.on(({ textDocument, range }) => {
    const script = scripts.get(textDocument.uri);
    if (!script) return null;
    const { checked, document } = script;
    const span = { start: document.offsetAt(range.start), end: document.offsetAt(range.end) };
    const run = drawsValues ? undefined : lastRunOf(script)[0];
    return inlayHints(checked, span, run).map(({ offset, label, kind }) => ({
      position: document.positionAt(offset),
      label,
      ...(kind === 'type' ? { kind: InlayHintKind.Type } : { paddingLeft: true }),
    }));
  });
  return { inlayHintProvider: true };
};

export function refreshHints(client: Client): void {
  if (client.capabilities.workspace?.inlayHint?.refreshSupport)
    client.inBackground(client.connection.languages.inlayHint.refresh());
}
