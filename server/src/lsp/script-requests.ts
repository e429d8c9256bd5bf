import type { CancellationToken } from 'vscode-languageserver';
import { URI } from 'vscode-uri';
import { inWorker } from '../host/run-in-worker';
import { createFiles } from '../host/write';
import { debugExpressionAt } from '../ide/debug-expression';
import { KIND_CHOICES, kindEdit } from '../ide/script-kind';
import { code, listed } from '../text/phrases';
import { Unusable } from '../text/unusable';
import { caseNamesIn, fixturePaths, fixturesFor, mainFixturePath, readFixture } from '../workspace/fixtures';
import { type Params, textAt } from './admission';
import type { Client } from './client';
import { invalid } from './failures';
import type { Feature } from './feature';
import type { OpenScript } from './open-scripts';
import { pathOf } from './uris';
import type { Requests } from './protocol';
import { running } from './running';

/** What a client needs for its own commands on a script. */
export const scriptRequests: Feature = (client, scripts) => {
  const opened = (params: Params): OpenScript => {
    const script = scripts.get(textAt(params, 'uri'));
    if (!script) throw new Unusable('Open the script first.');
    return script;
  };

  client.serve('sneq/caseNames', (params) =>
    caseNamesIn(
      params.fixture
        ? [readFixture(client.files, textAt(params, 'fixture'))]
        : fixturesFor(client.files, pathOf(textAt(params, 'uri'))),
    ),
  );
  client.serve('sneq/createFixture', (params, token) => createFixture(client, opened(params), token));
  client.serve('sneq/kinds', () => KIND_CHOICES);
  client.serve('sneq/kindEdit', (params) => {
    const [kind, kinds] = [textAt(params, 'kind'), KIND_CHOICES.map((choice) => choice.kind)];
    if (!kinds.includes(kind)) throw invalid(`\`kind\` must be ${listed(kinds.map(code), 'or')}.`);
    return kindEdit(opened(params).checked, kind);
  });
  client.serve('sneq/debugExpression', (params) => {
    if (typeof params.offset !== 'number') throw invalid('`offset` must be a number.');
    const found = debugExpressionAt(opened(params).checked, params.offset);
    return found ? { start: found.start, end: found.end } : null;
  });
  return {};
};

async function createFixture(
  client: Client,
  open: OpenScript,
  token: CancellationToken,
): Promise<Requests['sneq/createFixture']['result']> {
  const script = pathOf(open.document.uri);
  if (script === undefined)
    throw new Unusable('A fixture goes beside its script, so save the script on disk first.');
  const [present] = fixturePaths(client.files, script);
  const path = present ?? mainFixturePath(script);
  if (!present) {
    const text = await running(client, open, token, (request, signal) =>
      inWorker(client.unsaved, 'newFixture', request, signal),
    );
    createFiles([{ path, text }]);
  }
  return { fixtureUri: URI.file(path).toString(), isNew: !present };
}
