import { type CancellationToken, LSPErrorCodes, ResponseError } from 'vscode-languageserver';
import { failureText } from '../text/unusable';
import { FIXTURE_ENDING } from '../workspace/fixtures';
import { inWorker } from '../workspace/run-in-worker';
import { abortedBy } from './cancellation';
import { invalid } from './commands';
import type { Feature } from './feature';
import { pathOf } from './open-scripts';
import type { TestRequests, TestTarget, Verdict } from './test-protocol';

/** What an editor needs for a view of the tests. */
export const tests: Feature = (client, scripts) => {
  const { connection } = client;

  connection.onRequest('sneq/tests', async (params: unknown, token: CancellationToken) => {
    const open = scripts.jsonFiles.keys().filter((uri) => uri.endsWith(FIXTURE_ENDING));
    const paths = [...folderUrisIn(params), ...open].flatMap((uri) => pathOf(uri) ?? []);
    const found = await answering(inWorker('discoverTests', paths, abortedBy(token).signal));
    for (const message of found.unsearched) connection.console.warn(message);
    return found.scripts;
  });

  connection.onRequest('sneq/runTests', (params: unknown, token: CancellationToken) => {
    const { run, ...request } = testRunIn(params);
    const onVerdict = (verdict: Verdict): void => client.notify('sneq/verdict', { ...verdict, run });
    return answering(inWorker('runTests', request, abortedBy(token).signal, { onVerdict }));
  });
  return {};
};

/** Turns a failure of the work into an answer that a user can read. */
export async function answering<Result>(work: Promise<Result>): Promise<Result> {
  try {
    return await work;
  } catch (error) {
    if (error instanceof Error && error.name === 'AbortError')
      throw new ResponseError(LSPErrorCodes.RequestCancelled, 'The run was cancelled.');
    throw new ResponseError(LSPErrorCodes.RequestFailed, failureText(error));
  }
}

function folderUrisIn(params: unknown): string[] {
  const { folderUris } = (params ?? {}) as Record<string, unknown>;
  if (Array.isArray(folderUris) && folderUris.every((uri) => typeof uri === 'string')) return folderUris;
  throw invalid('`sneq/tests` takes `folderUris`, a list of text.');
}

function testRunIn(params: unknown): TestRequests['sneq/runTests']['params'] {
  const { run, targets, coverage } = (params ?? {}) as Record<string, unknown>;
  if (typeof run === 'number' && Array.isArray(targets) && targets.every(isTarget))
    return { run, targets, coverage: coverage === true };
  throw invalid('`sneq/runTests` takes `run`, a number, and `targets` as `sneq/tests` gives them.');
}

function isTarget(value: unknown): value is TestTarget {
  const { scriptUri, fixtureUri = scriptUri, caseName = '' } = (value ?? {}) as Record<string, unknown>;
  const isFile = (uri: unknown): boolean => typeof uri === 'string' && pathOf(uri) !== undefined;
  return isFile(scriptUri) && isFile(fixtureUri) && typeof caseName === 'string';
}
