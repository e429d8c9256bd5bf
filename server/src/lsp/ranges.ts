import { FoldingRangeKind, type SelectionRange } from 'vscode-languageserver';
import { folds } from '../ide/navigation/folding';
import { selectionsAt } from '../ide/navigation/selection';
import type { Feature } from './feature';
import { rangeOf } from './positions';

export const folding: Feature = ({ connection, capabilities }, scripts) => {
  connection.onFoldingRanges(({ textDocument }) => {
    const script = scripts.get(textDocument.uri);
    if (!script) return null;
    return folds(script.checked)
      .slice(0, capabilities.textDocument?.foldingRange?.rangeLimit ?? Infinity)
      .map(({ first, last, isComment }) => ({
        startLine: first - 1,
        endLine: last - 1,
        kind: isComment ? FoldingRangeKind.Comment : undefined,
      }));
  });
  return { foldingRangeProvider: true };
};

export const selectionRanges: Feature = ({ connection }, scripts) => {
  connection.onSelectionRanges(({ textDocument, positions }) => {
    const script = scripts.get(textDocument.uri);
    if (!script) return null;
    const { checked, document } = script;
    return positions.flatMap((position) => {
      let parent: SelectionRange | undefined;
      for (const span of selectionsAt(checked.script, document.offsetAt(position)))
        parent = { range: rangeOf(document, span), parent };
      return parent ?? [];
    });
  });
  return { selectionRangeProvider: true };
};
