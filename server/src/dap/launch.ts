import { resolve } from 'node:path';
import { DISK } from '../host/disk';
import { LIMITS } from '../text/limits';
import { code } from '../text/phrases';
import { Unusable } from '../text/unusable';
import { withUnsaved } from '../workspace/files';
import { loadScript } from '../workspace/load';
import { readScript } from '../workspace/scripts';
import { Replay } from './replay';

export interface Launch {
  readonly path: string;
  readonly replay: Replay;
  readonly stopOnEntry: boolean;
  readonly noDebug: boolean;
  /** What the user should know before the first stop. */
  readonly notes: readonly string[];
}

/** Runs the script of a launch configuration to its end, and records it. Throws `Unusable`. */
export function launch(configuration: object): Launch {
  const settings = new Map<string, unknown>(Object.entries(configuration));
  const [program, fixture, caseName] = ['program', 'fixture', 'case'].map((key) => textAt(settings, key));
  if (program === undefined)
    throw new Unusable('The launch configuration needs `program`: the path of a script.');
  const path = resolve(program);
  const source = readScript(DISK, path);
  const fixtureText = textAt(settings, 'fixtureText');
  if (fixtureText !== undefined && fixture !== undefined)
    throw new Unusable('The launch configuration has both `fixture` and `fixtureText`. Remove one.');
  // As if it were a file beside the script, so that its `extends` and its messages have a place.
  const inline = resolve(path, '..', 'fixtureText');
  const script =
    fixtureText === undefined
      ? loadScript(DISK, { text: source.text, path, fixture, caseName })
      : loadScript(withUnsaved(DISK, new Map([[inline, fixtureText]])), {
          text: source.text,
          path,
          fixture: inline,
          caseName,
        });
  const [subject, ...others] = script.cases();
  const { refusal } = script.checked;
  if (refusal) throw new Unusable(refusal.message, { source, start: refusal.start, end: refusal.end });
  if (!subject) throw new Unusable('The fixture has no case to run.');
  const replay = new Replay(script, subject);
  const notes = [
    others.length > 0 &&
      `Debugging the case ${code(subject.name)}. For another, set \`case\` in the launch configuration.`,
    replay.recording.truncated &&
      `This run is longer than the ${LIMITS.debugSteps.label} that are recorded. After those it cannot stop, except at a crash.`,
  ].filter((note) => note !== false);
  return {
    path,
    replay,
    notes,
    stopOnEntry: settings.get('stopOnEntry') === true,
    noDebug: settings.get('noDebug') === true,
  };
}

function textAt(settings: ReadonlyMap<string, unknown>, key: string): string | undefined {
  const value = settings.get(key) ?? undefined;
  if (value === undefined || typeof value === 'string') return value || undefined;
  throw new Unusable(`${code(key)} in the launch configuration must be text, in quotes.`);
}
