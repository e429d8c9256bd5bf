import { Disposable, languages, type TextDocument, workspace } from 'vscode';
import { looksLikeSneq } from '../../server/src/ide/recognition';

/** VS Code does not say who changed a language. Its own guess follows an edit within this time. */
const GUESS_MILLISECONDS = 2500;

/** Gives the language sneq to an untitled script, unless the user has chosen another. */
export function recognisePastedScripts(): Disposable {
  const seen = new WeakSet<TextDocument>();
  /** Those whose language nobody chose, with the time of their last edit. */
  const unchosen = new WeakMap<TextDocument, number>();

  const examine = (document: TextDocument): void => {
    if (!unchosen.has(document) || !looksLikeSneq(document.getText())) return;
    unchosen.delete(document);
    void languages.setTextDocumentLanguage(document, 'sneq');
  };
  // A change of language opens the same document again.
  const onOpened = (document: TextDocument): void => {
    if (!seen.has(document)) {
      seen.add(document);
      if (document.isUntitled && document.languageId === 'plaintext') unchosen.set(document, 0);
      return examine(document);
    }
    const isGuess = Date.now() - (unchosen.get(document) ?? 0) < GUESS_MILLISECONDS;
    if (!isGuess) unchosen.delete(document);
  };

  workspace.textDocuments.forEach(onOpened);
  return Disposable.from(
    workspace.onDidOpenTextDocument(onOpened),
    workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
      if (contentChanges.length === 0 || !unchosen.has(document)) return;
      unchosen.set(document, Date.now());
      examine(document);
    }),
  );
}
