import { basename } from 'node:path';
import { type CodeAction, CodeActionKind, Range, type WorkspaceEdit } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { URI } from 'vscode-uri';
import { memberOf, parseJson } from '../fixtures/json';
import { starterFixture } from '../ide/fixture-edits/starter';
import { addStub, unansweredFunction } from '../ide/fixture-edits/stubs';
import { code } from '../text/phrases';
import { applyEdits, type Span, touches } from '../text/span';
import { Unusable } from '../text/unusable';
import { UTC } from '../platform/time';
import { DateTime } from '../values/datetime';
import { fixturePaths, mainFixturePath, readFixture } from '../workspace/fixtures';
import type { Client } from './client';
import type { OpenScript } from './open-scripts';
import { pathOf } from './uris';
import { rangeOf } from './positions';

/** Adds a stub for the function at the cursor, or a first fixture for the context variable there. */
export function fixtureActions(client: Client, script: OpenScript, span: Span): CodeAction[] {
  const { checked, document } = script;
  const path = pathOf(document.uri);
  const name = unansweredFunction(checked, span);
  const readsContext = checked.nodes
    .all('name')
    .some((node) => touches(node, span.start) && checked.context.has(node.name));
  if (path === undefined || (name === undefined && !readsContext)) return [];
  try {
    const fixtures = fixturePaths(client.files, path);
    if (fixtures.length === 0) return canCreate(client) ? [newFixture(script, path, name)] : [];
    return name === undefined ? [] : fixtures.flatMap((fixture) => stubAction(client, script, fixture, name));
  } catch (error) {
    if (!(error instanceof Unusable)) throw error;
    // The run lens shows the user what is wrong with a fixture, and the script's own fixes still serve.
    client.connection.console.warn(error.message);
    return [];
  }
}

function canCreate({ capabilities }: Client): boolean {
  const offered = capabilities.workspace?.workspaceEdit;
  return Boolean(offered?.documentChanges && offered.resourceOperations?.includes('create'));
}

function newFixture({ checked }: OpenScript, scriptPath: string, stubbed: string | undefined): CodeAction {
  const path = mainFixturePath(scriptPath);
  const text = starterFixture(checked, Date.now());
  const stub =
    stubbed === undefined
      ? []
      : addStub(checked, stubbed, parseJson({ name: path, text }), new DateTime(Date.now(), UTC));
  const uri = URI.file(path).toString();
  const edits = [{ range: Range.create(0, 0, 0, 0), newText: applyEdits(text, stub) }];
  // With no options, the whole edit fails if the file has appeared meanwhile.
  return action(
    `Create ${basename(path)}${stubbed === undefined ? '' : ` with a stub for ${code(stubbed)}`}`,
    {
      documentChanges: [
        { kind: 'create', uri },
        { textDocument: { uri, version: null }, edits },
      ],
    },
  );
}

function stubAction(client: Client, { checked }: OpenScript, path: string, name: string): CodeAction[] {
  const { files } = readFixture(client.files, path);
  const own = files.at(-1);
  if (!own || files.some((file) => memberOf(memberOf(file, 'stubs'), name))) return [];
  const uri = URI.file(path).toString();
  const document = TextDocument.create(uri, 'jsonc', 0, own.source.text);
  const edits = addStub(checked, name, own, new DateTime(Date.now(), UTC)).map((edit) => ({
    range: rangeOf(document, edit),
    newText: edit.text,
  }));
  return edits.length > 0
    ? [action(`Add a stub for ${code(name)} to ${basename(path)}`, { changes: { [uri]: edits } })]
    : [];
}

function action(title: string, edit: WorkspaceEdit): CodeAction {
  return { title, kind: CodeActionKind.QuickFix, edit };
}
