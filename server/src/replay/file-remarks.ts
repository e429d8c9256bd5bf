// What a reader has to know about the file itself, and about what was assumed in its place.
import type { CheckedScript } from '../checker/check';
import type { FixturePath } from '../fixtures/path';
import type { Problem } from '../platform/world';
import { clipped, code, counted } from '../text/phrases';
import type { BookingRow, Export } from './export';
import type { RowCases } from './row-cases';
import { hasUnknownStatus, isSaved, isUsage, reasonToSkip } from './selection';

const IDENTITY = /^user_logged_in\.(user_id|email|display_name)$/;

/** Each with the line of its row, if it is about one. */
export function* fileProblems({ warnings, rows }: Export): Generator<[Problem, number | null]> {
  for (const message of warnings) yield [warning('doubtful-file', message), null];
  const ids = new Set<string>();
  const parents = new Set(rows.flatMap((row) => ('parent' in row && row.parent) || []));
  for (const row of rows) {
    if ('problem' in row) continue;
    if (hasUnknownStatus(row)) {
      const status = code(clipped(row.status ?? '', 60));
      yield [
        warning('unknown-status', `The status ${status} was taken to mean that the booking stands.`),
        row.line,
      ];
    }
    if (row.id === undefined || row.parent || reasonToSkip(row, false)) continue;
    if (ids.has(row.id)) yield [REPEATED_ID, row.line];
    if (parents.has(row.id)) yield [LISTED_PARENT, row.line];
    ids.add(row.id);
  }
}

export function fileNotes(
  { script, actualUsage }: CheckedScript,
  { rows }: Export,
  { base, parties }: RowCases,
  reads: ReadonlySet<FixturePath>,
): string[] {
  const some = (test: (row: BookingRow) => boolean): boolean =>
    rows.some((row) => !('problem' in row) && test(row));
  const others = base.site().reservations.length;
  const paths = [...reads].map(({ text }) => text);
  const texts = [script.text, ...base.others.map(({ checked }) => checked.script.text)];
  const readsNow =
    texts.some((text) => /\bdatetime\s*\.\s*now\b/.test(text)) ||
    paths.some((path) => path.endsWith('.created'));
  const notes: [applies: boolean, note: string][] = [
    [true, `Times are in ${base.now.zone.name}.`],
    [base.fixture !== undefined, `What the file lacks comes from ${base.fixture}.`],
    [
      others > 0 && paths.some((path) => path.startsWith('site.')),
      `Its \`site\` has ${counted(others, 'booking')}, which the \`api\` functions count beside the file's.`,
    ],
    [
      readsNow && some(({ created }) => !created),
      'Assumed: Where the file does not say when a booking was made, `now` is a week before its start.',
    ],
    [
      parties.booksForSelf &&
        paths.some((path) => IDENTITY.test(path)) &&
        some((row) => !row.reservation?.has('created_by')),
      'Assumed: Each person booked for themselves, and so is `user_logged_in`.',
    ],
    [
      actualUsage && some(isUsage) && some(isSaved),
      'The total has both the reservations and the Actual Usage rows.',
    ],
  ];
  return notes.filter(([applies]) => applies).map(([, note]) => note);
}

function warning(name: string, message: string): Problem {
  return { code: name, severity: 'warning', message };
}

const LISTED_PARENT = warning(
  'listed-parent',
  'A row is the parent of others, and counts as a booking beside them. If it only sums them up, remove it from the file.',
);

const REPEATED_ID = warning(
  'repeated-id',
  'A row has the id of an earlier one. Both are in the totals, but the `api` functions hide each from the other.',
);
