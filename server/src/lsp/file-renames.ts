import { relative, sep } from 'node:path';
import { MessageType, RenameFile, TextDocumentEdit, TextEdit } from 'vscode-languageserver';
import { locationOf, uriOf } from '../host/test-view/locations';
import { orUnusable, Unusable } from '../text/unusable';
import { type BrokenLink, brokenLinks, fixtureMoves, type Move } from '../workspace/renames';
import { type Params, textAt } from './admission';
import { invalid } from './failures';
import type { Feature } from './feature';
import { pathOf } from './uris';

/** A script that is renamed or moved takes its fixtures along, in the editor's same step. */
export const fileRenames: Feature = (client) => {
  if (!client.capabilities.workspace?.workspaceEdit?.resourceOperations?.includes('rename')) return {};
  client.connection.workspace.onWillRenameFiles(({ files }) => {
    const asked = movesIn(files);
    const added: Move[] = [];
    for (const move of asked) {
      const moves = orUnusable(() => fixtureMoves(client.files, move, [...asked, ...added]));
      if (moves instanceof Unusable) client.show(MessageType.Warning, moves.message);
      else added.push(...moves);
    }
    const documentChanges = [
      ...mended(brokenLinks(client.files, [...asked, ...added])),
      ...added.map(({ from, to }) => RenameFile.create(uriOf(from), uriOf(to))),
    ];
    return documentChanges.length > 0 ? { documentChanges } : null;
  });
  const pattern = { glob: '**/*.sneq', matches: 'file', options: { ignoreCase: true } } as const;
  return { workspace: { fileOperations: { willRename: { filters: [{ scheme: 'file', pattern }] } } } };
};

function movesIn(files: unknown): Move[] {
  if (!Array.isArray(files)) throw invalid('`files` must be a list.');
  return files.flatMap((file: Params) => {
    const [from, to] = [pathOf(textAt(file, 'oldUri')), pathOf(textAt(file, 'newUri'))];
    return from === undefined || to === undefined ? [] : { from, to };
  });
}

/** One edit for each file, as the places in a second would have shifted. */
function mended(links: readonly BrokenLink[]): TextDocumentEdit[] {
  const edit = ({ place, folder, target }: BrokenLink): TextEdit =>
    TextEdit.replace(locationOf(place).range, JSON.stringify(relative(folder, target).replaceAll(sep, '/')));
  return [...new Set(links.map(({ path }) => path))].map((path) =>
    TextDocumentEdit.create(
      { uri: uriOf(path), version: null },
      links.filter((link) => link.path === path).map(edit),
    ),
  );
}
