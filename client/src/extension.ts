import type { ExtensionContext } from 'vscode';
import { offerCommands } from './commands';
import { offerDebugAdapter } from './debug-adapter';
import { offerDebugging } from './debugging';
import { offerHelp } from './help';
import { showKindInStatusBar } from './kind-status';
import { offerNewScript } from './new-script';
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
    showTests(client),
    offerDebugAdapter(context),
    offerDebugging(client),
    offerCommands(client),
    offerHelp(context),
  );
  await client.start();
}

export async function deactivate(): Promise<void> {
  await client?.dispose();
}
