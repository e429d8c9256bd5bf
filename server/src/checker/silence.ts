import { headsOf, walk } from '../syntax/walk';
import type { ResolvedScript } from './resolved-script';

/** Line to the rules that `# sneq: ignore` silences on it. An empty list is all of them. */
export type SilencedLines = ReadonlyMap<number, readonly string[]>;

export function silencedLines({ directives, lines }: ResolvedScript): SilencedLines {
  return new Map(
    directives.flatMap(({ start, ignores }) => (ignores ? [[lines.lineAt(start), ignores]] : [])),
  );
}

export function isSilenced(silenced: SilencedLines, line: number, code: string): boolean {
  const codes = silenced.get(line);
  return codes !== undefined && (codes.length === 0 || codes.includes(code));
}

/** The lines of every statement and header that holds a syntax error. */
export function brokenLines({ script, lines }: ResolvedScript): Set<number> {
  const errors = script.problems.filter(({ code }) => code === 'syntax-error');
  const broken = new Set(errors.map(({ start }) => lines.lineAt(start)));
  if (broken.size === 0) return broken;
  walk(script.body, (node) => {
    for (const { start, end } of headsOf(node)) {
      const first = lines.lineAt(start);
      const covered = Array.from({ length: lines.lineAt(end) - first + 1 }, (_, index) => first + index);
      if (covered.some((line) => broken.has(line))) for (const line of covered) broken.add(line);
    }
  });
  return broken;
}
