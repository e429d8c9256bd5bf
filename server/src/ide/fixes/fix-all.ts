import type { CheckedScript } from '../../checker/check';
import { doubtfulIndentation } from '../../syntax/indentation';
import { fixesFor } from '.';
import { type Candidate, harmlessPass, offsetBefore, syntaxErrors } from './guard';

export interface AppliedFix {
  readonly title: string;
  /** The rule that it answers. */
  readonly code: string;
  /** In the script as it was at first. */
  readonly line: number;
}

export interface Fixed {
  readonly checked: CheckedScript;
  readonly applied: readonly AppliedFix[];
}

/** Fixes that overlap wait for the next pass, so a script needs about as many as it is deep. */
const MOST_PASSES = 200;

/** Applies safe fixes until none is left. */
export function fixAll(original: CheckedScript, check: (text: string) => CheckedScript): Fixed {
  const passes: (readonly Candidate[])[] = [];
  const applied: AppliedFix[] = [];
  let checked = original;
  while (passes.length < MOST_PASSES) {
    const pass = harmlessPass(checked, candidates(checked), check);
    if (!pass) break;
    const { fixes } = pass;
    for (const { title, code, at } of fixes) {
      applied.push({ title, code, line: original.lines.lineAt(passes.reduceRight(offsetBefore, at)) });
    }
    passes.push(fixes);
    checked = pass.checked;
  }
  return { checked, applied: applied.sort((a, b) => a.line - b.line) };
}

/** What a script with a syntax error or doubtful blocks means is a guess, so only its syntax is mended. */
function candidates(checked: CheckedScript): Candidate[] {
  const isBroken = syntaxErrors(checked.script) > 0 || doubtfulIndentation(checked.script) !== undefined;
  return checked.diagnostics
    .filter(({ code }) => !isBroken || code === 'syntax-error')
    .flatMap((diagnostic) => {
      const fix = fixesFor(checked, diagnostic).find(({ safe }) => safe);
      if (!fix) return [];
      const start = fix.edits.reduce((least, edit) => Math.min(least, edit.start), Infinity);
      const end = fix.edits.reduce((most, edit) => Math.max(most, edit.end), 0);
      return { ...fix, start, end, code: diagnostic.code, at: diagnostic.start };
    });
}
