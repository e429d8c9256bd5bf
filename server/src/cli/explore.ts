import { availableParallelism } from 'node:os';
import { DISK } from '../host/disk';
import {
  exploreFile,
  type ExploreFileReply,
  type ExploreFileRequest,
  type FixtureChange,
} from '../host/explore-file';
import { loadBuiltParser } from '../host/parser';
import { inWorker } from '../host/run-in-worker';
import { editFixture } from '../host/update';
import { createFiles } from '../host/write';
import { counted } from '../text/phrases';
import { Skipped, Unusable } from '../text/unusable';
import { findScripts, SCRIPT_ENDING } from '../workspace/scripts';
import { failsOn } from './check-formats';
import { EXPLORE_FORMATS, keepingAdvice } from './explore-formats';
import { EXIT, printFailure, printWarning, type ExitStatus } from './output';
import { Progress } from './progress';
import { expandPaths } from './wildcards';

export interface ExploreOptions extends Omit<ExploreFileRequest, 'path' | 'clock'> {
  readonly strict?: boolean;
  readonly format: keyof typeof EXPLORE_FORMATS;
}

export async function exploreCommand(paths: readonly string[], options: ExploreOptions): Promise<ExitStatus> {
  const skipped = new Skipped();
  const clock = Date.now();
  const scripts = findScripts(DISK, expandPaths(DISK, paths, SCRIPT_ENDING, skipped), skipped.add);
  const replies = await exploreAll(scripts.map((path) => ({ ...options, path, clock })));
  const files = replies.flatMap((reply) => {
    if (!('failure' in reply)) return [reply];
    // The message already starts with its place.
    skipped.add(Object.assign(new Unusable(reply.failure), { place: reply.place }));
    return [];
  });
  process.stdout.write(EXPLORE_FORMATS[options.format](files, skipped.reasons.length > 0));

  const changes = files.flatMap((file) => file.changes);
  const saved = changes.flatMap((change) => skipped.attempt(() => save(change)));
  // Programs read the other formats.
  const notes = options.format === 'text' ? process.stdout : process.stderr;
  notes.write(saved.join(''));
  if ((options.save || options.cover) && changes.length === 0) notes.write('There was no new case to add.\n');
  if (options.format === 'text' || options.save)
    notes.write(keepingAdvice(files, options.save === true, saved.length > 0));
  new Set(files.flatMap(({ doubts }) => doubts)).forEach((doubt) => printWarning(doubt));
  skipped.reasons.forEach(printFailure);
  if (skipped.reasons.length > 0) return EXIT.unusable;
  return failsOn(files, options.strict) ? EXIT.scriptFailed : EXIT.ok;
}

/** In the order of the requests. One script is not worth the start of a worker. */
async function exploreAll(requests: readonly ExploreFileRequest[]): Promise<ExploreFileReply[]> {
  if (requests.length === 1) {
    await loadBuiltParser();
    return requests.map((request) => exploreFile(DISK, request));
  }
  const replies: ExploreFileReply[] = [];
  const waiting = requests.entries();
  const progress = new Progress(process.stderr);
  let done = 0;
  const work = async (): Promise<void> => {
    for (const [index, request] of waiting) {
      replies[index] = await inWorker(new Map(), 'exploreFile', request, new AbortController().signal).catch(
        (error: unknown) => {
          if (!(error instanceof Unusable)) throw error;
          return { failure: `${DISK.paths.displayName(request.path)}: ${error.message}`, place: undefined };
        },
      );
      done++;
      if (process.stderr.isTTY) progress.show(`Explored ${done} of ${requests.length} scripts`);
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  progress.clear();
  return replies;
}

function save(change: FixtureChange): string {
  if ('text' in change) createFiles([{ path: change.name, text: change.text }]);
  else editFixture(change.source, change.edits);
  return `Added ${counted(change.added, 'case')} to ${change.name}.\n`;
}
