import type { EditorView } from '@codemirror/view';
import type { TextEdit } from '../../server/src/text/span';
import { tell } from '../controls';
import { work } from '../work';

/** `script` is the text that the edits were made for. */
export function applyTo(view: EditorView, script: string, edits: readonly TextEdit[]): void {
  if (script !== work.get().script) return tell('The script has changed meanwhile. Try again.');
  view.dispatch({ changes: edits.map(({ start, end, text }) => ({ from: start, to: end, insert: text })) });
}

/** Counted from 1. */
export function goToLine(view: EditorView, line: number): void {
  const { doc } = view.state;
  const { from, text } = doc.line(Math.max(1, Math.min(line, doc.lines)));
  goToOffset(view, from + text.length - text.trimStart().length);
}

export function goToOffset(view: EditorView, offset: number): void {
  view.dispatch({ selection: { anchor: Math.min(offset, view.state.doc.length) }, scrollIntoView: true });
  view.focus();
}
