import type { CancellationToken } from 'vscode-languageserver';
import type { ScriptRequest } from '../workspace/load';
import { cancellably } from './cancellation';
import type { Client } from './client';
import { fixturesOf } from './fixture-cases';
import type { OpenScript } from './open-scripts';
import { fileNameOf, pathOf } from './uris';

/** Hands the editor's text to `work`, which the client and the user can cancel. */
export function running<Result>(
  client: Client,
  script: OpenScript,
  token: CancellationToken,
  work: (request: ScriptRequest, signal: AbortSignal, onProgress: (share: number) => void) => Promise<Result>,
  doing = 'Running',
): Promise<Result> {
  const { document } = script;
  // So that a later change to a fixture outdates this run's values.
  fixturesOf(client, document);
  return cancellably(client, `${doing} ${fileNameOf(document.uri)}`, token, (signal, onProgress) =>
    work(requestOf(script), signal, onProgress),
  );
}

export function requestOf({ document, checked }: OpenScript): ScriptRequest {
  return { text: checked.script.text, path: pathOf(document.uri), kind: checked.kind };
}
