// The values of each open script's last run. They last until its text changes.
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { CaseValues } from '../simulation/last-values';
import type { OpenScript } from './open-scripts';

const runs = new WeakMap<TextDocument, { readonly text: string; readonly values: readonly CaseValues[] }>();

/** `script` is as it was when the run began. */
export function rememberRun({ document, checked }: OpenScript, values: readonly CaseValues[]): void {
  runs.set(document, { text: checked.script.text, values });
}

export function lastRunOf({ document, checked }: OpenScript): readonly CaseValues[] {
  const run = runs.get(document);
  return run?.text === checked.script.text ? run.values : [];
}

/** Says whether there was one. */
export function forgetRun(document: TextDocument): boolean {
  return runs.delete(document);
}
