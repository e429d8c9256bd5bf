import { debug, Disposable, TabInputText, type TextDocument, Uri, window, workspace } from 'vscode';
import type { CaseChoice } from '../../../server/src/lsp/protocol';
import { isOtherVersion } from '../../../server/src/lsp/uris';
import { DEBUG_TYPE } from '../debug-adapter';

export interface Follower {
  readonly script: Uri | undefined;
  /** The author has turned to this script, or to this case of it. */
  follow(script: Uri, chosen?: CaseChoice): void;
  /** The same script has another name. */
  moveTo(script: Uri): void;
  outdate(uri: string): void;
  close(): void;
}

/** Keeps the preview on the script that the author is working on. */
export function followScripts(preview: Follower): Disposable {
  const isShown = (uri: Uri): boolean => uri.toString() === preview.script?.toString();
  const followActive = (): void => {
    const document = window.activeTextEditor?.document;
    if (document && isScript(document)) preview.follow(document.uri);
  };
  return Disposable.from(
    window.onDidChangeActiveTextEditor(followActive),
    // A change of language opens the document again.
    workspace.onDidOpenTextDocument(
      (opened) => opened === window.activeTextEditor?.document && followActive(),
    ),
    // No event links an untitled script to its file, which is written before it gets a tab.
    workspace.onDidSaveTextDocument((saved) => {
      if (preview.script?.scheme === 'untitled' && isScript(saved) && !hasTab(saved))
        preview.moveTo(saved.uri);
    }),
    workspace.onDidRenameFiles(({ files }) => {
      for (const { oldUri, newUri } of files) {
        const [from, script] = [oldUri.toString(), preview.script?.toString()];
        if (script && `${script}/`.startsWith(`${from}/`))
          preview.moveTo(Uri.parse(newUri.toString() + script.slice(from.length)));
      }
    }),
    // A saved script is opened again out of sight, as its fixture may have taken its tab.
    workspace.onDidCloseTextDocument(({ uri, isUntitled }) => {
      if (!isUntitled) return preview.outdate(uri.toString());
      if (isShown(uri)) followActive();
      if (isShown(uri)) preview.close();
    }),
    debug.onDidStartDebugSession(({ type, configuration }) => {
      const { program, case: name } = configuration as { program?: unknown; case?: unknown };
      if (type === DEBUG_TYPE && typeof program === 'string' && typeof name === 'string')
        if (isShown(Uri.file(program))) preview.follow(Uri.file(program), { name });
    }),
  );
}

function isScript({ languageId, uri }: TextDocument): boolean {
  return languageId === 'sneq' && !isOtherVersion(uri.toString());
}

function hasTab({ uri }: TextDocument): boolean {
  return window.tabGroups.all
    .flatMap(({ tabs }) => tabs)
    .some(({ input }) => input instanceof TabInputText && input.uri.toString() === uri.toString());
}
