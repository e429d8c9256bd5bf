import { inWorker } from '../host/run-in-worker';
import { FIXTURE_ENDING } from '../workspace/fixtures';
import type { Params } from './admission';
import { abortedBy } from './cancellation';
import { invalid } from './failures';
import type { Feature } from './feature';
import { pathOf } from './uris';
import type { TestRequests, TestTarget, Verdict } from './test-protocol';

/** What an editor needs for a view of the tests. */
export const tests: Feature = (client, scripts) => {
  client.serve('sneq/tests', async (params, token) => {
    const open = scripts.jsonFiles.keys().filter((uri) => uri.endsWith(FIXTURE_ENDING));
    const paths = [...folderUrisIn(params), ...open].flatMap((uri) => pathOf(uri) ?? []);
    const found = await inWorker(client.unsaved, 'discoverTests', paths, abortedBy(token).signal);
    for (const message of found.unsearched) client.connection.console.warn(message);
    return found.scripts;
  });

  client.serve('sneq/runTests', (params, token) => {
    const { run, ...request } = testRunIn(params);
    const onVerdict = (verdict: Verdict): void => client.notify('sneq/verdict', { ...verdict, run });
    return inWorker(client.unsaved, 'runTests', request, abortedBy(token).signal, { onVerdict });
  });
  return {};
};

function folderUrisIn({ folderUris }: Params): string[] {
  if (Array.isArray(folderUris) && folderUris.every((uri) => typeof uri === 'string')) return folderUris;
  throw invalid('`sneq/tests` takes `folderUris`, a list of text.');
}

function testRunIn({ run, targets, coverage }: Params): TestRequests['sneq/runTests']['params'] {
  if (typeof run === 'number' && Array.isArray(targets) && targets.every(isTarget))
    return { run, targets, coverage: coverage === true };
  throw invalid('`sneq/runTests` takes `run`, a number, and `targets` as `sneq/tests` gives them.');
}

function isTarget(value: unknown): value is TestTarget {
  const { scriptUri, fixtureUri = scriptUri, caseName = '' } = (value ?? {}) as Params;
  const isFile = (uri: unknown): boolean => typeof uri === 'string' && pathOf(uri) !== undefined;
  return isFile(scriptUri) && isFile(fixtureUri) && typeof caseName === 'string';
}
