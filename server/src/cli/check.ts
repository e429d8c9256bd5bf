import { check } from '../checker/check';
import type { Kind } from '../platform/kinds';
import { loadParser } from '../syntax/parse';
import { Unusable } from '../text/unusable';
import { configFor } from '../workspace/config';
import { findScripts, readScript } from '../workspace/scripts';
import { CHECK_FORMATS, type CheckedFile } from './check-formats';
import { EXIT, printFailure, type ExitStatus } from './output';

export interface CheckOptions {
  readonly strict?: boolean;
  readonly kind?: Kind;
  readonly format: keyof typeof CHECK_FORMATS;
}

export async function checkCommand(paths: readonly string[], options: CheckOptions): Promise<ExitStatus> {
  await loadParser(__dirname);
  // By message, because one broken sneq.json stops many scripts.
  const skipped = new Map<string, Unusable>();
  const skip = (reason: Unusable): void => void skipped.set(reason.message, reason);

  const files: CheckedFile[] = [];
  for (const path of findScripts(paths.length > 0 ? paths : ['.'], skip)) {
    try {
      const { name, text } = readScript(path);
      const { lines, diagnostics } = check(text, {
        fileName: path,
        kind: options.kind,
        config: configFor(path),
      });
      files.push({ name, lines, diagnostics });
    } catch (error) {
      if (!(error instanceof Unusable)) throw error;
      skip(error);
    }
  }

  process.stdout.write(CHECK_FORMATS[options.format](files, skipped.size > 0));
  skipped.forEach(printFailure);
  if (skipped.size > 0) return EXIT.unusable;
  const fails = files
    .flatMap(({ diagnostics }) => diagnostics)
    .some(({ severity }) => severity === 'error' || (options.strict && severity === 'warning'));
  return fails ? EXIT.scriptFailed : EXIT.ok;
}
