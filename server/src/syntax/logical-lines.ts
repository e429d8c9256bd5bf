// Decides which lines form one statement, also when a bracket or a `\` is missing.
import { LIMITS } from '../text/limits';
import { code } from '../text/phrases';
import { report } from './problems';
import {
  ASSIGNERS,
  BLOCK_KEYWORDS,
  CLOSER_OF,
  depthChange,
  endsValue,
  findOutsideBrackets,
  INFIXES,
  isCloser,
  isOneOf,
  isOpener,
  setOf,
  type Line,
  type Token,
} from './tokens';

const ONLY_STATEMENTS = setOf('return def elif pass break continue');
const BRACES_MESSAGE =
  'sneq marks a block by indenting it, not with braces. Write `:` instead of each such `{`, and remove its `}`.';
/** How far to look for the closing bracket of one that was never opened. */
const MAX_STRAY_LINES = 200;

export function joinLines(lines: readonly Line[]): Line[] {
  const joined: Line[] = [];
  const leftOpen = new Set<Line>();
  let usesBraces = false;
  let blockBraces = 0;
  let index = 0;
  for (let line = lines[0]; line; line = lines[index]) {
    if (blockBraces > 0 && line.tokens[0]?.kind === '}') {
      blockBraces--;
      line.tokens.shift();
    }
    const brace = replaceBlockBrace(line);
    if (brace && !usesBraces) report(line, brace, BRACES_MESSAGE);
    if (brace) [usesBraces, blockBraces] = [true, blockBraces + 1];
    let end = endOfBrackets(lines, index, leftOpen);
    while (continuesUnmarked(line, lines[end - 1], lines[end])) end = endOfBrackets(lines, end, leftOpen);
    end = endOfStrayLines(lines, line, end);
    if (end > index + 1) {
      const parts = lines.slice(index, end);
      line.problem = parts.find(({ problem }) => problem)?.problem;
      line.tokens = parts.flatMap(({ tokens }) => tokens);
    }
    if (line.tokens.length > 0) joined.push(line);
    index = end;
  }
  return joined;
}

function isHeader({ tokens }: Line): boolean {
  return isOneOf(tokens[0], BLOCK_KEYWORDS);
}

function endsInColon(line: Line | undefined): boolean {
  return line?.tokens.at(-1)?.kind === ':';
}

function depthChangeOver({ tokens }: Line): number {
  return tokens.reduce((sum, token) => sum + depthChange(token), 0);
}

function isAssignment({ tokens }: Line): boolean {
  return tokens[0]?.kind === 'name' && isOneOf(tokens[1], ASSIGNERS);
}

/** Reads a `{` that opens a block as a colon, and returns it. */
function replaceBlockBrace(line: Line): Token | undefined {
  const { tokens } = line;
  const brace = tokens.at(-1);
  if (brace?.kind !== '{' || !isHeader(line)) return undefined;
  if (tokens.length === 2 ? tokens[0]?.kind !== 'else' : !endsValue(tokens.at(-2))) return undefined;
  tokens[tokens.length - 1] = { ...brace, kind: ':' };
  return brace;
}

/**
 * The index after the line that closes this line's brackets, or where they most likely should be closed.
 * `leftOpen` collects the lines whose brackets are never closed, so that the search is not repeated for them.
 */
function endOfBrackets(lines: readonly Line[], first: number, leftOpen: Set<Line>): number {
  const open: { closer: string; line: Line }[] = [];
  const head = lines[first];
  let likelyEnd: number | undefined;
  let index = first;
  for (let line = head; head && line; line = lines[++index]) {
    const previous = lines[index - 1];
    if (previous && index > first) {
      if (looksLikeNewStatement(head, previous, line)) likelyEnd ??= index;
      const isHopeless = leftOpen.has(head) || open.length > LIMITS.nesting.value;
      if ((isHopeless && likelyEnd !== undefined) || cannotBeInBrackets(line)) break;
    }
    for (const { kind } of line.tokens) {
      const closer = CLOSER_OF.get(kind);
      if (closer) open.push({ closer, line });
      else if (kind === open.at(-1)?.closer) open.pop();
    }
    if (open.length === 0) return index + 1;
  }
  for (const { line } of open) leftOpen.add(line);
  return likelyEnd ?? index;
}

function cannotBeInBrackets({ tokens }: Line): boolean {
  return isOneOf(tokens[0], ONLY_STATEMENTS) && !isOneOf(tokens[1], ASSIGNERS);
}

function looksLikeNewStatement(head: Line, previous: Line, line: Line): boolean {
  if (isHeader(head) && endsInColon(previous)) return true;
  if (isHeader(line) && endsInColon(line) && depthChangeOver(line) === 0) return true;
  if (isCloser(line.tokens[0])) return false;
  const followsValue = endsValue(previous.tokens.at(-1));
  if (line.indent > head.indent) return isHeader(head) && followsValue && isAssignment(line);
  return followsValue || isAssignment(line) || isHeader(line) || line.indent < head.indent;
}

function isStatement(line: Line): boolean {
  const assigns = findOutsideBrackets(line.tokens, (token) => isOneOf(token, ASSIGNERS)) >= 0;
  return assigns || isHeader(line) || isOneOf(line.tokens[0], ONLY_STATEMENTS);
}

/** Reports a line that is broken at an operator without brackets or a `\`. */
function continuesUnmarked(head: Line, previous: Line | undefined, next: Line | undefined): boolean {
  const [last, first] = [previous?.tokens.at(-1), next?.tokens[0]];
  if (!next || !last || !first) return false;
  const isDeeper = next.indent > head.indent;
  const trails = isOneOf(last, INFIXES) ? !isImport(head) : last.kind === '=' && isDeeper && isOpener(first);
  const isSign = first.kind === '-' || first.kind === '+';
  const leads = isOneOf(first, INFIXES) && endsValue(last) && (isDeeper || first.kind !== '-');
  if (!(trails || leads) || isStatement(next) || (!trails && isSign && next.indent < head.indent))
    return false;
  const operator = trails ? last : first;
  report(
    head,
    operator,
    `A line cannot ${trails ? 'end' : 'start'} with ${code(operator.text)}. To go on over several lines, put the whole value in parentheses, or end the upper line with \`\\\`.`,
  );
  return true;
}

function isImport({ tokens }: Line): boolean {
  return tokens[0]?.text === 'from';
}

/** Takes in the indented lines that follow, if they lead up to a closing bracket that nothing opened. */
function endOfStrayLines(lines: readonly Line[], head: Line, from: number): number {
  if (endsInColon(lines[from - 1]) && !isAssignment(head)) return from;
  let depth = 0;
  let end = from;
  for (let index = from; index < from + MAX_STRAY_LINES; index++) {
    const line = lines[index];
    if (!line || isOneOf(line.tokens[0], ONLY_STATEMENTS) || (isHeader(line) && endsInColon(line))) break;
    const startsWithCloser = isCloser(line.tokens[0]);
    if (line.indent < head.indent || (line.indent === head.indent && !startsWithCloser)) break;
    depth += depthChangeOver(line);
    if (depth < 0) end = index + 1;
    if (depth < 0 && endsInColon(line)) break;
  }
  return end;
}
