import { type Uri, window, workspace } from 'vscode';
import type { CaseChoice } from '../../../server/src/lsp/protocol';
import { isRefusal, type SneqClient } from '../sneq-client';

/** Gives the new case and its script, which an untitled one has to become first. `undefined` if none was saved. */
export async function saveCase(
  client: SneqClient,
  given: Uri,
  chosen: CaseChoice,
  name: string,
): Promise<{ script: Uri; chosen: CaseChoice } | undefined> {
  const script = given.scheme === 'untitled' ? await workspace.save(given) : given;
  if (!script) return undefined;
  try {
    await workspace.openTextDocument(script);
    return { script, chosen: await client.ask('sneq/saveCase', { uri: script.toString(), chosen, name }) };
  } catch (error) {
    if (!isRefusal(error)) throw error;
    void window.showErrorMessage(`The case was not saved. ${error.message}`);
    return undefined;
  }
}
