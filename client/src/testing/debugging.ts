import { type CancellationToken, debug, type DebugSession, Disposable, Uri, window, workspace } from 'vscode';
import type { TestTarget } from '../../../server/src/lsp/test-protocol';
import type { Leaf } from './tree';

/** The debugger follows one case at a time. */
export async function chooseOne(leaves: readonly Leaf[]): Promise<Leaf | undefined> {
  if (leaves.length < 2) return leaves[0];
  const entries = leaves.map((leaf) => ({
    label: leaf.item.label,
    description: leaf.item.parent?.label,
    leaf,
  }));
  const options = { title: 'Which case do you want to debug?', matchOnDescription: true };
  return (await window.showQuickPick(entries, options))?.leaf;
}

/** Ends when the session does. */
export async function debugCase(
  { scriptUri, fixtureUri, caseName }: TestTarget,
  token: CancellationToken,
): Promise<void> {
  // The debugger reads from disk.
  for (const document of workspace.textDocuments)
    if (document.isDirty && [scriptUri, fixtureUri].includes(document.uri.toString())) await document.save();

  const script = Uri.parse(scriptUri);
  const configuration = {
    type: 'sneq',
    request: 'launch',
    name: `Debug ${caseName ?? workspace.asRelativePath(script)}`,
    program: script.fsPath,
    fixture: fixtureUri && Uri.parse(fixtureUri).fsPath,
    case: caseName,
  };
  const isOurs = ({ type, configuration: other }: DebugSession): boolean =>
    type === 'sneq' && other.name === configuration.name && other.fixture === configuration.fixture;

  const listeners: Disposable[] = [];
  const ended = new Promise<void>((resolve) => {
    listeners.push(
      debug.onDidStartDebugSession((session) => {
        if (isOurs(session))
          listeners.push(token.onCancellationRequested(() => debug.stopDebugging(session)));
      }),
      debug.onDidTerminateDebugSession((session) => isOurs(session) && resolve()),
    );
  });
  try {
    if (await debug.startDebugging(workspace.getWorkspaceFolder(script), configuration)) await ended;
  } finally {
    Disposable.from(...listeners).dispose();
  }
}
