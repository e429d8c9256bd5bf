// Runs a script on every booking of a file, in the order in which they were made.
import type { CheckedScript } from '../checker/check';
import type { Case } from '../fixtures/case';
import { requireMemory } from '../text/guard';
import type { Export } from './export';
import { fileNotes, fileProblems } from './file-remarks';
import type { Grouping, Report } from './report';
import { reportRows } from './report-rows';
import { RowCases } from './row-cases';
import { Run } from './run';
import { chosenResources, scheduleOf } from './schedule';
import { groupsOf, totalsOf } from './totals';
import type { Verdict } from './verdict';

export interface ReplayOptions {
  /** Ids or names. Rows of other resources do not run, but still count for `api`. */
  readonly resources?: readonly string[];
  readonly by?: Grouping;
  /** Called now and then, with counts of bookings. */
  readonly progress?: (done: number, total: number) => void;
}

export interface Replay {
  readonly report: Report;
  /**
   * The case that `report.rows[index]` ran as, or `undefined` if it did not run. Its site has the earlier
   * bookings that the script asked about, and the person's own within a week.
   */
  readonly caseOf: (index: number) => Case | undefined;
}

const BOOKINGS_BETWEEN_PROGRESS = 200;

/** `base` is from `baseCase`. Throws `Unusable`. */
export function replay(
  checked: CheckedScript,
  base: Case,
  exported: Export,
  options: ReplayOptions = {},
): Replay {
  const { kind } = checked;
  const { by = 'person', progress } = options;
  const cases = new RowCases(base, exported);
  const run = new Run(checked, cases, chosenResources(options.resources ?? [], exported, cases));
  for (const problem of [...base.problems, ...cases.parties.problems]) run.remarks.warn(problem);
  for (const [problem, line] of fileProblems(exported)) run.remarks.warn(problem, line);

  const schedule = scheduleOf(exported, kind === 'reservation' || kind === 'approver');
  const verdicts = new Array<Verdict | undefined>(exported.rows.length);
  const savedBefore = schedule.map(({ rows, indexes }, done) => {
    if (done % BOOKINGS_BETWEEN_PROGRESS === 0) progress?.(done, schedule.length);
    requireMemory();
    const before = run.saved.length;
    const outcome = run.take(rows);
    for (const index of indexes) verdicts[index] = outcome;
    return before;
  });

  const rows = reportRows(exported, verdicts, cases.parties);
  const hasPrices = kind === 'rate' || kind === 'invoice';
  const report: Report = {
    kind,
    by,
    columns: Object.fromEntries(exported.columns),
    totals: totalsOf(rows, hasPrices),
    groups: groupsOf(rows, by, hasPrices),
    rows,
    problems: run.remarks.problems,
    notes: [...fileNotes(checked, exported, cases, run.remarks.reads), ...run.remarks.notes],
  };
  const caseOf = (index: number): Case | undefined => {
    const turn = schedule.findIndex(({ indexes }) => indexes.includes(index));
    const booking = schedule[turn];
    return booking && verdicts[index]?.status !== 'skipped'
      ? run.alone(booking.rows, savedBefore[turn] ?? 0)
      : undefined;
  };
  return { report, caseOf };
}
