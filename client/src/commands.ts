import {
  commands,
  Disposable,
  Range,
  type TextDocument,
  Uri,
  window,
  workspace,
  WorkspaceEdit,
} from 'vscode';
import { RUN_CASE_COMMAND, RUN_COMMAND, SET_KIND_COMMAND } from '../../server/src/lsp/protocol';
import { chooseCase, type ScriptArgument, scriptOf } from './script-choice';
import { isRefusal, type SneqClient } from './sneq-client';

export function offerCommands(client: SneqClient): Disposable {
  return Disposable.from(
    scriptCommand('sneq.runScript', async ({ uri }) => {
      // The server brings this command, and may still be starting.
      await client.start();
      await commands.executeCommand(RUN_COMMAND, uri.toString());
    }),
    scriptCommand(RUN_CASE_COMMAND, (script) => runCase(client, script)),
    scriptCommand(SET_KIND_COMMAND, (script) => setKind(client, script)),
    scriptCommand('sneq.createFixture', (script) => createFixture(client, script)),
    // A server that crashed too often has been given up on, and cannot be stopped.
    commands.registerCommand('sneq.restart', () => (client.isRunning() ? client.restart() : client.start())),
  );
}

/** The server's refusal is shown as it is, where VS Code would say that the command failed. */
export function scriptCommand(name: string, act: (script: TextDocument) => Thenable<unknown>): Disposable {
  return commands.registerCommand(name, async (given: ScriptArgument) => {
    const script = await scriptOf(given);
    try {
      if (script) await act(script);
    } catch (error) {
      if (!isRefusal(error)) throw error;
      void window.showErrorMessage(error.message);
    }
  });
}

async function runCase(client: SneqClient, { uri }: TextDocument): Promise<void> {
  const chosen = await chooseCase(client, 'Run a case', uri);
  if (chosen) await commands.executeCommand(RUN_COMMAND, uri.toString(), ...Object.values(chosen));
}

async function setKind(client: SneqClient, script: TextDocument): Promise<void> {
  const kinds = await client.ask('sneq/kinds', {});
  const picked = await window.showQuickPick(
    kinds.map(({ kind, description }) => ({ label: kind, description })),
    { title: 'Kind of script', placeHolder: 'Choose where QReserve runs this script' },
  );
  if (!picked) return;
  const { start, end, text } = await client.ask('sneq/kindEdit', {
    uri: script.uri.toString(),
    kind: picked.label,
  });
  const edit = new WorkspaceEdit();
  edit.replace(script.uri, new Range(script.positionAt(start), script.positionAt(end)), text);
  if (!(await workspace.applyEdit(edit))) void window.showErrorMessage('The script could not be edited.');
}

async function createFixture(client: SneqClient, { uri }: TextDocument): Promise<void> {
  const { fixtureUri, isNew } = await client.ask('sneq/createFixture', { uri: uri.toString() });
  await window.showTextDocument(Uri.parse(fixtureUri), { preview: false });
  if (!isNew) void window.showInformationMessage('The script has this fixture already, so none was created.');
}
