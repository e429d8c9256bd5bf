import {
  type CancellationToken,
  type ClientCapabilities,
  type Connection,
  type MessageType,
  ShowMessageNotification,
} from 'vscode-languageserver';
import type { ExperimentalCapabilities, Notifications } from './protocol';

/** The editor at the other end: what it offers, and how to tell it things. */
export class Client {
  /** What it may ask the server to do, by name. Each feature adds its own. */
  readonly commands = new Map<string, (args: readonly unknown[], token: CancellationToken) => unknown>();

  constructor(
    readonly connection: Connection,
    readonly capabilities: ClientCapabilities,
  ) {}

  wants(method: keyof Notifications): boolean {
    return this.experimental?.sneqNotifications?.includes(method) ?? false;
  }

  hasOwnCommand(command: string): boolean {
    return this.experimental?.sneqCommands?.includes(command) ?? false;
  }

  private get experimental(): ExperimentalCapabilities | null | undefined {
    return this.capabilities.experimental as ExperimentalCapabilities | null | undefined;
  }

  /** Does nothing unless the client wants it. */
  notify<Method extends keyof Notifications>(method: Method, params: Notifications[Method]): void {
    if (this.wants(method)) this.inBackground(this.connection.sendNotification(method, params));
  }

  /** Unlike the library's `window.show...`, this asks for no answer. */
  show(type: MessageType, text: string): void {
    // VS Code would make a link, even to a command, of `[a](b:c)` quoted from a script or a fixture.
    const message = text.replace(/\]\((?=\w+:)/g, '] (');
    this.inBackground(this.connection.sendNotification(ShowMessageNotification.type, { type, message }));
  }

  /** For work that nothing waits on. A failure is logged, and the server goes on. */
  inBackground(work: Promise<unknown>): void {
    work.catch((error: unknown) => this.connection.console.error(String(error)));
  }
}
