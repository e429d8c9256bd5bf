// An automatic edit is tried on a copy first, and is left out if it brings a fault that the script did not have.
import type { CheckedScript } from '../../checker/check';
import { isSilenced, silencedLines } from '../../checker/silence';
import type { Script } from '../../syntax/ast';
import { doubtfulIndentation } from '../../syntax/indentation';
import { applyEdits, type Span, touches } from '../../text/span';
import type { Fix } from './fix';

/** The span covers all its edits. */
export interface Candidate extends Fix, Span {
  readonly code: string;
  readonly at: number;
}

export interface Pass {
  readonly fixes: readonly Candidate[];
  readonly checked: CheckedScript;
}

interface Trial extends Pass {
  /** Where its new faults are, in the script before it. -1 is a fault of the whole. */
  readonly faults: readonly number[];
}

/** Each attempt checks the whole script a few times. */
const MOST_ATTEMPTS = 50;

/** Some of the candidates that do not overlap and together bring no new fault, with the script that they give. */
export function harmlessPass(
  before: CheckedScript,
  candidates: readonly Candidate[],
  check: (text: string) => CheckedScript,
): Pass | undefined {
  const attempt = (fixes: readonly Candidate[]): Trial => {
    const edits = fixes.flatMap((fix) => fix.edits);
    const checked = check(applyEdits(before.script.text, edits));
    return { fixes, checked, faults: newFaults(before, { fixes, checked }) };
  };
  let left = candidates;
  for (let count = 0; count < MOST_ATTEMPTS && left.length > 0; count++) {
    const trial = attempt(apart(left));
    if (trial.faults.length === 0) return trial;
    const near = trial.fixes.filter((fix) => trial.faults.some((offset) => touches(fix, offset)));
    const blamed = near.length > 0 ? near : firstHarmful(trial.fixes, attempt);
    // Each `elif` of a chain has the same fix.
    const places = new Set(blamed.map(placeOf));
    left = left.filter((fix) => !places.has(placeOf(fix)));
  }
  return undefined;
}

function placeOf({ start, end }: Span): string {
  return `${start} ${end}`;
}

function apart(fixes: readonly Candidate[]): Candidate[] {
  const chosen: Candidate[] = [];
  for (const fix of fixes.toSorted((a, b) => a.start - b.start)) {
    if (fix.start > (chosen.at(-1)?.end ?? -1)) chosen.push(fix);
  }
  return chosen;
}

/** By halving. All of the fixes together must bring a fault. */
function firstHarmful(
  fixes: readonly Candidate[],
  attempt: (fixes: readonly Candidate[]) => Trial,
): Candidate[] {
  let [harmless, harmful] = [0, fixes.length];
  while (harmful - harmless > 1) {
    const middle = (harmless + harmful) >> 1;
    if (attempt(fixes.slice(0, middle)).faults.length > 0) harmful = middle;
    else harmless = middle;
  }
  return fixes.slice(harmless, harmful);
}

/** An error, a warning that has lost its `# sneq: ignore`, or blocks that have become doubtful. */
function newFaults(before: CheckedScript, { fixes, checked }: Pass): number[] {
  // A syntax error hides the other faults of its statement, so those are not new when it is mended.
  const wasBroken = syntaxErrors(before.script);
  if (syntaxErrors(checked.script) > wasBroken) return [-1];
  if (wasBroken > 0) return [];
  if (doubtfulIndentation(checked.script)) return [-1];

  const { lines } = before;
  const edits = fixes.flatMap((fix) => fix.edits);
  // An edit may reorder the text that it replaces, so a fault there could be from any of its lines.
  const linesAround = (offset: number): number[] => {
    const { start, end } = edits.find((edit) => touches(edit, offset)) ?? { start: offset, end: offset };
    const first = lines.lineAt(start);
    return Array.from({ length: lines.lineAt(end) - first + 1 }, (_, index) => first + index);
  };
  const known = new Set(
    before.diagnostics.map(({ code, severity, start }) => `${code} ${severity} ${lines.lineAt(start)}`),
  );
  const silenced = silencedLines(before);
  return checked.diagnostics.flatMap(({ code, severity, start }) => {
    if (severity !== 'error' && silenced.size === 0) return [];
    const offset = offsetBefore(start, fixes);
    const around = linesAround(offset);
    const counts = severity === 'error' || around.some((line) => isSilenced(silenced, line, code));
    return counts && !around.some((line) => known.has(`${code} ${severity} ${line}`)) ? offset : [];
  });
}

export function syntaxErrors({ problems }: Script): number {
  return problems.filter(({ code }) => code === 'syntax-error').length;
}

/** Where an offset was before a pass. New text maps to the start of what it replaced. */
export function offsetBefore(offset: number, pass: readonly Fix[]): number {
  let growth = 0;
  for (const { edits } of pass) {
    for (const { start, end, text } of edits.toSorted((a, b) => a.start - b.start)) {
      if (offset < start + growth + text.length) return Math.min(start, offset - growth);
      growth += text.length - (end - start);
    }
  }
  return offset - growth;
}
