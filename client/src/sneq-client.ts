import type { Disposable, ExtensionContext } from 'vscode';
import { type InitializeParams, LanguageClient, TransportKind } from 'vscode-languageclient/node';
import type { ExperimentalCapabilities, Notifications } from '../../server/src/lsp/protocol';

/** The connection to `sneq lsp`, which runs on VS Code's own Node. */
export class SneqClient extends LanguageClient {
  private readonly subscribed: (keyof Notifications)[] = [];

  constructor(context: ExtensionContext) {
    const manifest = context.extension.packageJSON as { bin: { sneq: string } };
    super(
      'sneq',
      'sneq language server',
      { module: context.asAbsolutePath(manifest.bin.sneq), args: ['lsp'], transport: TransportKind.stdio },
      { documentSelector: [{ language: 'sneq' }] },
    );
  }

  /** Call before `start`, which tells the server what to send. */
  subscribe<Method extends keyof Notifications>(
    method: Method,
    handler: (params: Notifications[Method]) => void,
  ): Disposable {
    this.subscribed.push(method);
    return this.onNotification(method, handler);
  }

  protected override fillInitializeParams(params: InitializeParams): void {
    super.fillInitializeParams(params);
    params.capabilities.experimental = {
      sneqNotifications: this.subscribed,
    } satisfies ExperimentalCapabilities;
  }
}
