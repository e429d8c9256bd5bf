import type { Case } from '../fixtures/case';
import { caseHtml, summaryOf } from '../views/case';
import { chartHtml } from '../views/chart';
import type { CaseChoice } from '../views/choice';
import { findingsHtml, type ListedFinding } from '../views/findings';
import { formHtml } from '../views/form';
import { type ListedCase, pageHtml, refusalHtml, statusOf } from '../views/page';
import { weekHtml } from '../views/week';
import { priceCurve } from '../simulation/price-curve';
import { type CaseValues, lastValuesOf, LastValuesRecording } from '../simulation/last-values';
import { hasFailed, simulator } from '../simulation/simulate';
import { failuresOf } from '../simulation/testing/verdict';
import { weekOf } from '../simulation/week';
import { spend, stepsSpent } from '../values/budget';
import type { Files } from './files';
import { baseOf, filledForm } from './form';
import { loadScript, type ScriptRequest } from './load';

export type PreviewRequest = ScriptRequest & {
  /** If there is no such case, the first that fails is drawn, or else the first. */
  readonly chosen?: CaseChoice;
  /** What a search of the script found, to be listed. */
  readonly findings?: readonly ListedFinding[];
  /** Gives a saved case buttons that remove it and update its result. */
  readonly offersUpkeep?: boolean;
};

export type PreviewOutput =
  | { readonly obstacle: string }
  | {
      readonly page: string;
      readonly chosen: CaseChoice;
      /** The chosen case's come first. */
      readonly values: readonly CaseValues[];
    };

/** No case but the chosen one starts after this many steps, as the author is waiting. The chart and the week get as many again. */
const PATIENCE_STEPS = 200_000_000;
const START_PATH = /^(reservation|actualusage)\.start$/;
/** Judging a case and keeping its values, beside its run. */
const STEPS_PER_CASE = 10_000;

/** Runs every case, and draws one. Throws `Unusable`. */
export function previewScript(
  files: Files,
  request: PreviewRequest,
  patience = PATIENCE_STEPS,
): PreviewOutput {
  const script = loadScript(files, request);
  const [checked, cases] = [script.checked, script.cases()];
  if (checked.refusal) return { obstacle: refusalHtml(checked.refusal, checked) };
  const simulate = simulator(checked);
  const run = (subject: Case): Required<ListedCase> => {
    spend(STEPS_PER_CASE);
    const result = simulate(subject, new LastValuesRecording());
    return { subject, run: { result, failures: failuresOf(result, checked.lines) } };
  };

  const lastStep = stepsSpent() + patience;
  const wanted = request.chosen && baseOf(script, cases, request.chosen);
  const [lead] = [wanted ?? [], cases].flat();
  if (!lead) throw new Error('A script always has a case.');
  const first = run(lead);
  const listed = cases.map((subject): ListedCase => {
    if (subject === lead) return first;
    return stepsSpent() < lastStep ? run(subject) : { subject };
  });
  const ran = listed.filter((each): each is Required<ListedCase> => each.run !== undefined);
  const chosen = (wanted ? undefined : ran.find((each) => statusOf(each) === 'failed')) ?? first;

  const asked = wanted && request.chosen;
  const choice = { ...asked, name: chosen.subject.name, fixture: chosen.subject.fixture };
  const { subject, fields, mistakes, name } = filledForm(script, chosen.subject, choice);
  const isChanged = Boolean(choice.settings?.length);
  const shown = isChanged ? run({ ...subject, name: `${subject.name}, changed` }) : chosen;
  const { result } = shown.run;
  const isSaved = !isChanged && choice.text === undefined && subject.fixture !== undefined;
  const form = formHtml({
    choice,
    fields,
    mistakes,
    newName: isSaved ? undefined : name,
    isUntitled: request.path === undefined,
    upkeep:
      isSaved && request.offersUpkeep
        ? { canUpdate: statusOf(chosen) !== 'passed' && !hasFailed(result) }
        : undefined,
    summary: summaryOf(result),
  });

  const start = fields.find(({ path }) => START_PATH.test(path));
  const pictures = [
    start && weekHtml(weekOf(simulate, subject, start.path, patience), checked.lines),
    checked.kind === 'rate' && chartHtml(priceCurve(checked, simulate, subject, patience), checked.lines),
  ];
  const above = [findingsHtml(request.findings ?? [], checked.lines), form];
  const row = listed.find((each) => each === chosen);
  const results = [...new Set([shown, ...ran])].map((each) => each.run.result);
  return {
    page: pageHtml(checked, listed, row, above, caseHtml(result, checked, pictures)),
    chosen: choice,
    values: lastValuesOf(checked, results),
  };
}
