import { defaultKeymap, history, historyKeymap, indentWithTab } from '@codemirror/commands';
import { bracketMatching, indentService, indentUnit } from '@codemirror/language';
import { lintGutter, nextDiagnostic } from '@codemirror/lint';
import { EditorState, type Transaction } from '@codemirror/state';
import { EditorView, highlightSpecialChars, keymap, lineNumbers, type ViewUpdate } from '@codemirror/view';
import { part } from '../../client/webview/dom';
import { TAB_WIDTH } from '../../server/src/syntax/scan';
import { tooLarge } from '../../server/src/text/encoding';
import { LIMITS } from '../../server/src/text/limits';
import { tell, tellFailure } from '../controls';
import { ownFixture } from '../templates';
import { work } from '../work';
import { ask } from './ask';
import { assistance } from './assistance';
import { keepChecking } from './checking';
import { colours } from './colours';
import { applyTo } from './edits';

const INDENT = '    ';

/** The editor shows `work.script`, and each changes the other. */
export function startEditor(): EditorView {
  const view: EditorView = new EditorView({
    parent: part('editor'),
    doc: work.get().script,
    extensions: [
      [lineNumbers(), lintGutter(), highlightSpecialChars(), history(), bracketMatching()],
      [colours, assistance, indentUnit.of(INDENT), indentAfterColon, EditorState.tabSize.of(TAB_WIDTH)],
      EditorState.languageData.of(() => [{ commentTokens: { line: '#' } }]),
      EditorState.transactionFilter.of(withinLimit),
      EditorView.contentAttributes.of({ 'aria-label': 'Script', 'aria-describedby': 'editor-keys' }),
      // CodeMirror would insert a dropped export into the script.
      EditorView.domEventHandlers({ drop: ({ dataTransfer }) => Boolean(dataTransfer?.files.length) }),
      EditorView.updateListener.of(share),
      keymap.of([...defaultKeymap, ...historyKeymap, indentWithTab, { key: 'F8', run: nextDiagnostic }]),
    ],
  });
  work.subscribe(({ script }) => {
    if (script === view.state.doc.toString()) return;
    const changes = { from: 0, to: view.state.doc.length, insert: script };
    view.dispatch({ changes, selection: { anchor: 0 }, scrollIntoView: true, filter: false });
  });
  part('format').onclick = () => void format(view).catch(tellFailure);
  const picker = part('script-kind') as HTMLSelectElement;
  picker.onchange = () => void setKind(view, picker.value).catch(tellFailure);
  keepChecking(view);
  return view;
}

const indentAfterColon = indentService.of((context, offset) => {
  const { text, from } = context.lineAt(offset, -1);
  return context.lineIndent(from, -1) + (/^[^#]*:\s*(#.*)?$/.test(text.slice(-200)) ? INDENT.length : 0);
});

function withinLimit(change: Transaction): Transaction | [] {
  if (change.newDoc.length <= LIMITS.scriptBytes.value) return change;
  tellFailure(tooLarge('That text', LIMITS.scriptBytes));
  return [];
}

function share({ docChanged, state, transactions }: ViewUpdate): void {
  if (!docChanged) return;
  const script = state.doc.toString();
  work.update(
    transactions.some(pastesWholeScript) ? { script, pasted: script, fixture: ownFixture() } : { script },
  );
}

/** Pasting a few lines into a script is an edit like any other. */
function pastesWholeScript(change: Transaction): boolean {
  if (!change.isUserEvent('input.paste')) return false;
  let kept = '';
  change.changes.iterGaps((from, _to, length) => (kept += change.startState.sliceDoc(from, from + length)));
  return kept.trim() === '';
}

async function format(view: EditorView): Promise<void> {
  const asked = work.get();
  const edits = await ask('format', asked);
  if (edits?.length) applyTo(view, asked.script, edits);
  else tell('The script is already formatted.');
}

async function setKind(view: EditorView, kind: string): Promise<void> {
  const { script } = work.get();
  applyTo(view, script, (await ask('setKind', { script, kind })) ?? []);
}
