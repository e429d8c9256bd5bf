import { DocumentHighlightKind, type Location, type TextDocumentPositionParams } from 'vscode-languageserver';
import type { CheckedScript } from '../checker/check';
import { definitionsAt, occurrencesAt } from '../ide/navigation/references';
import type { Span } from '../text/span';
import type { Feature } from './feature';
import { rangeOf } from './positions';

export const navigation: Feature = ({ connection }, scripts) => {
  function locate(
    { textDocument: { uri }, position }: TextDocumentPositionParams,
    find: (checked: CheckedScript, offset: number) => readonly Span[],
  ): Location[] | null {
    const script = scripts.get(uri);
    if (!script) return null;
    const { checked, document } = script;
    return find(checked, document.offsetAt(position)).map((span) => ({
      uri,
      range: rangeOf(document, span),
    }));
  }

  connection.onDefinition((params) => locate(params, definitionsAt));
  connection.onReferences((params) =>
    locate(params, (checked, offset) => {
      const unwanted = params.context?.includeDeclaration === false ? definitionsAt(checked, offset) : [];
      const starts = new Set(unwanted.map(({ start }) => start));
      return occurrencesAt(checked, offset).filter(({ start }) => !starts.has(start));
    }),
  );
  connection.onDocumentHighlight(({ textDocument, position }) => {
    const script = scripts.get(textDocument.uri);
    if (!script) return null;
    return occurrencesAt(script.checked, script.document.offsetAt(position)).map((occurrence) => ({
      range: rangeOf(script.document, occurrence),
      kind: occurrence.isWrite ? DocumentHighlightKind.Write : DocumentHighlightKind.Read,
    }));
  });
  return { definitionProvider: true, referencesProvider: true, documentHighlightProvider: true };
};
