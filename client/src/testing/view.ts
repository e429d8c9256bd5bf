import {
  commands,
  Disposable,
  type TestItem,
  TestRunProfileKind,
  TestRunRequest,
  tests,
  Uri,
  window,
} from 'vscode';
import { State } from 'vscode-languageclient/node';
import { SAVE_EXPECTATION_COMMAND } from '../../../server/src/lsp/test-protocol';
import type { SneqClient } from '../sneq-client';
import { followChanges } from './changes';
import { chooseOne, debugCase } from './debugging';
import { Runner } from './runner';
import { type Leaf, TestTree } from './tree';

/** Shows every case of every fixture in the Testing view. */
export function showTests(client: SneqClient): Disposable {
  const controller = tests.createTestController('sneq', 'sneq');
  const tree = new TestTree(controller, client);
  const runner = new Runner(client);
  controller.refreshHandler = () => tree.refresh();

  const start = async (request: TestRunRequest): Promise<void> => {
    // A case may have been typed a moment ago.
    await tree.refresh();
    const kind = request.profile?.kind;
    const asked = tree.leaves(request.include, request.exclude);
    const debugged = kind === TestRunProfileKind.Debug ? await chooseOne(asked) : undefined;
    if (kind === TestRunProfileKind.Debug && !debugged) return;
    const run = controller.createTestRun(request);
    try {
      if (debugged) {
        run.started(debugged.item);
        await debugCase(debugged.target, run.token);
      }
      await runner.run(run, debugged ? [debugged] : asked, kind === TestRunProfileKind.Coverage, run.token);
    } finally {
      run.end();
    }
  };
  const running = controller.createRunProfile('Run', TestRunProfileKind.Run, start, true);
  const debugging = controller.createRunProfile('Debug', TestRunProfileKind.Debug, start, true);
  const covering = controller.createRunProfile('Coverage', TestRunProfileKind.Coverage, start, true);
  covering.loadDetailedCoverage = (_run, coverage) => Promise.resolve(runner.detailsOf(coverage));

  const startFromLens = async (
    fixtureUri: string,
    caseNames: readonly string[],
    debug: boolean,
  ): Promise<void> => {
    await tree.refresh();
    const items = tree
      .leaves()
      .filter(({ target }) => target.fixtureUri === fixtureUri)
      .filter(({ target }) => caseNames.length === 0 || caseNames.includes(target.caseName ?? ''))
      .map(({ item }) => item);
    await start(new TestRunRequest(items, [], debug ? debugging : running, false, debug));
    if (!debug) await commands.executeCommand('testing.showMostRecentOutput');
  };

  return Disposable.from(
    controller,
    runner,
    followChanges(tree),
    client.onDidChangeState(({ newState }) => newState === State.Running && tree.refresh()),
    client.subscribe(
      'sneq/startTests',
      ({ fixtureUri, caseNames, debug }) => void startFromLens(fixtureUri, caseNames, debug),
    ),
    // The menu of a test passes the selected items, and the button on a failure passes its test.
    commands.registerCommand('sneq.saveResult', (...chosen: (TestItem | { test: TestItem })[]) =>
      saveResults(tree.leaves(chosen.map((each) => ('test' in each ? each.test : each)))),
    ),
  );
}

async function saveResults(leaves: readonly Leaf[]): Promise<void> {
  const fixtureUris = new Set(leaves.flatMap(({ target }) => target.fixtureUri ?? []));
  if (fixtureUris.size === 0)
    return void window.showInformationMessage(
      'This script has no fixture to save a result in. Create one first.',
    );
  for (const uri of fixtureUris) {
    const caseNames = leaves.flatMap(({ target }) =>
      target.fixtureUri === uri ? (target.caseName ?? []) : [],
    );
    await window.showTextDocument(Uri.parse(uri), { preview: false });
    await commands.executeCommand(SAVE_EXPECTATION_COMMAND, uri, ...caseNames);
  }
}
