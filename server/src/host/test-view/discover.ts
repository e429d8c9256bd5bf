import { basename } from 'node:path';
import { casePlaces } from '../../fixtures/case-places';
import { placeText, Skipped } from '../../text/unusable';
import type { Files } from '../../workspace/files';
import { fixturePaths, readFixture } from '../../workspace/fixtures';
import { type LoadedScript, loadScript } from '../../workspace/load';
import { findScripts } from '../../workspace/scripts';
import { scriptsBehind } from '../../workspace/test';
import { locationOf, uriOf } from './locations';
import type { TestNode, TestTarget } from './messages';

const TOP = { start: { line: 0, character: 0 }, end: { line: 0, character: 0 } };

/** The tests that `sneq test` would run for these folders and fixtures, and what could not be searched. */
export function discoverTests(
  files: Files,
  paths: readonly string[],
): { scripts: TestNode[]; unsearched: string[] } {
  const skipped = new Skipped();
  const scripts = scriptsBehind(files, findScripts(files, paths, skipped.add), skipped);
  return {
    scripts: scripts.map((path) => scriptNode(files, path)),
    unsearched: skipped.reasons.map(({ message }) => message),
  };
}

function scriptNode(files: Files, path: string): TestNode {
  const skipped = new Skipped();
  const scriptUri = uriOf(path);
  const [paths = []] = skipped.attempt(() => fixturePaths(files, path));
  const [script] = paths.length > 0 ? skipped.attempt(() => loadScript(files, { path })) : [];
  const fixtures = paths.map((file) =>
    fixtureNode(files, { scriptUri, fixtureUri: uriOf(file) }, file, script),
  );
  const own = { label: basename(path), uri: scriptUri };
  const error = errorIn(skipped);
  const [only, second] = fixtures;
  // Most scripts have one fixture, which needs no level of its own.
  if (only && !second) return { ...only, ...own, error: error ?? only.error };
  return { ...own, target: { scriptUri }, error, children: fixtures };
}

/** The cause comes before its place, as a narrow view shows only the start. */
function errorIn({ reasons: [first] }: Skipped): string | undefined {
  return first?.place ? `${first.cause} (${placeText(first.place)})` : first?.cause;
}

function fixtureNode(
  files: Files,
  target: TestTarget,
  path: string,
  script: LoadedScript | undefined,
): TestNode {
  const skipped = new Skipped();
  const uri = uriOf(path);
  const children = skipped
    .attempt(() => readFixture(files, path))
    .flatMap((fixture) => {
      // A value of the wrong type shows only when the cases are read for this kind of script.
      const cases = skipped.attempt(() => script?.casesOf(fixture) ?? []).flat();
      const unchecked = new Set(cases.filter(({ expect }) => expect.size === 0).map(({ name }) => name));
      const places = casePlaces(fixture);
      return [...fixture.cases.keys()].map((caseName): TestNode => {
        const place = places.get(caseName);
        const location = place ? locationOf(place) : { uri, range: TOP };
        return {
          target: { ...target, caseName },
          label: caseName,
          ...location,
          ...(unchecked.has(caseName) && { expectsNothing: true }),
          children: [],
        };
      });
    });
  return { target, label: basename(path), uri, error: errorIn(skipped), children };
}
