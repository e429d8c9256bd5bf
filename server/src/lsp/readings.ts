// What was read from disk for each open script. It is kept until one of the files changes.
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { stateOf } from '../host/watch';
import { orUnusable, type Unusable } from '../text/unusable';
import { type Files, observed } from '../workspace/files';
import type { Client } from './client';
import { pathOf } from './uris';

interface Version {
  readonly onDisk: string;
  readonly unsaved: string | undefined;
}

/** By path, of every file and folder that was read or looked for. */
type Versions = Map<string, Version>;

/** As they were when the editor was last told of a change. */
const followed = new WeakMap<TextDocument, Versions>();

/** `read`, for a script's path, done again only after a change to what it read. So too if it fails. */
export function keptUntilChanged<Value>(
  read: (files: Files, path: string | undefined) => Value,
): (client: Client, document: TextDocument) => Value | Unusable {
  const readings = new WeakMap<TextDocument, { versions: Versions; value: Value | Unusable }>();
  return (client, document) => {
    const known = readings.get(document);
    if (known && changedAmong(client, known.versions).length === 0) return known.value;
    const versions: Versions = new Map();
    const files = observed(
      client.files,
      (path) => void (versions.has(path) || versions.set(path, versionOf(client, path))),
    );
    const value = orUnusable(() => read(files, pathOf(document.uri)));
    readings.set(document, { versions, value });
    followed.set(document, new Map([...versions, ...(followed.get(document) ?? [])]));
    return value;
  };
}

/** Whether anything that was read for the script has changed. Each change is given once. */
export function takeChange(client: Client, document: TextDocument): boolean {
  const versions = followed.get(document);
  const changed = versions ? changedAmong(client, versions) : [];
  for (const [path, version] of changed) versions?.set(path, version);
  return changed.length > 0;
}

function changedAmong(client: Client, versions: Versions): [path: string, now: Version][] {
  return [...versions].flatMap(([path, { onDisk, unsaved }]) => {
    const now = versionOf(client, path);
    return now.onDisk === onDisk && now.unsaved === unsaved ? [] : [[path, now]];
  });
}

function versionOf(client: Client, path: string): Version {
  return { onDisk: stateOf(path), unsaved: client.unsaved.get(path) };
}
