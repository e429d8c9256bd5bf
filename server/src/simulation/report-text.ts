import type { Colors } from 'picocolors/types';
import type { CheckedScript } from '../checker/check';
import type { Crashed, Outcome } from '../interpreter/outcome';
import type { Problem } from '../platform/world';
import { excerpt } from '../text/excerpt';
import { counted } from '../text/phrases';
import { hasFailed, type CaseResult, type Refused } from './simulate';
import { valueText } from './value-text';

export interface ScriptRun {
  /** What messages call the script. */
  readonly name: string;
  readonly checked: CheckedScript;
  readonly results: readonly CaseResult[];
}

/** The frames shown of a deep stack, besides the outermost. */
const INNERMOST_FRAMES = 8;

/** What `sneq run` prints. */
export function textReport(run: ScriptRun, colors: Colors): string {
  const { name, checked, results } = run;
  const title = `${colors.bold(name)}: ${checked.kind} script`;
  const refused = results[0]?.outcomes[0];
  if (refused?.kind === 'invalid') return `${title}\n\n${outcomeText(refused, run, colors)}\n`;

  const parts = [title, ...results.map((result) => caseText(result, run, colors))];
  if (results.length > 1) {
    const failed = results.filter(hasFailed).length;
    parts.push(
      `Ran ${counted(results.length, 'case')}${failed ? `; ${colors.red(`${failed} failed`)}` : ''}.`,
    );
  }
  return `${parts.join('\n\n')}\n`;
}

function caseText({ case: subject, outcomes, problems }: CaseResult, run: ScriptRun, colors: Colors): string {
  const heading = `${colors.bold(subject.name)} ${colors.dim(`(${subject.fixture ?? 'the built-in sample'})`)}`;
  const label = (index: number): string => (subject.contexts.length > 1 ? `Record ${index + 1}: ` : '');
  const body = [
    ...outcomes.map((outcome, index) => label(index) + outcomeText(outcome, run, colors)),
    ...problems.map((problem) => problemText(problem, colors)),
  ];
  return `${heading}\n${body.join('\n').replace(/^/gm, '  ')}`;
}

function outcomeText(outcome: Outcome | Refused, run: ScriptRun, colors: Colors): string {
  switch (outcome.kind) {
    case 'returned':
      return `${colors.green('Returned')} ${valueText(outcome.value)}`;
    case 'exception':
      return `${colors.yellow('Returned')} Exception(${valueText(outcome.value)})`;
    case 'invalid':
      return failureText('Cannot run', outcome, run, colors);
    case 'crashed':
      return [failureText('Crashed', outcome, run, colors), ...stackLines(outcome, run)].join('\n');
  }
}

function failureText(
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

function problemText({ severity, code, message }: Problem, colors: Colors): string {
  const paint = severity === 'error' ? colors.red : colors.yellow;
  return `${paint(severity)}: ${message} ${colors.dim(`[${code}]`)}`;
}
