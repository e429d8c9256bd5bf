import pico from 'picocolors';
import type { Colors } from 'picocolors/types';
import { excerpt } from '../text/excerpt';
import { failureText, linesOf, Unusable } from '../text/unusable';

export const EXIT = { ok: 0, scriptFailed: 1, unusable: 2 } as const;
export type ExitStatus = (typeof EXIT)[keyof typeof EXIT];

/** Decided here because picocolors would also colour a file or a pipe, on Windows and in CI. */
export function colorsFor(stream: NodeJS.WriteStream): Colors {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  const isWanted = FORCE_COLOR ? FORCE_COLOR !== '0' : stream.isTTY === true && TERM !== 'dumb';
  return pico.createColors(!NO_COLOR && isWanted);
}

/** Waits for each part to be taken, as a pipe would else keep them all in memory. */
export async function printParts(...texts: readonly (string | Iterable<string>)[]): Promise<void> {
  for (const text of texts) {
    for (const part of typeof text === 'string' ? [text] : text) {
      // The stream's error listener reports a write that fails.
      await new Promise((resolve) => process.stdout.write(part, resolve));
    }
  }
}

/** Says on standard error why something could not be done, never with a JavaScript stack trace. */
export function printFailure(error: unknown): void {
  const { red } = colorsFor(process.stderr);
  const place = error instanceof Unusable ? error.place : undefined;
  const marked = place ? `${excerpt(linesOf(place.source), place, red)}\n` : '';
  process.stderr.write(`${red('error')}: ${failureText(error)}\n${marked}`);
}

export function printWarning(message: string): void {
  process.stderr.write(`${colorsFor(process.stderr).yellow('warning')}: ${message}\n`);
}
