// Two versions of a script, loaded so that they can be compared.
import type { Kind } from '../platform/kinds';
import { code } from '../text/phrases';
import { Unusable, type Source } from '../text/unusable';
import type { Files } from './files';
import { loadScript, type LoadedScript, type ScriptRequest } from './load';

/** Both are of one kind, can start, and have the fixtures and settings of the new one. */
export interface ScriptPair {
  readonly old: LoadedScript;
  readonly new: LoadedScript;
}

/** `request` is for the new version. So is the file name that may give a kind, unless `old` has a path. Throws `Unusable`. */
export function loadPair(
  files: Files,
  old: Source & { readonly path?: string },
  request: ScriptRequest,
): ScriptPair {
  const shared = { ...request, clock: request.clock ?? Date.now(), otherVersion: old.path };
  const load = (kind: Kind | undefined): ScriptPair => ({
    old: {
      ...loadScript(files, {
        ...shared,
        kind,
        text: old.text,
        fileName: old.path ?? request.fileName,
      }),
      name: old.name,
    },
    new: loadScript(files, { ...shared, kind }),
  });
  const detected = load(request.kind);
  const kind = sharedKind(detected);
  const pair = kind === undefined || isOfOneKind(detected) ? detected : load(kind);
  // First, because a syntax error can hide what kind a script is.
  [pair.new, pair.old].forEach(requireStart);
  if (isOfOneKind(pair)) return pair;
  throw new Unusable(
    `${pair.old.name} is of the kind ${code(pair.old.checked.kind)} and ${pair.new.name} of the kind ${code(pair.new.checked.kind)}, ` +
      `so they cannot be compared. If one was misjudged, start it with a comment such as ${code(`# sneq: ${pair.new.checked.kind}`)}.`,
  );
}

/** Whether the two differ in no more than their line ends, which git may change on checkout. */
export function isSameText(old: string, now: string): boolean {
  return old.replace(/\r\n?/g, '\n') === now.replace(/\r\n?/g, '\n');
}

function isOfOneKind(pair: ScriptPair): boolean {
  return pair.old.checked.kind === pair.new.checked.kind;
}

/** A script that shows no sign of its kind, such as `return True`, takes that of the other. */
function sharedKind(pair: ScriptPair): Kind | undefined {
  const [first, second = first] = [pair.old.checked, pair.new.checked]
    .filter(({ kind, kindSource }) => kind !== 'plain' || kindSource !== 'content')
    .map(({ kind }) => kind);
  return first === second ? first : undefined;
}

function requireStart({ name, checked: { refusal, script } }: LoadedScript): void {
  if (!refusal) return;
  const place = { source: { name, text: script.text }, start: refusal.start, end: refusal.end };
  throw new Unusable(`This script cannot start, so nothing was compared. ${refusal.message}`, place);
}
