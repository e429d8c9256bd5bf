import { type CancellationToken, debug, type DebugSession, Disposable, Uri, window, workspace } from 'vscode';
import type { TestTarget } from '../../../server/src/lsp/test-protocol';
import { configurationFor } from '../debugging';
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
  const script = Uri.parse(scriptUri);
  const forScript = await configurationFor(script);
  if (!forScript) return;
  // The debugger reads from disk.
  await workspace.textDocuments.find(({ uri, isDirty }) => isDirty && uri.toString() === fixtureUri)?.save();
  const configuration = {
    ...forScript,
    name: caseName === undefined ? forScript.name : `${forScript.name}: ${caseName}`,
    fixture: fixtureUri && Uri.parse(fixtureUri).fsPath,
    case: caseName,
  };
  const isOurs = ({ type, configuration: other }: DebugSession): boolean =>
    type === configuration.type &&
    other.name === configuration.name &&
    other.fixture === configuration.fixture;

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
