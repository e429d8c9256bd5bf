// Which versions of which scripts a command line asks to compare.
import { DISK, displayName, entryAt } from '../host/disk';
import { scriptAt, scriptsAt } from '../host/git';
import { Unusable, type Skipped, type Source } from '../text/unusable';
import { isSameText } from '../workspace/compare';
import { findScripts, readScript, SCRIPT_ENDING } from '../workspace/scripts';
import { expandPaths } from './wildcards';

export interface TwoVersions {
  readonly old: Source & { readonly path?: string };
  readonly new: Source & { readonly path: string };
}

/** A script that has no two versions to compare. */
export interface OneVersion {
  readonly script: string;
  readonly status: 'new' | 'deleted' | 'unchanged';
}

export function twoFiles(paths: readonly string[]): TwoVersions {
  const [old, now, ...rest] = paths;
  if (old === undefined || now === undefined || rest.length > 0) {
    throw new Unusable(
      'Name two scripts, as in `sneq diff old.sneq new.sneq`, or compare with your last commit: `sneq diff --against HEAD`.',
    );
  }
  return { old: { ...readScript(DISK, old), path: old }, new: { ...readScript(DISK, now), path: now } };
}

/** Every script that is at the paths, or was at the revision. */
export function versionsSince(
  revision: string,
  typed: readonly string[],
  skipped: Skipped,
): (TwoVersions | OneVersion)[] {
  const scripts = expandPaths(DISK, typed, SCRIPT_ENDING, skipped).flatMap((path) =>
    skipped.attempt(() => scriptsThenOrNow(revision, path, skipped)).flat(),
  );
  return [...new Set(scripts)].flatMap((path) => skipped.attempt(() => versionsOf(revision, path)));
}

function scriptsThenOrNow(revision: string, path: string, skipped: Skipped): string[] {
  const then = scriptsAt(revision, path);
  // A path that is in neither is kept, so that reading it says what is wrong.
  const now = entryAt(path) || then.length === 0 ? findScripts(DISK, [path], skipped.add) : [];
  return [...now, ...then.filter((each) => !entryAt(each))].sort();
}

function versionsOf(revision: string, path: string): TwoVersions | OneVersion {
  const script = displayName(path);
  const old = scriptAt(revision, path);
  if (old && !entryAt(path)) return { script, status: 'deleted' };
  const now = { ...readScript(DISK, path), path };
  if (!old) return { script, status: 'new' };
  return isSameText(old.text, now.text) ? { script, status: 'unchanged' } : { old, new: now };
}
