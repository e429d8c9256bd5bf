// The reports of `sneq replay` and `sneq diff` as an editor asks for them, on a worker. Nothing is written.
import { encode } from '../fixtures/encode';
import { layoutOf } from '../fixtures/json-edits';
import { smallestFixture } from '../fixtures/smallest';
import type { ExportOptions } from '../replay/export';
import type { Grouping } from '../replay/report';
import { compare } from '../search/compare';
import type { Example } from '../search/exploration';
import { simulator } from '../simulation/simulate';
import { Unusable } from '../text/unusable';
import { comparisonHtml, uncomparedHtml } from '../views/comparison';
import type { Html } from '../views/html';
import { openedCaseHtml } from '../views/opened';
import { refusalHtml } from '../views/page';
import type { Opened } from '../views/report-parts';
import { isSameText, loadPair } from '../workspace/compare';
import { startsOf } from '../workspace/explore';
import type { Files } from '../workspace/files';
import { casesForExample } from '../workspace/keep';
import { type LoadedScript, loadScript, type ScriptRequest } from '../workspace/load';
import { type EditorCase, keepingChange } from './explore-jobs';
import { scriptAt } from './git';

export interface ReportRequest {
  readonly script: ScriptRequest;
  /** The git revision to compare with. */
  readonly against?: string;
  readonly bookings?: Omit<ExportOptions, 'zone'> & { readonly path: string };
  readonly by?: Grouping;
  /** A row's line, or a difference's place from 1. */
  readonly opened?: number;
  readonly clock: number;
}

export type ReportOutput =
  { readonly page: string; readonly opened?: EditorCase } | { readonly obstacle: string };

/** A report that waits to be told which entry is open, and the booking of the entry that was asked for. */
interface Drawable {
  readonly draw: (opened: Opened | undefined) => Html;
  readonly example?: Example;
}

/** Throws `Unusable`. */
export function reportJob(
  files: Files,
  request: ReportRequest,
  onProgress: (share: number) => void,
): ReportOutput {
  const { path } = request.script;
  if (path === undefined) throw new Unusable('Save the script as a file first.');
  const script = loadScript(files, { ...request.script, clock: request.clock });
  const { checked } = script;
  if (checked.refusal) return { obstacle: refusalHtml(checked.refusal, checked) };
  const { draw, example } = compared(files, script, path, request.against ?? 'HEAD', request);
  if (!example || request.opened === undefined) return { page: draw(undefined).markup };

  const asCase = keepingChange(files, script, path, example, casesForExample(script, example));
  const detail = openedCaseHtml({
    result: simulator(checked)(example.subject),
    checked,
    keptIn: asCase && files.paths.basename(asCase.path),
    isReal: request.bookings !== undefined,
  });
  return {
    page: draw({ key: request.opened, detail }).markup,
    opened: { fixtureText: encode(smallestFixture(example.subject), layoutOf(''), ''), asCase },
  };
}

function compared(
  files: Files,
  script: LoadedScript,
  path: string,
  revision: string,
  request: ReportRequest,
): Drawable {
  const versions = {
    old: revision === 'HEAD' ? 'the last commit' : revision,
    new: files.paths.basename(path),
  };
  const old = scriptAt(revision, path);
  if (!old)
    return {
      draw: () =>
        uncomparedHtml(
          versions,
          'A new script',
          `It is not in ${versions.old}, so there is nothing to compare it with.`,
        ),
    };
  if (isSameText(old.text, script.checked.script.text))
    return {
      draw: () => uncomparedHtml(versions, 'Not changed', `Its text is the same as in ${versions.old}.`),
    };
  // The editor's kind is that of the new text alone, and would hide a change of kind.
  const pair = loadPair(files, old, { ...request.script, kind: undefined, clock: request.clock });
  const comparison = compare(pair.old.checked, pair.new.checked, startsOf(pair.new));
  return {
    draw: (opened) => comparisonHtml(versions, comparison, opened),
    example: comparison.differences[(request.opened ?? 0) - 1]?.example,
  };
}
