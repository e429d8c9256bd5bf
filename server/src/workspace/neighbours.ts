// Reads the scripts that a fixture's `other_scripts` names.
import { relative } from 'pathe';
import { check, type CheckedScript } from '../checker/check';
import type { Link, Neighbours, OtherScript } from '../fixtures/other-scripts';
import { code } from '../text/phrases';
import { orUnusable, Unusable, type Source } from '../text/unusable';
import { configFor } from './config';
import type { Files } from './files';
import { linkedPath } from './fixtures';
import { readScript } from './scripts';

/** Each is read afresh, and checked again only if its text has changed. */
export function neighboursOf(
  files: Files,
  scriptPath: string | undefined,
  otherVersion?: string,
): Neighbours {
  const { paths } = files;
  const known = new Map<string, OtherScript>();

  const scriptAt = (path: string, link: Link): OtherScript => {
    const source = orUnusable(() => readScript(files, path));
    if (source instanceof Unusable)
      throw new Unusable(
        `${source.message} A path in \`other_scripts\` starts from the file that names it.`,
        link,
      );
    const earlier = known.get(path);
    if (earlier?.checked.script.text === source.text) return earlier;
    const script = {
      name: source.name,
      path: scriptPath === undefined ? path : relative(paths.dirname(paths.resolve(scriptPath)), path),
      checked: reservationScript(files, path, source, link),
    };
    known.set(path, script);
    return script;
  };

  return {
    own: scriptPath === undefined ? 'untitled' : paths.basename(scriptPath),
    read(links) {
      // One file may list all of a site's scripts, and be extended by the fixture of each.
      const seen = new Set([scriptPath ?? [], otherVersion ?? []].flat().map((own) => files.realPath(own)));
      return links.flatMap((link) => {
        const path = linkedPath(files, link.text, link.source);
        const real = files.realPath(path);
        if (seen.has(real)) return [];
        seen.add(real);
        return [scriptAt(path, link)];
      });
    },
  };
}

function reservationScript(files: Files, path: string, source: Source, link: Link): CheckedScript {
  if (/\.json$/i.test(path))
    throw new Unusable(
      `${source.name} is not a script. To use another fixture, name it in \`extends\`.`,
      link,
    );
  const options = { fileName: path, config: configFor(files, path) };
  const detected = check(source.text, options);
  const showsNoKind = detected.kind === 'plain' && detected.kindSource === 'content';
  const checked = showsNoKind ? check(source.text, { ...options, kind: 'reservation' }) : detected;
  const { refusal, kind } = checked;
  if (refusal) {
    throw new Unusable(
      `This script cannot start, and ${link.source.name} has it in \`other_scripts\`. ${refusal.message}`,
      { source, start: refusal.start, end: refusal.end },
    );
  }
  if (kind === 'reservation') return checked;
  throw new Unusable(
    `${source.name} is of the kind ${code(kind)}, and \`other_scripts\` takes only reservation scripts. ` +
      'Remove it from the list, or if it was misjudged, start it with `# sneq: reservation`.',
    link,
  );
}
