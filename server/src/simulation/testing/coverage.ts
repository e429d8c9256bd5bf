import type { CheckedScript } from '../../checker/check';
import type { Recording } from '../../interpreter/recording';
import type { Node } from '../../syntax/ast';
import { walk } from '../../syntax/walk';
import type { Span } from '../../text/span';

export interface Coverage {
  /** Each line on which a statement, an `if` or an `elif` starts, in order. */
  readonly lines: readonly { readonly line: number; readonly hits: number }[];
  /** Each `if`, `elif` and `a if c else b`, in order. Each is two branches. */
  readonly conditions: readonly { readonly line: number; readonly held: number; readonly failed: number }[];
}

export interface Share {
  readonly reached: number;
  readonly total: number;
}

const STEPS: ReadonlySet<Node['kind']> = new Set([
  'assignment',
  'for',
  'def',
  'return',
  'expression',
  'pass',
  'break',
  'continue',
]);

/** From one recording of all the script's runs. */
export function coverageOf({ script, lines }: CheckedScript, { hits, tests }: Recording): Coverage {
  const hitsByLine = new Map<number, number>();
  const conditions: Span[] = [];
  const count = (node: Span): void => {
    const line = lines.lineAt(node.start);
    hitsByLine.set(line, Math.max(hitsByLine.get(line) ?? 0, hits.get(node) ?? 0));
  };
  walk(script.body, (node) => {
    if (STEPS.has(node.kind)) count(node);
    if (node.kind === 'conditional') conditions.push(node);
    for (const branch of node.kind === 'if' ? node.branches : []) {
      count(branch);
      conditions.push(branch);
    }
  });
  return {
    lines: [...hitsByLine].sort(([a], [b]) => a - b).map(([line, times]) => ({ line, hits: times })),
    conditions: conditions
      .sort((a, b) => a.start - b.start)
      .map((node) => ({ line: lines.lineAt(node.start), held: 0, failed: 0, ...tests.get(node) })),
  };
}

export function lineShare({ lines }: Coverage): Share {
  return shareOf(lines.map(({ hits }) => hits));
}

export function branchShare({ conditions }: Coverage): Share {
  return shareOf(conditions.flatMap(({ held, failed }) => [held, failed]));
}

function shareOf(counts: readonly number[]): Share {
  return { reached: counts.filter((count) => count > 0).length, total: counts.length };
}
