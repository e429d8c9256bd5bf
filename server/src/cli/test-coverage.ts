import { sep } from 'node:path';
import { branchShare, lineShare, type Coverage, type Share } from '../simulation/testing/coverage';
import type { TestedScript } from '../workspace/test';

export function coverageTable(scripts: readonly TestedScript[]): string {
  if (scripts.length === 0) return '';
  const all: Coverage = {
    lines: scripts.flatMap(({ coverage }) => coverage.lines),
    conditions: scripts.flatMap(({ coverage }) => coverage.conditions),
  };
  const shares = (coverage: Coverage): string[] =>
    [lineShare(coverage), branchShare(coverage)].map(shareText);
  const rows = [
    ['Script', 'Lines', 'Branches', 'Not reached'],
    ...scripts.map(({ name, coverage }) => [name, ...shares(coverage), gaps(coverage)]),
    ...(scripts.length > 1 ? [['All', ...shares(all)]] : []),
  ];
  const widths = [0, 1, 2].map((column) => Math.max(...rows.map((row) => row[column]?.length ?? 0)));
  const lines = rows.map((row) =>
    row
      .map((cell, column) => cell.padEnd(widths[column] ?? 0))
      .join('  ')
      .trimEnd(),
  );
  return `\n${lines.join('\n')}\n`;
}

export function lcov(scripts: readonly TestedScript[]): string {
  const records = scripts.flatMap(({ name, coverage: counted }) => {
    const coverage = withBranchLines(counted);
    const [lines, branches] = [lineShare(coverage), branchShare(coverage)];
    return [
      'TN:',
      `SF:${name.replaceAll(sep, '/')}`,
      ...coverage.conditions.flatMap(({ line, held, failed }, block) =>
        [held, failed].map(
          (count, branch) => `BRDA:${line},${block},${branch},${held + failed > 0 ? count : '-'}`,
        ),
      ),
      `BRF:${branches.total}`,
      `BRH:${branches.reached}`,
      ...coverage.lines.map(({ line, hits }) => `DA:${line},${hits}`),
      `LF:${lines.total}`,
      `LH:${lines.reached}`,
      'end_of_record',
    ];
  });
  return records.map((record) => `${record}\n`).join('');
}

/** lcov refuses a branch on a line without a count, as the later lines of a long statement are. */
function withBranchLines({ lines, conditions }: Coverage): Coverage {
  const hitsByLine = new Map<number, number>();
  for (const { line, held, failed } of conditions)
    hitsByLine.set(line, Math.max(hitsByLine.get(line) ?? 0, held + failed));
  for (const { line, hits } of lines) hitsByLine.set(line, hits);
  return {
    conditions,
    lines: [...hitsByLine].sort(([a], [b]) => a - b).map(([line, hits]) => ({ line, hits })),
  };
}

/** Rounded down, so that 100% means all. */
function shareText({ reached, total }: Share): string {
  return total === 0 ? '-' : `${Math.floor((100 * reached) / total)}% (${reached}/${total})`;
}

function gaps({ lines, conditions }: Coverage): string {
  const ranges: { line: number; text: string }[] = [];
  lines.forEach(({ line, hits }, index) => {
    if (hits > 0) return;
    const first = lines[index - 1]?.hits === 0 ? ranges.pop()?.line : undefined;
    ranges.push({ line: first ?? line, text: first === undefined ? `${line}` : `${first}-${line}` });
  });
  const oneSided = conditions
    .filter(({ held, failed }) => (held === 0) !== (failed === 0))
    .map(({ line, held }) => ({ line, text: `${line} (never ${held === 0 ? 'true' : 'false'})` }));
  return [...ranges, ...oneSided]
    .sort((a, b) => a.line - b.line)
    .map(({ text }) => text)
    .join(', ');
}
