import { Disposable, type ExtensionContext, type TextDocument, workspace } from 'vscode';
import { State } from 'vscode-languageclient/node';
import { offerCommands } from './commands';
import { offerDebugAdapter } from './debug-adapter';
import { offerDebugging } from './debugging';
import { offerHelp } from './help';
import { showKindInStatusBar } from './kind-status';
import { offerNewScript } from './new-script';
import { recognisePastedScripts } from './pasted-scripts';
import { offerPreview } from './preview/preview';
import { SneqClient } from './sneq-client';
import { showTests } from './testing/view';

let client: SneqClient | undefined;

export async function activate(context: ExtensionContext): Promise<void> {
  client = new SneqClient(context);
  context.subscriptions.push(
    showKindInStatusBar(client),
    offerPreview(context, client),
    offerNewScript(client),
    recognisePastedScripts(),
    offerDebugAdapter(context),
    offerDebugging(client),
    offerCommands(client),
    offerHelp(context),
  );
  await startWhenNeeded(context, client);
}

/** Any plain text activates the extension. The server and the Testing view wait for a script or a request. */
async function startWhenNeeded({ subscriptions }: ExtensionContext, client: SneqClient): Promise<void> {
  const isScript = ({ languageId }: TextDocument): boolean => languageId === 'sneq';
  const waiting = Disposable.from(
    workspace.onDidOpenTextDocument((document) => isScript(document) && client.start()),
    client.onDidChangeState(({ newState }) => {
      if (newState !== State.Starting) return;
      waiting.dispose();
      subscriptions.push(showTests(client));
    }),
  );
  subscriptions.push(waiting);
  if (
    workspace.textDocuments.some(isScript) ||
    (await workspace.findFiles('**/*.sneq', undefined, 1)).length > 0
  )
    await client.start();
}

export async function deactivate(): Promise<void> {
  await client?.dispose();
}
