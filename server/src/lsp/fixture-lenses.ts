import { type CodeLens, CodeLensRequest, Range } from 'vscode-languageserver';
import { casesNamedIn } from '../fixtures/case-places';
import { abridged } from '../text/phrases';
import { Skipped } from '../text/unusable';
import { FIXTURE_ENDING } from '../workspace/fixtures';
import type { Client } from './client';
import type { OpenScripts } from './open-scripts';
import { pathOf } from './uris';
import { rangeOf } from './positions';
import { DEBUG_TEST_COMMAND, SAVE_EXPECTATION_COMMAND, TEST_COMMAND } from './test-protocol';

const LONGEST_NAME = 24;
const TOP = Range.create(0, 0, 0, 0);

export function askForFixtureLenses(client: Client): void {
  if (!client.capabilities.textDocument?.codeLens?.dynamicRegistration) return;
  const documentSelector = [{ scheme: 'file', pattern: `**/*${FIXTURE_ENDING}` }];
  client.inBackground(client.connection.client.register(CodeLensRequest.type, { documentSelector }));
}

/** None unless the document is an open fixture. What is wrong with it is told when a lens is used. */
export function fixtureLenses(client: Client, scripts: OpenScripts, uri: string): CodeLens[] {
  const document = scripts.jsonFiles.get(uri);
  if (!document || !pathOf(uri)?.endsWith(FIXTURE_ENDING)) return [];
  const canServe = (command: string): boolean =>
    command === SAVE_EXPECTATION_COMMAND
      ? Boolean(client.capabilities.workspace?.applyEdit)
      : client.commands.has(command);
  const row = (range: Range, titles: Record<string, string>, ...caseName: string[]): CodeLens[] =>
    Object.entries(titles)
      .filter(([command]) => canServe(command))
      .map(([command, title]) => ({ range, command: { title, command, arguments: [uri, ...caseName] } }));
  const titlesOfCase = (run: string): Record<string, string> => ({
    [TEST_COMMAND]: run,
    [DEBUG_TEST_COMMAND]: 'Debug',
    [SAVE_EXPECTATION_COMMAND]: 'Save result as expectation',
  });

  const cases = new Skipped()
    .attempt(() => casesNamedIn({ name: uri, text: document.getText() }))
    .flat()
    .map((each) => ({ name: each.name, range: rangeOf(document, each) }));
  if (cases.length === 0) return row(TOP, titlesOfCase('Run'));
  return [
    ...row(TOP, {
      [TEST_COMMAND]: 'Run all cases',
      [SAVE_EXPECTATION_COMMAND]: 'Save all results as expectations',
    }),
    ...cases.flatMap(({ name, range }, index) => {
      const neighbours = [cases[index - 1]?.range ?? TOP, cases[index + 1]?.range];
      const sharesLine = neighbours.some((other) => other?.start.line === range.start.line);
      return row(range, titlesOfCase(sharesLine ? `Run ${abridged(name, LONGEST_NAME)}` : 'Run'), name);
    }),
  ];
}
