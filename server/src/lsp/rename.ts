import { LSPErrorCodes, ResponseError } from 'vscode-languageserver';
import { prepareRename, type Refusal, rename } from '../ide/navigation/rename';
import type { Feature } from './feature';
import { rangeOf } from './positions';

export const renaming: Feature = ({ connection, capabilities }, scripts) => {
  connection.onPrepareRename(({ textDocument, position }) => {
    const script = scripts.get(textDocument.uri);
    if (!script) return null;
    const prepared = prepareRename(script.checked, script.document.offsetAt(position));
    if (!prepared) return null;
    return 'reason' in prepared ? refused(prepared) : rangeOf(script.document, prepared.name);
  });
  connection.onRenameRequest(({ textDocument: { uri }, position, newName }) => {
    const script = scripts.get(uri);
    if (!script) return null;
    const edits = rename(script.checked, script.document.offsetAt(position), newName.trim());
    if (!edits) return null;
    if ('reason' in edits) return refused(edits);
    return {
      changes: {
        [uri]: edits.map((edit) => ({ range: rangeOf(script.document, edit), newText: edit.text })),
      },
    };
  });
  return {
    renameProvider: capabilities.textDocument?.rename?.prepareSupport ? { prepareProvider: true } : true,
  };
};

/** Editors show the message of a failed request. */
function refused({ reason }: Refusal): ResponseError<void> {
  return new ResponseError(LSPErrorCodes.RequestFailed, reason);
}
