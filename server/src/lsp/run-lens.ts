import { type CodeLens, Range } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { isKindUnknown } from '../checker/kind-detection';
import { abridged } from '../text/phrases';
import { Unusable } from '../text/unusable';
import { caseNamesIn } from '../workspace/fixtures';
import type { Client } from './client';
import type { Feature } from './feature';
import { fixturesOf } from './fixture-cases';
import { fixtureLenses } from './fixture-lenses';
import { DEBUG_COMMAND, RUN_CASE_COMMAND, RUN_COMMAND, SET_KIND_COMMAND } from './protocol';

const TOP = Range.create(0, 0, 0, 0);
const LONGEST_NAME = 40;
/** More would run off the edge of the editor. */
const MOST_CASES_IN_A_ROW = 3;

export const runLens: Feature = (client, scripts) => {
  client.connection.onCodeLens(({ textDocument: { uri } }) => {
    const document = scripts.documents.get(uri);
    if (!document) return fixtureLenses(client, scripts, uri);
    const script = client.hasOwnCommand(SET_KIND_COMMAND) && scripts.get(uri);
    const command = { title: 'Choose the kind of script...', command: SET_KIND_COMMAND, arguments: [uri] };
    const asking = script && isKindUnknown(script.checked) ? [{ range: TOP, command }] : [];
    return [...asking, ...lensesFor(client, document)];
  });
  return { codeLensProvider: { resolveProvider: false } };
};

function lensesFor(client: Client, document: TextDocument): CodeLens[] {
  const lens = (command: string, title: string, ...caseName: string[]): CodeLens => ({
    range: TOP,
    command: { title, command, arguments: [document.uri, ...caseName] },
  });
  const debugLens = (title: string, ...caseName: string[]): CodeLens[] =>
    client.hasOwnCommand(DEBUG_COMMAND) ? [lens(DEBUG_COMMAND, title, ...caseName)] : [];
  const fixtures = fixturesOf(client, document);
  // The run meets the same fault, and reports it in full.
  if (fixtures instanceof Unusable) return [lens(RUN_COMMAND, 'Cannot run: show why')];
  const names = caseNamesIn(fixtures);
  if (names.length < 2) return [lens(RUN_COMMAND, 'Run'), ...debugLens('Debug')];
  const all = lens(RUN_COMMAND, `Run all ${names.length} cases`);
  if (names.length > MOST_CASES_IN_A_ROW && client.hasOwnCommand(RUN_CASE_COMMAND))
    return [all, lens(RUN_CASE_COMMAND, 'Run a case...'), ...debugLens('Debug a case...')];
  return [
    all,
    ...names.flatMap((name) => [
      lens(RUN_COMMAND, `Run ${abridged(name, LONGEST_NAME)}`, name),
      ...debugLens('Debug', name),
    ]),
  ];
}
