// What else has to change when scripts get other names.
import { type Json, memberOf, membersAt, parseJson } from '../fixtures/json';
import { type Link, linksIn, scriptListIn } from '../fixtures/other-scripts';
import { LIMITS } from '../text/limits';
import { orUnusable, type Place, Unusable } from '../text/unusable';
import type { Files } from './files';
import { fixturePaths } from './fixtures';
import { SCRIPT_ENDING } from './scripts';

export interface Move {
  readonly from: string;
  readonly to: string;
}

/** A path that the fixture at `path` holds, and the file that it has to lead to after the moves. */
export interface BrokenLink {
  readonly path: string;
  readonly place: Place;
  readonly folder: string;
  readonly target: string;
}

/** All of a script's fixtures, less those that are `planned` to move already. Throws `Unusable` if one cannot go. */
export function fixtureMoves(files: Files, { from, to }: Move, planned: readonly Move[]): Move[] {
  if (!SCRIPT_ENDING.test(from) || !SCRIPT_ENDING.test(to)) return [];
  const { basename, displayName } = files.paths;
  const stemLength = basename(from).replace(SCRIPT_ENDING, '').length;
  const moves = fixturePaths(files, from)
    .filter((path) => !planned.some((move) => move.from === path))
    .map((path) => ({ from: path, to: to.replace(SCRIPT_ENDING, '') + basename(path).slice(stemLength) }))
    .filter((move) => move.from !== move.to);
  // Where case is ignored, a change of case finds the file itself.
  const blocked = moves.find(
    (move) =>
      planned.some((other) => other.to === move.to) ||
      (files.entryAt(move.to) && files.realPath(move.to) !== files.realPath(move.from)),
  );
  if (!blocked) return moves;
  throw new Unusable(
    `The fixtures of ${basename(from)} keep their names, as ${displayName(blocked.to)} already exists.`,
  );
}

/** In the JSON files that move, and in those beside them. */
export function brokenLinks(files: Files, moves: readonly Move[]): BrokenLink[] {
  const { dirname, join, resolve } = files.paths;
  const moved = (path: string): string => moves.find(({ from }) => from === path)?.to ?? path;
  return [...new Set(moves.map(({ from }) => dirname(from)))]
    .filter((folder) => files.entryAt(folder) === 'folder')
    .flatMap((folder) => files.list(folder).entries.map(({ name }) => join(folder, name)))
    .filter((path) => path.endsWith('.json'))
    .flatMap((path) => {
      // A file that cannot be read is moved as it is, and its own message says why.
      const json = orUnusable(() => parseJson(files.read(path, LIMITS.fixtureBytes)));
      return (json instanceof Unusable ? [] : pathsIn(json)).flatMap((place) => {
        const link = place.text.replaceAll('\\', '/');
        const [folder, target] = [dirname(moved(path)), moved(resolve(dirname(path), link))];
        return resolve(folder, link) === target ? [] : { path, place, folder, target };
      });
    });
}

function pathsIn(file: Json): Link[] {
  const base = memberOf(file, 'extends');
  const layers = [file, ...membersAt(file, 'cases').map(([, { value }]) => value)];
  return [
    ...(base?.type === 'string' ? [base] : []),
    ...layers.flatMap((layer) => linksIn(scriptListIn([layer]))),
  ];
}
