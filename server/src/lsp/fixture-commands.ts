import { basename } from 'node:path';
import { type CancellationToken, MessageType, type WorkspaceEdit } from 'vscode-languageserver';
import { inWorker } from '../host/run-in-worker';
import { uriOf } from '../host/test-view/locations';
import { LIMITS } from '../text/limits';
import { code, counted } from '../text/phrases';
import { Unusable } from '../text/unusable';
import type { Files } from '../workspace/files';
import { readFixture } from '../workspace/fixtures';
import { cancellably } from './cancellation';
import type { Client } from './client';
import { answerTo, invalid } from './failures';
import type { Feature } from './feature';
import type { OpenScripts } from './open-scripts';
import { pathOf } from './uris';
import { DEBUG_TEST_COMMAND, SAVE_EXPECTATION_COMMAND, TEST_COMMAND, type Verdict } from './test-protocol';

/** A message is a pop-up or a line at the foot of the window. */
const MOST_CASES_TOLD = 5;

interface Chosen {
  readonly fixtureUri: string;
  readonly path: string;
  readonly caseNames: readonly string[];
}

/** What the lenses of a fixture do. */
export const fixtureCommands: Feature = (client, scripts) => {
  const offer = (name: string, work: (chosen: Chosen, token: CancellationToken) => Promise<void>): void => {
    client.commands.set(name, async (args, token) => {
      const chosen = chosenIn(name, args);
      try {
        await work(chosen, token);
      } catch (error) {
        // Many clients show nothing of a command's answer.
        const answer = answerTo(error);
        client.show(MessageType.Error, answer.message);
        throw answer;
      }
      return null;
    });
  };
  offer(TEST_COMMAND, (chosen, token) =>
    client.wants('sneq/startTests') ? handOver(client, chosen, false) : testAndTell(client, chosen, token),
  );
  offer(SAVE_EXPECTATION_COMMAND, (chosen, token) => save(client, scripts, chosen, token));
  if (client.wants('sneq/startTests')) offer(DEBUG_TEST_COMMAND, (chosen) => handOver(client, chosen, true));
  return {};
};

function chosenIn(command: string, [fixtureUri, ...caseNames]: readonly unknown[]): Chosen {
  if (typeof fixtureUri === 'string' && caseNames.every((name) => typeof name === 'string')) {
    const path = pathOf(fixtureUri);
    if (path !== undefined) return { fixtureUri, path, caseNames };
  }
  throw invalid(`${code(command)} takes the URI of a fixture on disk, and then any names of cases.`);
}

/** Loaded late, so that the server starts without the interpreter. */
async function scriptOf(files: Files, fixture: string): Promise<string> {
  return (await import('../workspace/test')).scriptOf(files, fixture);
}

async function handOver(client: Client, { path, caseNames }: Chosen, debug: boolean): Promise<void> {
  // Both throw where the client would find no such test, and could not say why.
  await scriptOf(client.files, path);
  readFixture(client.files, path);
  client.notify('sneq/startTests', { fixtureUri: uriOf(path), caseNames, debug });
}

async function testAndTell(client: Client, chosen: Chosen, token: CancellationToken): Promise<void> {
  const { fixtureUri, path, caseNames } = chosen;
  const scriptUri = uriOf(await scriptOf(client.files, path));
  const names = caseNames.length > 0 ? caseNames : [...readFixture(client.files, path).cases.keys()];
  const targets = names.map((caseName) => ({ scriptUri, fixtureUri, caseName }));
  const verdicts: Verdict[] = [];
  await cancellably(client, `Testing ${basename(path)}`, token, (signal) =>
    inWorker(client.unsaved, 'runTests', { targets }, signal, {
      onVerdict: (verdict) => verdicts.push(verdict),
    }),
  );
  const unusable = verdicts.find(({ status }) => status === 'errored')?.messages[0];
  if (unusable) throw new Unusable(unusable.text);
  const failed = verdicts.filter(({ status }) => status === 'failed');
  const tally = `Ran ${counted(verdicts.length, 'case')}: ${verdicts.length - failed.length} passed, ${failed.length} failed.`;
  const reports = (verdicts.length === 1 ? verdicts : failed)
    .slice(0, MOST_CASES_TOLD)
    .map(({ report }) => report);
  const lines = verdicts.length === 1 ? reports : [tally, ...reports];
  client.show(failed.length > 0 ? MessageType.Error : MessageType.Info, lines.join('\n'));
}

/** An edit in the editor and not a write to disk, so that it can be read, and undone, before it is kept. */
async function save(
  client: Client,
  scripts: OpenScripts,
  chosen: Chosen,
  token: CancellationToken,
): Promise<void> {
  const { fixtureUri: uri, path, caseNames } = chosen;
  const name = basename(path);
  const offered = client.capabilities.workspace;
  if (!offered?.applyEdit)
    throw new Unusable('This editor cannot take an edit from sneq. Use `sneq test --update` instead.');
  const { text, edits, unrecorded } = await cancellably(client, `Testing ${name}`, token, (signal) =>
    inWorker(client.unsaved, 'expectationEdits', { fixture: path, caseNames }, signal),
  );
  if (unrecorded.length > 0)
    client.show(MessageType.Warning, unrecorded.slice(0, MOST_CASES_TOLD).join('\n'));
  if (edits.length === 0) {
    if (unrecorded.length === 0) client.show(MessageType.Info, `${name} already expects this result.`);
    return;
  }
  if (client.files.read(path, LIMITS.fixtureBytes).text !== text)
    throw new Unusable(`${name} changed while its cases ran, so it was left alone. Try again.`);

  const textDocument = { uri, version: scripts.jsonFiles.get(uri)?.version ?? null };
  const edit: WorkspaceEdit = offered.workspaceEdit?.documentChanges
    ? { documentChanges: [{ textDocument, edits: [...edits] }] }
    : { changes: { [uri]: [...edits] } };
  if (!(await client.applies(edit, 'Save result as expectation')))
    throw new Unusable(`The editor did not change ${name}. Check that it is not read-only, and try again.`);
  client.notify('sneq/startTests', { fixtureUri: uriOf(path), caseNames, debug: false });
}
