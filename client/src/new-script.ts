import {
  commands,
  type Disposable,
  type QuickPickItem,
  QuickPickItemKind,
  Uri,
  window,
  workspace,
} from 'vscode';
import type { TemplateGroup } from '../../server/src/lsp/protocol';
import { forPopUp } from '../../server/src/text/phrases';
import { isRefusal, type SneqClient } from './sneq-client';

export function offerNewScript(client: SneqClient): Disposable {
  return commands.registerCommand('sneq.newScript', async () => {
    const groups = await client.ask('sneq/templates', {});
    const picked = await chooseTemplate(entries(groups, []));
    if (!picked) return;
    const folder = await chooseFolder();
    if (!folder) return;
    const script = await nameAndCreate(client, picked.label, folder);
    if (script) await window.showTextDocument(script, { preview: false });
  });
}

/** A template may be in several groups. A search drops the groups, so it lists each once. */
function chooseTemplate(grouped: readonly QuickPickItem[]): Promise<QuickPickItem | undefined> {
  const distinct = grouped.filter(
    ({ kind, label }, index) =>
      kind === QuickPickItemKind.Separator || grouped.findIndex((other) => other.label === label) === index,
  );
  const picker = window.createQuickPick();
  picker.title = 'New sneq script';
  picker.placeholder = 'Choose a template';
  picker.matchOnDescription = true;
  picker.items = grouped;
  picker.onDidChangeValue((typed) => {
    const items = typed === '' ? grouped : distinct;
    if (items.length !== picker.items.length) picker.items = items;
  });
  picker.show();
  return new Promise<QuickPickItem | undefined>((resolve) => {
    picker.onDidAccept(() => picker.selectedItems[0] && resolve(picker.selectedItems[0]));
    picker.onDidHide(() => resolve(undefined));
  }).finally(() => void picker.dispose());
}

/** A quick pick is flat, so each heading spells out the way to its group. */
function entries(groups: readonly TemplateGroup[], parents: readonly string[]): QuickPickItem[] {
  return groups.flatMap((group) => {
    const titles = [...parents, group.title];
    const own = group.templates.map(({ id, description }) => ({ label: id, description }));
    const heading = { label: titles.join(' › '), kind: QuickPickItemKind.Separator };
    return [...(own.length > 0 ? [heading, ...own] : []), ...entries(group.groups, titles)];
  });
}

async function chooseFolder(): Promise<Uri | undefined> {
  const [first, second] = workspace.workspaceFolders ?? [];
  if (second) return (await window.showWorkspaceFolderPick())?.uri;
  if (first) return first.uri;
  const chosen = await window.showOpenDialog({
    title: 'Folder for the new script',
    canSelectFiles: false,
    canSelectFolders: true,
  });
  return chosen?.[0];
}

/** Asks again, with the server's reason, until a name works or the user gives up. */
async function nameAndCreate(client: SneqClient, template: string, folder: Uri): Promise<Uri | undefined> {
  let name: string | undefined = template;
  let prompt = `The script and its fixture go in ${forPopUp(folder.fsPath)}.`;
  for (;;) {
    name = await window.showInputBox({ title: 'Name of the new script', value: name, prompt });
    if (name === undefined) return undefined;
    try {
      const request = { template, folderUri: folder.toString(), name: name.trim() };
      return Uri.parse((await client.ask('sneq/newScript', request)).scriptUri);
    } catch (error) {
      if (!isRefusal(error)) throw error;
      prompt = error.message;
    }
  }
}
