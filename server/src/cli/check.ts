import { check, type CheckedScript } from '../checker/check';
import { DISK } from '../host/disk';
import { loadBuiltParser } from '../host/parser';
import { rewriteSource } from '../host/write';
import { fixAll } from '../ide/fixes/fix-all';
import type { Kind } from '../platform/kinds';
import { counted } from '../text/phrases';
import { Skipped, type Source } from '../text/unusable';
import { configFor } from '../workspace/config';
import { findScripts, readScript, SCRIPT_ENDING } from '../workspace/scripts';
import { CHECK_FORMATS, failsOn, type CheckedFile } from './check-formats';
import { EXIT, printFailure, type ExitStatus } from './output';
import { expandPaths } from './wildcards';

export interface CheckOptions {
  readonly fix?: boolean;
  readonly strict?: boolean;
  readonly kind?: Kind;
  readonly format: keyof typeof CHECK_FORMATS;
}

export async function checkCommand(paths: readonly string[], options: CheckOptions): Promise<ExitStatus> {
  await loadBuiltParser();
  const skipped = new Skipped();
  const files = findScripts(DISK, expandPaths(DISK, paths, SCRIPT_ENDING, skipped), skipped.add).flatMap(
    (path) =>
      skipped.attempt((): CheckedFile => {
        const source = readScript(DISK, path);
        const settings = { fileName: path, kind: options.kind, config: configFor(DISK, path) };
        const checkText = (text: string): CheckedScript => check(text, settings);
        const { lines, diagnostics } = options.fix
          ? fix(source, checkText, options, skipped)
          : checkText(source.text);
        return { name: source.name, lines, diagnostics };
      }),
  );

  process.stdout.write(CHECK_FORMATS[options.format](files, skipped.reasons.length > 0));
  skipped.reasons.forEach(printFailure);
  if (skipped.reasons.length > 0) return EXIT.unusable;
  return failsOn(files, options.strict) ? EXIT.scriptFailed : EXIT.ok;
}

/** Gives the script as it then is on disk. */
function fix(
  source: Source,
  checkText: (text: string) => CheckedScript,
  { format }: CheckOptions,
  skipped: Skipped,
): CheckedScript {
  const original = checkText(source.text);
  const { checked, applied } = fixAll(original, checkText);
  if (applied.length === 0) return original;
  if (skipped.attempt(() => rewriteSource(source, checked.script.text)).length === 0) return original;
  const changes = applied.map(({ line, title, code }) => `  line ${line}: ${title} [${code}]\n`);
  // Programs read the other formats.
  const stream = format === 'text' ? process.stdout : process.stderr;
  stream.write(`Fixed ${counted(applied.length, 'problem')} in ${source.name}:\n${changes.join('')}\n`);
  return checked;
}
