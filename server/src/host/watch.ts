// Polls, because file events miss network drives, and files and folders that do not exist yet.
import { readdirSync, statSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { type Files, observed } from '../workspace/files';
import { FIXTURE_ENDING } from '../workspace/fixtures';
import { SCRIPT_ENDING } from '../workspace/scripts';
import { DISK } from './disk';

const POLL_MILLISECONDS = 250;

/** Runs the action, and again whenever something changes that it read or looked for. */
export async function watch(action: (files: Files) => Promise<void>): Promise<never> {
  for (;;) {
    const states = new Map<string, string>();
    await action(observed(DISK, (path) => void (states.has(path) || states.set(path, stateOf(path)))));
    do await setTimeout(POLL_MILLISECONDS);
    while ([...states].every(([path, state]) => stateOf(path) === state));
  }
}

/** Changes whenever a file does, or the scripts and fixtures that a folder holds. */
export function stateOf(path: string): string {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats) return 'missing';
    if (!stats.isDirectory()) return [stats.ino, stats.size, stats.mtimeMs, stats.ctimeMs].join();
    // Not the folder's own time, which a report or an editor's backup would change too.
    return readdirSync(path, { withFileTypes: true })
      .filter(
        (entry) =>
          entry.isDirectory() ||
          SCRIPT_ENDING.test(entry.name) ||
          entry.name.toLowerCase().endsWith(FIXTURE_ENDING),
      )
      .map(({ name }) => name)
      .filter((name) => !name.startsWith('.'))
      .join('/');
  } catch (error) {
    // The action reports it. Here it is one more state to wait out.
    return String(error);
  }
}
