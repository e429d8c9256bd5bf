import { resolve } from 'node:path';
import { URI } from 'vscode-uri';
import type { Lines } from '../../text/lines';
import type { Span } from '../../text/span';
import { linesOf, type Place } from '../../text/unusable';
import type { Location, Range } from './messages';

export function uriOf(path: string): string {
  return URI.file(resolve(path)).toString();
}

export function fileAt(uri: string): string {
  return URI.parse(uri).fsPath;
}

export function locationOf(place: Place): Location {
  return { uri: uriOf(place.source.name), range: rangeIn(linesOf(place.source), place) };
}

export function rangeIn(lines: Lines, { start, end }: Span): Range {
  const at = (offset: number): Range['start'] => {
    const { line, column } = lines.positionAt(offset);
    return { line: line - 1, character: column - 1 };
  };
  return { start: at(start), end: at(end) };
}

/** Without its indentation. */
export function lineRange(lines: Lines, line: number): Range {
  const { end } = lines.spanOf(line);
  return rangeIn(lines, { start: end - lines.textOf(line).trimStart().length, end });
}
