import { type CodeLens, Range } from 'vscode-languageserver';
import { abridged } from '../text/phrases';
import { Unusable } from '../text/unusable';
import { caseNamesFor } from '../workspace/fixtures';
import type { Feature } from './feature';
import { fixtureLenses } from './fixture-lenses';
import { pathOf } from './open-scripts';
import { RUN_COMMAND } from './protocol';

const LONGEST_NAME = 40;

export const runLens: Feature = (client, scripts) => {
  client.connection.onCodeLens(({ textDocument: { uri } }) =>
    scripts.documents.get(uri) ? lensesFor(uri) : fixtureLenses(client, scripts, uri),
  );
  return { codeLensProvider: { resolveProvider: false } };
};

function lensesFor(uri: string): CodeLens[] {
  const lens = (title: string, ...caseName: string[]): CodeLens => ({
    range: Range.create(0, 0, 0, 0),
    command: { title, command: RUN_COMMAND, arguments: [uri, ...caseName] },
  });
  let names: string[];
  try {
    names = caseNamesFor(pathOf(uri));
  } catch (error) {
    if (!(error instanceof Unusable)) throw error;
    // The run meets the same fault, and reports it in full.
    return [lens('Cannot run: show why')];
  }
  if (names.length < 2) return [lens('Run')];
  return [
    lens(`Run all ${names.length} cases`),
    ...names.map((name) => lens(`Run ${abridged(name, LONGEST_NAME)}`, name)),
  ];
}
