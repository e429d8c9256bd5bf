import { Disposable, FileType, type TextDocument, type Uri, workspace } from 'vscode';
import type { TestTree } from './tree';

/** Long enough to cover a burst of typing, or the files of one checkout. */
const QUIET_MILLISECONDS = 300;

const SCRIPT_OR_JSON = /\.(sneq|json)$/i;

/** Keeps the tree up to date with the disk and the editors, and fades the results that an edit outdates. */
export function followChanges(tree: TestTree): Disposable {
  let timer: NodeJS.Timeout | undefined;
  const refreshSoon = (): void => {
    clearTimeout(timer);
    timer = setTimeout(() => void tree.refresh(), QUIET_MILLISECONDS);
  };
  const onFixture = ({ uri }: TextDocument): void => {
    if (uri.path.endsWith('.fixture.json')) refreshSoon();
  };
  const outdate = (uri: Uri): void => {
    const changed = uri.toString();
    const items = tree
      .leaves()
      .filter(({ item, target }) =>
        [target.scriptUri, target.fixtureUri, item.uri?.toString()].includes(changed),
      )
      .map(({ item }) => item);
    if (items.length > 0) tree.controller.invalidateTestResults(items);
  };

  // Of a folder that is moved or deleted, only the folder itself is reported.
  const watcher = workspace.createFileSystemWatcher('**/*');
  const holdsScript = (folder: Uri): boolean =>
    [...tree.controller.items].some(([, { uri }]) => uri?.path.startsWith(`${folder.path}/`));

  return Disposable.from(
    watcher,
    watcher.onDidCreate(async (uri) => {
      if (isSearched(uri) && (SCRIPT_OR_JSON.test(uri.path) || (await isFolder(uri)))) refreshSoon();
    }),
    watcher.onDidChange((uri) => {
      if (isSearched(uri) && SCRIPT_OR_JSON.test(uri.path)) refreshSoon();
    }),
    watcher.onDidDelete((uri) => {
      if (isSearched(uri) && (SCRIPT_OR_JSON.test(uri.path) || holdsScript(uri))) refreshSoon();
    }),
    workspace.onDidChangeTextDocument(({ document: { uri }, contentChanges }) => {
      if (contentChanges.length === 0 || uri.scheme !== 'file' || !SCRIPT_OR_JSON.test(uri.path)) return;
      outdate(uri);
      if (uri.path.endsWith('.json')) refreshSoon();
    }),
    workspace.onDidOpenTextDocument(onFixture),
    workspace.onDidCloseTextDocument(onFixture),
    workspace.onDidChangeWorkspaceFolders(refreshSoon),
    new Disposable(() => clearTimeout(timer)),
  );
}

function isSearched(uri: Uri): boolean {
  return !/(^|\/)(\.|node_modules(\/|$))/.test(workspace.asRelativePath(uri, false));
}

async function isFolder(uri: Uri): Promise<boolean> {
  // One that is gone already holds no scripts.
  const [stat] = await Promise.allSettled([workspace.fs.stat(uri)]);
  return stat.status === 'fulfilled' && stat.value.type === FileType.Directory;
}
