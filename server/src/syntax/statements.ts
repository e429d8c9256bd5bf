// Cuts a line into its statements and has the grammar read each.
import type { Statement } from './ast';
import { outlineTree, type OutlineNode } from './grammar';
import { lowerSimpleStatement, unsupportedStatement } from './lower-statement';
import { mendExpressions } from './mend-expression';
import { mendHeader, mendStatement, reportMissingColon, skeletonOf } from './mend-statement';
import { checkNesting, report } from './problems';
import { namesIn, type StatementTokens } from './lowering';
import {
  ASSIGNERS,
  BLOCK_KEYWORDS,
  findOutsideBrackets,
  isOneOf,
  setOf,
  SIGNS,
  spanOf,
  type Line,
  type Token,
} from './tokens';

export interface Header extends StatementTokens {
  readonly keyword: Token;
  /** Null where there is nothing to read, as in `else:`, or nothing readable. */
  readonly node: OutlineNode | null;
  /** What follows the colon on the same line. */
  readonly rest: readonly Token[];
}

const UNREADABLE =
  'This line cannot be read as sneq. A statement looks like `name = value`, `if condition:`, `for item in items:` or `return value`.';
const UNREADABLE_DEF =
  'This `def` cannot be read. Write each parameter as `name=default`, as in `def cost(hours=0, rate=1):`.';
const BARE_HEADERS = setOf('else try except finally');

export function readHeader(line: Line, keyword: Token): Header {
  const { header, rest } = mendHeader(line);
  const isBare = header.length === 2 && BARE_HEADERS.has(keyword.kind);
  const { tokens, node } = isBare ? { tokens: header, node: null } : read(line, header, true);
  reportMissingColon(line, header);
  return { line, keyword, rest, tokens, node };
}

export function readSimpleStatements(line: Line, tokens: readonly Token[]): Statement[] {
  const statements: Statement[] = [];
  let start = 0;
  for (let index = 0; index <= tokens.length; index++) {
    const token = tokens[index];
    if (token && token.kind !== ';') continue;
    if (index > start) statements.push(readSimpleStatement(line, tokens.slice(start, index)));
    if (token && !line.problem) statements.push(unsupportedStatement('semicolon', token));
    start = index + 1;
  }
  return statements;
}

function readSimpleStatement(line: Line, written: readonly Token[]): Statement {
  const [first] = written;
  if (first && isOneOf(first, BLOCK_KEYWORDS)) {
    report(line, first, `Start a new line for this \`${first.text}\`.`);
  } else {
    const { tokens, node } = read(line, written, false);
    if (node) return lowerSimpleStatement({ line, tokens }, node);
  }
  const assigner = findOutsideBrackets(written, (token) => isOneOf(token, ASSIGNERS));
  return unsupportedStatement('unreadable', spanOf(written), {
    binds: namesIn(written.slice(0, Math.max(assigner, 0))),
  });
}

/** The one kind of nesting that costs a single character a level, so it is refused before it is parsed. */
function checkRunsOfSigns(tokens: readonly Token[]): void {
  let run = 0;
  for (const token of tokens) {
    run = isOneOf(token, SIGNS) ? run + 1 : 0;
    // The first may be an operator between two values.
    checkNesting(run - 1, token);
  }
}

/** Tries the tokens as written, then mended, then with only the statement's frame left. */
function read(line: Line, written: readonly Token[], isHeader: boolean): Pick<Header, 'tokens' | 'node'> {
  checkRunsOfSigns(written);
  const node = outlineTree(written, isHeader);
  if (node) return { tokens: written, node };
  const framed = mendStatement(line, written);
  const mended = mendExpressions(line, framed);
  const mendedNode = mended && outlineTree(mended, isHeader);
  report(line, spanOf(written), written[0]?.kind === 'def' ? UNREADABLE_DEF : UNREADABLE);
  if (mendedNode) return { tokens: mended, node: mendedNode };
  const skeleton = skeletonOf(framed);
  return { tokens: skeleton ?? written, node: skeleton ? outlineTree(skeleton, isHeader) : null };
}
