import { format } from '../formatter/format';
import { DISK, readStandardInput } from '../host/disk';
import { loadBuiltParser } from '../host/parser';
import { rewriteSource } from '../host/write';
import { parse } from '../syntax/parse';
import { encodeText } from '../text/encoding';
import { excerpt } from '../text/excerpt';
import { LIMITS } from '../text/limits';
import { counted } from '../text/phrases';
import { linesOf, placeText, Skipped, type Source, Unusable } from '../text/unusable';
import { configFor } from '../workspace/config';
import { findScripts, readScript, SCRIPT_ENDING } from '../workspace/scripts';
import { colorsFor, EXIT, type ExitStatus, printFailure } from './output';
import { expandPaths } from './wildcards';

export interface FmtOptions {
  readonly check?: boolean;
}

export async function fmtCommand(paths: readonly string[], options: FmtOptions): Promise<ExitStatus> {
  await loadBuiltParser();
  if (!paths.includes('-')) return formatFiles(paths, options);
  if (paths.length > 1)
    throw new Unusable('`-` reads standard input, so it cannot be given with other paths.');
  return formatInput(options);
}

function formatFiles(paths: readonly string[], { check }: FmtOptions): ExitStatus {
  const skipped = new Skipped();
  const counts = { changed: 0, tidy: 0, broken: 0 };
  for (const path of findScripts(DISK, expandPaths(DISK, paths, SCRIPT_ENDING, skipped), skipped.add)) {
    skipped.attempt(() => {
      const source = readScript(DISK, path);
      const text = formatted(source, path);
      if (text === undefined) return void counts.broken++;
      if (text === source.text) return void counts.tidy++;
      if (!check) rewriteSource(source, text);
      process.stdout.write(`${check ? 'Needs formatting:' : 'Formatted'} ${source.name}\n`);
      counts.changed++;
    });
  }
  const parts = [
    counts.changed > 0 && `${counts.changed} ${check ? 'to format with `sneq fmt`' : 'formatted'}`,
    counts.tidy > 0 && `${counts.tidy} already formatted`,
    counts.broken > 0 && `${counts.broken} left alone for a mistake`,
  ].filter(Boolean);
  const total = counts.changed + counts.tidy + counts.broken;
  process.stdout.write(
    total > 0 ? `${counted(total, 'script')}: ${parts.join(', ')}.\n` : 'No scripts to format.\n',
  );
  skipped.reasons.forEach(printFailure);
  if (skipped.reasons.length > 0) return EXIT.unusable;
  return counts.broken > 0 || (check && counts.changed > 0) ? EXIT.scriptFailed : EXIT.ok;
}

async function formatInput({ check }: FmtOptions): Promise<ExitStatus> {
  const source = await readStandardInput(LIMITS.scriptBytes);
  const text = formatted(source, './-');
  // An editor that replaces its buffer with the output must get a broken script back whole.
  if (!check) process.stdout.write(encodeText({ ...source, text: text ?? source.text }) ?? source.text);
  return text === undefined || (check && text !== source.text) ? EXIT.scriptFailed : EXIT.ok;
}

/** `undefined`, after saying why, if the script cannot be formatted. */
function formatted(source: Source, path: string): string | undefined {
  const result = format(parse(source.text), configFor(DISK, path).style);
  if (!result.obstacle) return result.text;
  const { obstacle } = result;
  const { red } = colorsFor(process.stderr);
  const place = placeText({ source, start: obstacle.start, end: obstacle.end });
  process.stderr.write(
    `${place}: ${red('not formatted')}: ${obstacle.message}\n${excerpt(linesOf(source), obstacle, red)}\n`,
  );
  return undefined;
}
