import { isLargerThan } from '../text/encoding';
import { LIMITS } from '../text/limits';
import type { Span } from '../text/span';
import type { Script, SyntaxProblem } from './ast';
import { readBlocks } from './blocks';
import { markKeywords } from './keywords';
import { lineNumbersProblem, possibleMargins } from './line-numbers';
import { joinLines } from './logical-lines';
import { unsupportedStatement } from './lower-statement';
import { mendBrackets } from './mend-brackets';
import { mixedIndentation } from './indentation';
import { LimitExceeded, syntaxError } from './problems';
import { Scanner } from './scan';

export { loadParser } from './grammar';

/** Gives a tree for any text. `loadParser` must have finished. */
export function parse(text: string): Script {
  try {
    checkSize(text);
    const script = read(text, []);
    return errorCount(script) > 0 ? withoutLineNumbers(script) : script;
  } catch (error) {
    if (!(error instanceof LimitExceeded)) throw error;
    const body = [unsupportedStatement('unreadable', { start: 0, end: text.length })];
    return { text, body, comments: [], problems: [syntaxError(error.span, error.message)] };
  }
}

function checkSize(text: string): void {
  if (!isLargerThan(text, LIMITS.scriptBytes)) return;
  const message = `This script is larger than ${LIMITS.scriptBytes.label}, which is the limit. Make it shorter.`;
  throw new LimitExceeded({ start: 0, end: 1 }, message);
}

function read(text: string, margins: readonly Span[]): Script {
  const scanned = new Scanner(text, new Map(margins.map(({ start, end }) => [start, end])));
  const lines = joinLines(scanned.lines);
  for (const line of lines) {
    mendBrackets(line);
    markKeywords(line);
  }
  const body = readBlocks(lines);
  const own = [
    ...scanned.problems,
    ...lines.flatMap(({ problem }) => problem ?? []),
    ...mixedIndentation(text, lines),
  ];
  const problems = margins.length > 0 ? [lineNumbersProblem(margins, own.length === 0), ...own] : own;
  problems.sort((a, b) => a.start - b.start);
  const { comments, unseen } = scanned;
  return { text, body, comments, problems: unseen.hasSeparator ? problems.map(onlyOffered) : problems };
}

function onlyOffered(problem: SyntaxProblem): SyntaxProblem {
  return problem.fix ? { ...problem, fix: { ...problem.fix, safe: false } } : problem;
}

/** The script read without its pasted line numbers, if that explains its errors. */
function withoutLineNumbers(script: Script): Script {
  return possibleMargins(script.text)
    .map((margins) => read(script.text, margins))
    .reduce((best, other) => (errorCount(other) < errorCount(best) ? other : best), script);
}

function errorCount({ problems }: Script): number {
  return problems.filter(({ code }) => code === 'syntax-error').length;
}
