import type { Colors } from 'picocolors/types';
import type { CheckedScript } from '../../checker/check';
import type { Crashed, Outcome } from '../../interpreter/outcome';
import type { Problem } from '../../platform/world';
import { excerpt } from '../../text/excerpt';
import { capitalized, counted } from '../../text/phrases';
import { show } from '../../values/print';
import { hasFailed, hasInvalidResult, runNoun, type CaseResult, type Refused } from '../simulate';
import { traceOf } from '../trace';
import { effectLines } from './effect';
import { WIDTH } from './layout';
import { noteLines } from './notes';
import { momentText } from './quantities';
import { traceLines } from './trace';
import { returnedText, valueText } from './value';

export interface ScriptRun<Results extends Iterable<CaseResult> = Iterable<CaseResult>> {
  /** What messages call the script. */
  readonly name: string;
  readonly checked: CheckedScript;
  readonly results: Results;
}

/** The frames shown of a deep stack, besides the outermost. */
const INNERMOST_FRAMES = 8;

const MOST_OUTCOMES = 10;

export function textReport(run: ScriptRun, colors: Colors): string {
  return [...textReportParts(run, colors)].join('');
}

/** What `sneq run` prints, a case at a time. */
export function* textReportParts(run: ScriptRun, colors: Colors): Generator<string> {
  yield `${colors.bold(run.name)}: ${run.checked.kind} script\n`;
  let [ran, failed] = [0, 0];
  for (const result of run.results) {
    const [first] = result.outcomes;
    if (first.kind === 'invalid') {
      // Every case would say the same.
      yield `\n${outcomeText(first, run, colors)}\n`;
      return;
    }
    ran++;
    if (hasFailed(result)) failed++;
    yield `\n${caseText(result, run, colors)}\n`;
  }
  if (ran > 1) yield `\nRan ${counted(ran, 'case')}${failed ? `; ${colors.red(`${failed} failed`)}` : ''}.\n`;
}

function caseText(result: CaseResult, run: ScriptRun, colors: Colors): string {
  const { name, fixture, now, usesClock } = result.case;
  const { kind, lines } = run.checked;
  const setting = `${fixture ?? 'the built-in sample'}; now is ${momentText(now)} ${now.zone.name}${usesClock ? ', by the real clock' : ''}`;
  const sections = [
    result.recording ? traceLines(traceOf(result.recording, lines), runNoun(kind), colors) : [],
    result.effect ? effectLines(result.effect, colors) : invalidLines(result, colors),
    [...outcomeLines(result, run, colors), ...otherLines(result, colors)],
    result.problems.map((problem) => problemText(problem, colors)),
    noteLines(result, kind).map(colors.dim),
  ];
  const body = sections.filter((section) => section.length > 0).map((section) => section.join('\n'));
  return `${colors.bold(name)} ${colors.dim(`(${setting})`)}\n${body.join('\n\n').replace(/^(?=.)/gm, '  ')}`;
}

function invalidLines(result: CaseResult, colors: Colors): string[] {
  return hasInvalidResult(result) ? [colors.bold(colors.red('Invalid result'))] : [];
}

/** Beside an effect, what the script returned is a detail. */
function outcomeLines({ outcomes, effect }: CaseResult, run: ScriptRun, colors: Colors): string[] {
  const noun = capitalized(runNoun(run.checked.kind));
  const label = (index: number): string => (outcomes.length > 1 ? `${noun} ${index + 1}: ` : '');
  const all = outcomes.map((outcome, index) => {
    if (!effect || !('value' in outcome)) return label(index) + outcomeText(outcome, run, colors);
    const place = outcomes.length > 1 ? `${noun} ${index + 1}, line` : 'Line';
    const lead = `${place} ${run.checked.lines.lineAt(outcome.at.start)}: Returned `;
    const isBrief = effect.kind === 'invoice' || index < outcomes.length - 1;
    const value = isBrief ? show(outcome.value, WIDTH - lead.length - 15) : valueText(outcome.value);
    return colors.dim(lead + returnedText(outcome.kind, value));
  });
  const hidden = all.length - MOST_OUTCOMES;
  if (hidden > 1) all.splice(MOST_OUTCOMES - 1, hidden, colors.dim(`… ${hidden} more`));
  return all;
}

/** What the other scripts said in the last round that reached them. */
function otherLines({ otherRuns, outcomes }: CaseResult, colors: Colors): string[] {
  const last = otherRuns.filter(({ round }) => round === otherRuns.at(-1)?.round);
  return last.map(({ script, round, outcome }) => {
    if (outcome.kind === 'crashed') return outcomeText(outcome, { ...script, results: [] }, colors);
    const place = `${script.name}, line ${script.checked.lines.lineAt(outcome.at.start)}`;
    const lead = outcomes.length > 1 ? `Round ${round}, ${place}` : place;
    return colors.dim(`${lead}: Returned ${returnedText(outcome.kind, valueText(outcome.value))}`);
  });
}

function outcomeText(outcome: Outcome | Refused, run: ScriptRun, colors: Colors): string {
  switch (outcome.kind) {
    case 'returned':
      return `${colors.green('Returned')} ${valueText(outcome.value)}`;
    case 'exception':
      return `${colors.yellow('Returned')} Exception(${valueText(outcome.value)})`;
    case 'invalid':
      return stopText('Cannot run', outcome, run, colors);
    case 'crashed':
      return [stopText('Crashed', outcome, run, colors), ...stackLines(outcome, run)].join('\n');
  }
}

function stopText(
  verdict: string,
  { message, at }: Crashed | Refused,
  run: ScriptRun,
  colors: Colors,
): string {
  const { lines } = run.checked;
  const { line, column } = lines.positionAt(at.start);
  return `${colors.red(verdict)} at ${run.name}:${line}:${column}: ${message}\n${excerpt(lines, at, colors.red)}`;
}

function stackLines({ stack }: Crashed, { checked }: ScriptRun): string[] {
  if (stack.length < 2) return [];
  const frames = stack.map(({ name, at }) => `  in ${name}, line ${checked.lines.lineAt(at.start)}`);
  const hidden = frames.length - INNERMOST_FRAMES - 1;
  if (hidden > 1) frames.splice(INNERMOST_FRAMES, hidden, `  … ${hidden} more calls`);
  return frames;
}

export function problemText({ severity, code, message }: Problem, colors: Colors): string {
  const paint = severity === 'error' ? colors.red : colors.yellow;
  return `${paint(severity)}: ${message} ${colors.dim(`[${code}]`)}`;
}
