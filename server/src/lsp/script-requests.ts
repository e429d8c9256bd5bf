import { URI } from 'vscode-uri';
import { createFiles } from '../host/write';
import { debugExpressionAt } from '../ide/debug-expression';
import { starterFixture } from '../ide/fixture-edits/starter';
import { KIND_CHOICES, kindEdit } from '../ide/script-kind';
import { code, listed } from '../text/phrases';
import { Unusable } from '../text/unusable';
import type { Files } from '../workspace/files';
import { caseNamesIn, fixturePaths, fixturesFor, mainFixturePath, readFixture } from '../workspace/fixtures';
import { type Params, textAt } from './admission';
import { invalid } from './failures';
import type { Feature } from './feature';
import type { OpenScript } from './open-scripts';
import { pathOf } from './uris';
import type { Requests } from './protocol';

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
  client.serve('sneq/createFixture', (params) => createFixture(client.files, opened(params)));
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

function createFixture(
  files: Files,
  { document, checked }: OpenScript,
): Requests['sneq/createFixture']['result'] {
  const script = pathOf(document.uri);
  if (script === undefined)
    throw new Unusable('A fixture goes beside its script, so save the script on disk first.');
  const [present] = fixturePaths(files, script);
  const path = present ?? mainFixturePath(script);
  if (!present) createFiles([{ path, text: starterFixture(checked, Date.now()) }]);
  return { fixtureUri: URI.file(path).toString(), isNew: !present };
}
