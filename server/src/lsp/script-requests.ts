import { LSPErrorCodes, ResponseError } from 'vscode-languageserver';
import { URI } from 'vscode-uri';
import { debugExpressionAt } from '../ide/debug-expression';
import { starterFixture } from '../ide/fixture-edits/starter';
import { KIND_CHOICES, kindEdit } from '../ide/script-kind';
import { code, forPopUp, listed } from '../text/phrases';
import { Unusable } from '../text/unusable';
import { caseNamesFor, fixturePaths, mainFixturePath, readFixture } from '../workspace/fixtures';
import { createFiles } from '../workspace/write';
import { invalid } from './commands';
import type { Feature } from './feature';
import { type OpenScript, pathOf } from './open-scripts';
import type { Requests } from './protocol';

type Params = Readonly<Record<string, unknown>>;

/** What a client needs for its own commands on a script. */
export const scriptRequests: Feature = ({ connection }, scripts) => {
  const serve = <Method extends keyof Requests>(
    method: Method,
    answer: (params: Params) => Requests[Method]['result'],
  ): void => {
    connection.onRequest(method, (params: Params | undefined): unknown => {
      try {
        return answer(params ?? {});
      } catch (error) {
        throw error instanceof Unusable
          ? new ResponseError(LSPErrorCodes.RequestFailed, forPopUp(error.message))
          : error;
      }
    });
  };
  const opened = (params: Params): OpenScript => {
    const script = scripts.get(textAt(params, 'uri'));
    if (!script) throw new Unusable('Open the script first.');
    return script;
  };

  serve('sneq/caseNames', (params) =>
    params.fixture
      ? [...readFixture(textAt(params, 'fixture')).cases.keys()]
      : caseNamesFor(pathOf(textAt(params, 'uri'))),
  );
  serve('sneq/createFixture', (params) => createFixture(opened(params)));
  serve('sneq/kinds', () => KIND_CHOICES);
  serve('sneq/kindEdit', (params) => {
    const [kind, kinds] = [textAt(params, 'kind'), KIND_CHOICES.map((choice) => choice.kind)];
    if (!kinds.includes(kind)) throw invalid(`\`kind\` must be ${listed(kinds.map(code), 'or')}.`);
    return kindEdit(opened(params).checked, kind);
  });
  serve('sneq/debugExpression', (params) => {
    if (typeof params.offset !== 'number') throw invalid('`offset` must be a number.');
    const found = debugExpressionAt(opened(params).checked, params.offset);
    return found ? { start: found.start, end: found.end } : null;
  });
  return {};
};

function textAt(params: Params, key: string): string {
  const value = params[key];
  if (typeof value !== 'string') throw invalid(`${code(key)} must be text.`);
  return value;
}

function createFixture({ document, checked }: OpenScript): Requests['sneq/createFixture']['result'] {
  const script = pathOf(document.uri);
  if (script === undefined)
    throw new Unusable('A fixture goes beside its script, so save the script on disk first.');
  const [present] = fixturePaths(script);
  const path = present ?? mainFixturePath(script);
  if (!present) createFiles([{ path, bytes: Buffer.from(starterFixture(checked, Date.now())) }]);
  return { fixtureUri: URI.file(path).toString(), isNew: !present };
}
