import { type TextDocument, type TextEditor, Uri, window, workspace } from 'vscode';
import type { SneqClient } from './sneq-client';

/** A lens names its script by text, a button by a `Uri`, and the palette not at all. */
export type ScriptArgument = Uri | string | undefined;

export async function scriptOf(given: ScriptArgument): Promise<TextDocument | undefined> {
  const uri = typeof given === 'string' ? Uri.parse(given) : given;
  const document = uri ? await workspace.openTextDocument(uri) : (await editorInView())?.document;
  if (document?.languageId === 'sneq') return document;
  void window.showInformationMessage('Open a sneq script first.');
  return undefined;
}

/** While the walkthrough has the focus, no editor is active. The script takes it, or its preview would cover it. */
async function editorInView(): Promise<TextEditor | undefined> {
  if (window.activeTextEditor) return window.activeTextEditor;
  const editor = window.visibleTextEditors.find(({ document }) => document.languageId === 'sneq');
  return editor && window.showTextDocument(editor.document, editor.viewColumn);
}

/** Asks only if there are several cases. `undefined` if the user gives up. */
export async function chooseCase(
  client: SneqClient,
  title: string,
  script: Uri,
  fixture?: string,
): Promise<{ case?: string } | undefined> {
  const names = await client.ask('sneq/caseNames', { uri: script.toString(), fixture });
  if (names.length < 2) return {};
  const name = await window.showQuickPick(names, { title, placeHolder: 'Choose a case' });
  return name === undefined ? undefined : { case: name };
}
