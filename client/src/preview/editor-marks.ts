import {
  debug,
  type DecorationOptions,
  Disposable,
  MarkdownString,
  OverviewRulerLane,
  Range,
  type TextDocument,
  type TextEditorDecorationType,
  ThemeColor,
  window,
  workspace,
} from 'vscode';
import type { EndOfLine, RunMarks, TextRange } from '../../../server/src/lsp/protocol';
import { DEBUG_TYPE } from '../debug-adapter';

const GAP = '0 0 0 2ch';

/** Draws a run in every editor of its script, until the script is edited. */
export class EditorMarks implements Disposable {
  private readonly styles = {
    value: noteStyle('editorCodeLens.foreground'),
    crashNote: noteStyle('editorError.foreground'),
    unreached: window.createTextEditorDecorationType({ light: { opacity: '0.5' }, dark: { opacity: '0.6' } }),
    crash: window.createTextEditorDecorationType({
      border: '1px solid',
      borderRadius: '2px',
      borderColor: new ThemeColor('editorError.foreground'),
      overviewRulerColor: new ThemeColor('editorError.foreground'),
      overviewRulerLane: OverviewRulerLane.Right,
    }),
  };
  private readonly listeners = Disposable.from(
    debug.onDidChangeActiveDebugSession(() => this.draw()),
    window.onDidChangeVisibleTextEditors(() => this.draw()),
    workspace.onDidChangeTextDocument(({ document }) => document === this.shown?.document && this.draw()),
  );
  private shown: { readonly document: TextDocument; readonly marks: RunMarks } | undefined;

  show(document: TextDocument, marks: RunMarks): void {
    this.shown = { document, marks };
    this.draw();
  }

  clear(): void {
    if (!this.shown) return;
    this.shown = undefined;
    this.draw();
  }

  dispose(): void {
    Disposable.from(this.listeners, ...Object.values(this.styles)).dispose();
  }

  private draw(): void {
    // The debugger has its own case, and is only part of the way through it.
    const isDebugging = debug.activeDebugSession?.type === DEBUG_TYPE;
    for (const editor of window.visibleTextEditors) {
      const { document } = editor;
      const isCurrent = document === this.shown?.document && document.version === this.shown.marks.version;
      const { values = [], unreached = [], crash } = (isCurrent && !isDebugging && this.shown?.marks) || {};
      const note = ({ line, text }: EndOfLine): DecorationOptions => {
        const { end } = document.lineAt(line).range;
        return { range: new Range(end, end), renderOptions: { after: { contentText: text } } };
      };
      editor.setDecorations(this.styles.value, values.map(note));
      editor.setDecorations(this.styles.unreached, unreached.map(rangeOf));
      editor.setDecorations(this.styles.crashNote, crash?.notes.map(note) ?? []);
      editor.setDecorations(this.styles.crash, crash ? [crashMark(crash.range, crash.message)] : []);
    }
  }
}

function noteStyle(color: string): TextEditorDecorationType {
  return window.createTextEditorDecorationType({
    after: { color: new ThemeColor(color), fontStyle: 'italic', margin: GAP },
  });
}

/** The message may quote the script's text, and in a code block nothing becomes a link. */
function crashMark(range: TextRange, message: string): DecorationOptions {
  const hoverMessage = new MarkdownString('The run crashed here.\n').appendCodeblock(
    message.replace(/\s+/g, ' ').replace(/`+/g, '`'),
    'plaintext',
  );
  return { range: rangeOf(range), hoverMessage };
}

function rangeOf({ start, end }: TextRange): Range {
  return new Range(start.line, start.character, end.line, end.character);
}
