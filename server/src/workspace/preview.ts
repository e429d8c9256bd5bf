import type { Case } from '../fixtures/case';
import { caseHtml } from '../views/case';
import { chartHtml } from '../views/chart';
import { type ListedCase, pageHtml, refusalHtml, statusOf } from '../views/page';
import { priceCurve } from '../simulation/price-curve';
import { type CaseValues, lastValuesOf, LastValuesRecording } from '../simulation/last-values';
import { simulator } from '../simulation/simulate';
import { failuresOf } from '../simulation/testing/verdict';
import { spend, stepsSpent } from '../values/budget';
import type { Files } from './files';
import { loadScript, type ScriptRequest } from './load';

/** Without a fixture, the first case of that name. */
interface CaseChoice {
  readonly name: string;
  readonly fixture?: string;
}

export type PreviewRequest = ScriptRequest & {
  /** If there is no such case, the first that fails is drawn, or else the first. */
  readonly chosen?: CaseChoice;
};

export type PreviewOutput =
  | { readonly obstacle: string }
  | {
      readonly page: string;
      readonly chosen: CaseChoice;
      /** The chosen case's come first. */
      readonly values: readonly CaseValues[];
    };

/** No case but the chosen one starts after this many steps, as the author is waiting. The chart gets as many again. */
const PATIENCE_STEPS = 200_000_000;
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
  const wanted = cases.find((subject) => isChosen(subject, request.chosen));
  const [lead] = [wanted ?? [], cases].flat();
  if (!lead) throw new Error('A script always has a case.');
  const first = run(lead);
  const listed = cases.map((subject): ListedCase => {
    if (subject === lead) return first;
    return stepsSpent() < lastStep ? run(subject) : { subject };
  });
  const ran = listed.filter((each): each is Required<ListedCase> => each.run !== undefined);
  const chosen = (wanted ? undefined : ran.find((each) => statusOf(each) === 'failed')) ?? first;

  const { subject } = chosen;
  const chart =
    checked.kind === 'rate' && chartHtml(priceCurve(checked, simulate, subject, patience), checked.lines);
  const results = [...new Set([chosen, ...ran])].map((each) => each.run.result);
  return {
    page: pageHtml(checked, listed, chosen, caseHtml(chosen.run.result, checked, chart)),
    chosen: { name: subject.name, fixture: subject.fixture },
    values: lastValuesOf(checked, results),
  };
}

function isChosen({ name, fixture }: Case, choice: CaseChoice | undefined): boolean {
  return name === choice?.name && (choice.fixture ?? fixture) === fixture;
}
