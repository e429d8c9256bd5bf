// The reports of `sneq replay` and `sneq diff` as an editor asks for them, on a worker. Nothing is written.
import { encode } from '../fixtures/encode';
import { layoutOf } from '../fixtures/json-edits';
import { smallestFixture } from '../fixtures/smallest';
import { Ambiguous, answered } from '../replay/read-export';
import { simulator } from '../simulation/simulate';
import { Unusable } from '../text/unusable';
import { openedCaseHtml } from '../views/opened';
import { refusalHtml } from '../views/page';
import { questionHtml } from '../views/report-parts';
import type { Files } from './files';
import { casesForExample, choiceOf } from './keep';
import { loadScript } from './load';
import { type EditorCase, keepingChange } from './explore-jobs';
import { type Bookings, type ReportHost, reportOf, type ReportRequest } from './reports';

export type ReportOutput =
  | { readonly page: string; readonly opened?: EditorCase }
  | {
      readonly obstacle: string;
      readonly question?: {
        readonly prompt: string;
        readonly choices: readonly { readonly label: string; readonly bookings: Bookings }[];
      };
    };

/** Throws `Unusable`. */
export async function reportJob(
  files: Files,
  request: ReportRequest,
  host: ReportHost,
): Promise<ReportOutput> {
  try {
    return await drawn(files, request, host);
  } catch (error) {
    const { bookings } = request;
    if (!(error instanceof Ambiguous) || !bookings) throw error;
    const choices = error.candidates.map((candidate) => ({
      label: candidate.label,
      bookings: answered(bookings, error, candidate),
    }));
    return { obstacle: questionHtml(error.question).markup, question: { prompt: error.question, choices } };
  }
}

async function drawn(files: Files, request: ReportRequest, host: ReportHost): Promise<ReportOutput> {
  const { path } = request.script;
  if (path === undefined) throw new Unusable('Save the script as a file first.');
  const script = loadScript(files, { ...request.script, clock: request.clock });
  const { checked } = script;
  if (checked.refusal) return { obstacle: refusalHtml(checked.refusal, checked) };
  const { draw, exampleAt } = await reportOf({ files, script, path, request, host });
  const key = request.opened;
  const example = key === undefined ? undefined : exampleAt?.(key);
  if (key === undefined || !example) return { page: draw(undefined).markup };

  const isReal = request.bookings !== undefined;
  const isPrivate = isReal && !host.keepsRows;
  const booking = choiceOf(script, example);
  const asCase = keepingChange(
    files,
    script,
    path,
    example,
    isPrivate ? [] : casesForExample(script, example),
  );
  const fixture = request.bookings?.path ?? example.subject.fixture;
  const detail = openedCaseHtml({
    result: simulator(checked)({ ...example.subject, name: example.name, fixture }),
    checked,
    booking: isPrivate ? { ...booking, isPrivate } : booking,
    keptIn: asCase && files.paths.basename(asCase.path),
    isReal,
    canDebug: host.canDebug,
  });
  return {
    page: draw({ key, detail }).markup,
    opened: { fixtureText: encode(smallestFixture(example.subject), layoutOf(''), ''), asCase },
  };
}
