// Gathers what many runs have to say, so that each thing is said once.
import type { FixturePath } from '../fixtures/path';
import type { Problem } from '../platform/world';
import type { SampleUse } from '../simulation/read-watch';
import type { CaseResult } from '../simulation/simulate';
import { sampleText } from '../simulation/text/notes';
import type { ReportProblem } from './report';

const MOST_PROBLEMS = 100;

export class Remarks {
  readonly reads = new Set<FixturePath>();
  private readonly byMessage = new Map<string, ReportProblem>();
  private readonly samples = new Map<string, SampleUse>();
  private readonly assumed = new Set<string>();

  get problems(): ReportProblem[] {
    return [...this.byMessage.values()];
  }

  get notes(): string[] {
    const samples = [...this.samples.values()].map(sampleText).join(', ');
    return [
      ...(samples ? [`Sample values used, which neither the file nor the fixture sets: ${samples}.`] : []),
      ...[...this.assumed].map((note) => `Assumed: ${note}`),
    ];
  }

  /** `line` is that of the row, if it is about one. */
  warn({ code, severity, message }: Problem, line: number | null = null): void {
    const known = this.byMessage.get(message);
    if (known?.line === null || (!known && this.byMessage.size >= MOST_PROBLEMS)) return;
    const rows = line === null ? 0 : (known?.rows ?? 0) + 1;
    this.byMessage.set(message, { code, severity, message, rows, line: known?.line ?? line });
  }

  /** An error is left out, as it is its row's reason. */
  add({ problems, samples, effect, reads }: CaseResult, line: number): void {
    for (const problem of problems) if (problem.severity === 'warning') this.warn(problem, line);
    for (const sample of samples) if (!this.samples.has(sample.path)) this.samples.set(sample.path, sample);
    for (const note of effect?.assumed ?? []) this.assumed.add(note);
    for (const path of reads) this.reads.add(path);
  }
}
