import { isAbsolute } from 'node:path';
import { URI } from 'vscode-uri';

/** Of version control, reviews, local history and merges. Any other scheme may be a workspace's own. */
const COPY_SCHEMES =
  /^(git|gitfs|gitlens(-git)?|git-graph|githubcommit|githubpr|pr|review|gl-review|svn|hg|perforce|fugitive|vscode-local-history|conflictResolution|merge-conflict\..+|chat-editing-.+)$/i;

/** Whether a document is another version of a file, which editors open unseen to compare with. */
export function isOtherVersion(uri: string): boolean {
  return COPY_SCHEMES.test(partsOf(uri)?.scheme ?? '');
}

/** Where a document is on this computer, if anywhere. */
export function pathOf(uri: string): string | undefined {
  const parts = partsOf(uri);
  return parts?.scheme === 'file' && isAbsolute(parts.fsPath) ? parts.fsPath : undefined;
}

/** The last part of any document's URI, which may tell a script's kind. */
export function fileNameOf(uri: string): string {
  const path = partsOf(uri)?.path ?? uri;
  return path.slice(path.lastIndexOf('/') + 1);
}

function partsOf(uri: string): URI | undefined {
  try {
    // Some clients put all of a network path after the empty host.
    return URI.parse(uri.replace(/^file:\/{4,}/i, 'file://'));
  } catch {
    // It throws only for a malformed URI. The text is still served, as one that is not on disk.
    return undefined;
  }
}
