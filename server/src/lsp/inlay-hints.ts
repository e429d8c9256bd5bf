import { InlayHintKind } from 'vscode-languageserver';
import { inlayHints } from '../ide/inlay-hints';
import type { Feature } from './feature';

export const hints: Feature = ({ connection }, scripts) => {
  connection.languages.inlayHint.on(({ textDocument, range }) => {
    const script = scripts.get(textDocument.uri);
    if (!script) return null;
    const { checked, document } = script;
    const span = { start: document.offsetAt(range.start), end: document.offsetAt(range.end) };
    return inlayHints(checked, span).map(({ offset, label, kind }) => ({
      position: document.positionAt(offset),
      label,
      ...(kind === 'type' ? { kind: InlayHintKind.Type } : { paddingLeft: true }),
    }));
  });
  return { inlayHintProvider: true };
};
