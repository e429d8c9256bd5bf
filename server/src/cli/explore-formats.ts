import type { ExploredFile } from '../host/explore-file';
import { counted, listed } from '../text/phrases';
import { linesOf } from '../text/unusable';
import { CHECK_FORMATS, marked, summary, type CheckedFile } from './check-formats';

type Format = (files: readonly ExploredFile[], someSkipped: boolean) => string;

export const EXPLORE_FORMATS: Readonly<Record<'text' | 'json' | 'github', Format>> = {
  text: (files, someSkipped) =>
    files.map((file) => byPlace(file).flatMap(marked).join('') + extent(file)).join('') +
    summary(files.map(asChecked), someSkipped, 'Explored', 'the bookings tried showed no fault'),
  json: (files) =>
    files.length === 0 ? '[]\n' : `[\n${files.map(({ json }) => `  ${json}`).join(',\n')}\n]\n`,
  github: (files, someSkipped) => CHECK_FORMATS.github(files.flatMap(byPlace), someSkipped),
};

function asChecked(file: ExploredFile): CheckedFile {
  return { name: file.name, lines: linesOf(file), diagnostics: file.diagnostics };
}

/** Each finding with the script that it is in, which may be another on the booking. */
function byPlace(file: ExploredFile): CheckedFile[] {
  return file.diagnostics.map((diagnostic) => {
    const source = diagnostic.source ?? file;
    return { name: source.name, lines: linesOf(source), diagnostics: [diagnostic] };
  });
}

/** How far the search got, as finding nothing means little without it. */
function extent({ name, canStart, runs, branches, unreached, obstacles }: ExploredFile): string {
  if (!canStart) return `${name} cannot start, so no booking was tried.\n\n`;
  const taken = branches.total > 0 ? `, which took ${branches.reached} of ${branches.total} branches` : '';
  const lines = `${unreached.length === 1 ? 'line' : 'lines'} ${listed(unreached.map(String), 'and')}`;
  const notes = [
    ...(unreached.length > 0
      ? [`No booking reached ${lines}. A rule that never applies is often a mistake.`]
      : []),
    ...obstacles,
  ];
  return `${name}: tried ${counted(runs, 'booking')}${taken}.\n${notes.map((note) => `  ${note}\n`).join('')}\n`;
}

export function keepingAdvice(files: readonly ExploredFile[], wasAsked: boolean, hasAdded: boolean): string {
  const codes = files
    .filter(({ canStart }) => canStart)
    .flatMap(({ diagnostics }) => diagnostics.map(({ code }) => code));
  if (codes.length === 0) return '';
  if (!wasAsked)
    return `To keep each booking as a test, add --save. To read about a finding: sneq explain ${codes[0]}\n`;
  return hasAdded && codes.includes('price-drop')
    ? "The longer booking of a price drop expects at least the shorter one's present price. If you lower that price, lower its `min_price` too.\n"
    : '';
}
