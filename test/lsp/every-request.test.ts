import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import fc from 'fast-check';
import { LSPErrorCodes } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { startEditor } from './editor';

const SAMPLES = 150;
const EXAMPLES = readdirSync('examples')
  .filter((name) => name.endsWith('.sneq'))
  .map((name) => resolve(join('examples', name)));

/** The requests behind each capability. A capability that is not listed fails the test. */
const REQUESTS = {
  textDocumentSync: [],
  executeCommandProvider: [],
  workspace: [],
  codeActionProvider: ['textDocument/codeAction'],
  codeLensProvider: ['textDocument/codeLens'],
  completionProvider: ['textDocument/completion'],
  definitionProvider: ['textDocument/definition'],
  documentFormattingProvider: ['textDocument/formatting'],
  documentHighlightProvider: ['textDocument/documentHighlight'],
  documentSymbolProvider: ['textDocument/documentSymbol'],
  foldingRangeProvider: ['textDocument/foldingRange'],
  hoverProvider: ['textDocument/hover'],
  inlayHintProvider: ['textDocument/inlayHint'],
  referencesProvider: ['textDocument/references'],
  renameProvider: ['textDocument/prepareRename', 'textDocument/rename'],
  selectionRangeProvider: ['textDocument/selectionRange'],
  semanticTokensProvider: ['textDocument/semanticTokens/full'],
  signatureHelpProvider: ['textDocument/signatureHelp'],
  workspaceSymbolProvider: ['workspace/symbol'],
};

const CAPABILITIES = {
  textDocument: {
    codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: ['quickfix', 'source'] } } },
    rename: { prepareSupport: true },
  },
};

const places = fc
  .constantFrom(...EXAMPLES)
  .chain((path) =>
    fc
      .nat(readFileSync(path, 'utf8').length)
      .chain((length) => fc.tuple(fc.constant(path), fc.constant(length), fc.nat(length))),
  );

describe('every request', () => {
  it('answers without an error at any offset of any prefix of the examples', async () => {
    const editor = await startEditor({ capabilities: CAPABILITIES });
    const methods = Object.keys(editor.server.capabilities).flatMap(
      (name) => REQUESTS[name] ?? assert.fail(`Add the requests of ${name} to this test.`),
    );
    const ask = (method, position) =>
      editor
        .request(method, {
          textDocument: { uri: editor.uri },
          position,
          positions: [position],
          range: { start: { line: 0, character: 0 }, end: position },
          context: { diagnostics: [], includeDeclaration: true, triggerKind: 1 },
          options: { tabSize: 4, insertSpaces: true },
          newName: 'renamed',
          query: 'a',
        })
        .catch((error) => {
          // A rename is refused, with its reason, as an error.
          if (!/rename/i.test(method) || error.code !== LSPErrorCodes.RequestFailed)
            assert.fail(`${method}: ${error.message}`);
        });

    const property = fc.asyncProperty(fc.noBias(places), async ([path, length, offset]) => {
      const text = readFileSync(path, 'utf8').slice(0, length);
      const document = TextDocument.create('', 'sneq', 0, text);
      await editor.open(text, pathToFileURL(path).href);
      await Promise.all(
        [offset, length].flatMap((each) => methods.map((method) => ask(method, document.positionAt(each)))),
      );
    });
    await fc.assert(property, { seed: 5, numRuns: SAMPLES, endOnFailure: true });
  });
});
