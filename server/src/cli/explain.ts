import type { Colors } from 'picocolors/types';
import { Libraries } from '../checker/libraries';
import { DISK } from '../host/disk';
import { plainText } from '../ide/descriptions/markdown';
import { entriesFor, referenceIndex, similarName } from '../ide/descriptions/reference';
import { harmless, WIDTH, wrapped } from '../simulation/text/layout';
import { abridged, code, didYouMean } from '../text/phrases';
import { Unusable } from '../text/unusable';
import { configFor } from '../workspace/config';
import { colorsFor } from './output';

export function explainCommand(written: string | undefined): void {
  // The sneq.json that a script in the working folder would have.
  const libraries = new Libraries(configFor(DISK, 'script.sneq').functions);
  const colors = colorsFor(process.stdout);
  const text =
    written === undefined
      ? `${terminalText(referenceIndex(libraries), colors)}\n\nTo read about one: sneq explain NAME`
      : explanation(written, libraries, colors);
  process.stdout.write(`${text}\n`);
}

function explanation(written: string, libraries: Libraries, colors: Colors): string {
  const name = dottedForm(written);
  const entries = entriesFor(name, libraries);
  if (entries.length === 0) {
    throw new Unusable(
      `${code(harmless(abridged(written, 80)))} is not a rule, function, context variable or kind that this tool knows.` +
        `${didYouMean(similarName(name, libraries))} For the list, run \`sneq explain\`.`,
    );
  }
  return entries
    .map(({ title, markdown }) => {
      const heading = `${colors.bold(title)}\n${'='.repeat(Math.min(title.length, lineWidth()))}`;
      return `${heading}\n\n${terminalText(markdown, colors)}`;
    })
    .join('\n\n');
}

/** A name may be pasted from a script or a message: `reservation['start']`, `sort()`, `[possibly-unset]`. */
function dottedForm(written: string): string {
  return written
    .trim()
    .replace(/^\[(.*)\]$/, '$1')
    .replace(/\(\)$/, '')
    .replace(/\[-?\d+\]/g, '')
    .replace(/\[['"]?(\w+)['"]?\]/g, '.$1');
}

/** Prose is wrapped. Code is indented and kept whole, so that it can be copied. */
function terminalText(markdown: string, { bold, cyan }: Colors): string {
  let isCode = false;
  return harmless(markdown)
    .split('\n')
    .flatMap((line) => {
      if (line.startsWith('```')) {
        isCode = !isCode;
        return [];
      }
      if (isCode) return [cyan(`    ${line}`)];
      if (/^\*\*[^*]+\*\*$/.test(line)) return [bold(`${line.slice(2, -2)}:`)];
      const words = plainText(line).match(/(?:`[^`]*`|\S)+/g) ?? [''];
      const lines = wrapped(words, lineWidth());
      return line.startsWith('- ') ? lines : lines.map((each) => each.trimStart());
    })
    .join('\n');
}

function lineWidth(): number {
  return Math.min(process.stdout.columns || 80, WIDTH);
}
