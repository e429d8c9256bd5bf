import type { CancellationToken, Disposable, ExtensionContext } from 'vscode';
import {
  ExecuteCommandRequest,
  type InitializeParams,
  LanguageClient,
  LSPErrorCodes,
  type MessageSignature,
  ResponseError,
  TransportKind,
} from 'vscode-languageclient/node';
import {
  DEBUG_COMMAND,
  RUN_CASE_COMMAND,
  SET_KIND_COMMAND,
  type ExperimentalCapabilities,
  type Notifications,
  type Requests,
} from '../../server/src/lsp/protocol';
import { bundledCommand } from './bundle';

const REPORTED: readonly number[] = [LSPErrorCodes.RequestFailed, LSPErrorCodes.RequestCancelled];

/** Whether the server has said, in words for the user, why it could not do something. */
export function isRefusal(error: unknown): error is ResponseError<unknown> {
  return error instanceof ResponseError && error.code === LSPErrorCodes.RequestFailed;
}

/** The connection to `sneq lsp`, which runs on VS Code's own Node. */
export class SneqClient extends LanguageClient {
  private readonly subscribed: (keyof Notifications)[] = [];

  constructor(context: ExtensionContext) {
    super(
      'sneq',
      'sneq language server',
      { module: bundledCommand(context), args: ['lsp'], transport: TransportKind.stdio },
      {
        documentSelector: [{ language: 'sneq' }],
        synchronize: { configurationSection: 'sneq' },
        // Hovers quote scripts and fixtures, which must not be able to run a command.
        markdown: { isTrusted: false, supportHtml: false },
      },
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

  ask<Method extends keyof Requests>(
    method: Method,
    params: Requests[Method]['params'],
    token?: CancellationToken,
  ): Promise<Requests[Method]['result']> {
    return token ? this.sendRequest(method, params, token) : this.sendRequest(method, params);
  }

  /** The report of a run has said why it failed, so that needs no pop-up as well. */
  override handleFailedRequest<T>(
    type: MessageSignature,
    token: CancellationToken | undefined,
    error: unknown,
    defaultValue: T,
    ...rest: [showNotification?: boolean, throwOnCancel?: boolean]
  ): T {
    const isReported =
      type.method === ExecuteCommandRequest.method &&
      error instanceof ResponseError &&
      REPORTED.includes(error.code);
    return isReported ? defaultValue : super.handleFailedRequest(type, token, error, defaultValue, ...rest);
  }

  protected override fillInitializeParams(params: InitializeParams): void {
    super.fillInitializeParams(params);
    params.capabilities.experimental = {
      sneqCommands: [DEBUG_COMMAND, RUN_CASE_COMMAND, SET_KIND_COMMAND],
      sneqNotifications: this.subscribed,
    } satisfies ExperimentalCapabilities;
  }
}
