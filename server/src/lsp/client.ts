import {
  type CancellationToken,
  type ClientCapabilities,
  type Connection,
  type MessageType,
  ShowMessageNotification,
  type WorkspaceEdit,
} from 'vscode-languageserver';
import { DISK } from '../host/disk';
import { forPopUp } from '../text/phrases';
import { withUnsaved } from '../workspace/files';
import type { Params } from './admission';
import { answerTo } from './failures';
import type { ExperimentalCapabilities, Notifications, Requests } from './protocol';

/** The editor at the other end: what it offers, and how to tell it things. */
export class Client {
  /** The text of its open scripts and fixtures, by absolute path. */
  readonly unsaved = new Map<string, string>();
  readonly files = withUnsaved(DISK, this.unsaved);
  /** What it may ask the server to do, by name. Each feature adds its own. */
  readonly commands = new Map<string, (args: readonly unknown[], token: CancellationToken) => unknown>();

  constructor(
    readonly connection: Connection,
    readonly capabilities: ClientCapabilities,
  ) {}

  wants(method: keyof Notifications): boolean {
    return this.lists('sneqNotifications', method);
  }

  hasOwnCommand(command: string): boolean {
    return this.lists('sneqCommands', command);
  }

  private lists(list: keyof ExperimentalCapabilities, name: string): boolean {
    const names = (this.capabilities.experimental as Params | undefined)?.[list];
    return Array.isArray(names) && names.includes(name);
  }

  /** Answers one of the server's own requests. */
  serve<Method extends keyof Requests>(
    method: Method,
    answer: (
      params: Params,
      token: CancellationToken,
    ) => Requests[Method]['result'] | Promise<Requests[Method]['result']>,
  ): void {
    this.connection.onRequest(method, async (params: Params, token: CancellationToken): Promise<unknown> => {
      try {
        return await answer(params, token);
      } catch (error) {
        throw answerTo(error);
      }
    });
  }

  /** Whether the editor made the edit. */
  async applies(edit: WorkspaceEdit, label: string): Promise<boolean> {
    try {
      return (await this.connection.workspace.applyEdit({ label, edit })).applied;
    } catch (error) {
      this.connection.console.error(String(error));
      return false;
    }
  }

  /** Does nothing unless the client wants it. */
  notify<Method extends keyof Notifications>(method: Method, params: Notifications[Method]): void {
    if (this.wants(method)) this.inBackground(this.connection.sendNotification(method, params));
  }

  /** Unlike the library's `window.show...`, this asks for no answer. */
  show(type: MessageType, text: string): void {
    const message = forPopUp(text);
    this.inBackground(this.connection.sendNotification(ShowMessageNotification.type, { type, message }));
  }

  /** For work that nothing waits on. A failure is logged, and the server goes on. */
  inBackground(work: Promise<unknown>): void {
    work.catch((error: unknown) => this.connection.console.error(String(error)));
  }
}
