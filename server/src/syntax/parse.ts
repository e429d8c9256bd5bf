import { LIMITS } from '../text/limits';
import type { Script } from './ast';
import { readBlocks } from './blocks';
import { joinLines } from './logical-lines';
import { unsupportedStatement } from './lower-statement';
import { mendBrackets } from './mend-brackets';
import { mixedIndentation } from './mixed-indentation';
import { LimitExceeded, syntaxError } from './problems';
import { Scanner } from './scan';
import { markPythonKeywords } from './statements';

export { loadParser } from './grammar';

/** Gives a tree for any text. `loadParser` must have finished. */
export function parse(text: string): Script {
  try {
    return parseWithinLimits(text);
  } catch (error) {
    if (!(error instanceof LimitExceeded)) throw error;
    const body = [unsupportedStatement('unreadable', { start: 0, end: text.length })];
    return { text, body, comments: [], problems: [syntaxError(error.span, error.message)] };
  }
}

function parseWithinLimits(text: string): Script {
  if (Buffer.byteLength(text) > LIMITS.scriptBytes.value) {
    const message = `This script is larger than ${LIMITS.scriptBytes.label}, which is the limit. Make it shorter.`;
    throw new LimitExceeded({ start: 0, end: 1 }, message);
  }
  const scanned = new Scanner(text);
  const lines = joinLines(scanned.lines);
  for (const line of lines) {
    mendBrackets(line);
    markPythonKeywords(line.tokens);
  }
  const body = readBlocks(lines);
  const problems = [
    ...scanned.problems,
    ...lines.flatMap(({ problem }) => problem ?? []),
    ...mixedIndentation(text, lines),
  ];
  return { text, body, comments: scanned.comments, problems: problems.sort((a, b) => a.start - b.start) };
}
