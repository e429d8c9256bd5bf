import type { CheckedScript } from '../../checker/check';
import type { Script } from '../../syntax/ast';
import { parse } from '../../syntax/parse';
import { applyEdits, type Span } from '../../text/span';
import { fixesFor } from '.';
import type { Fix } from './fix';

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

/** The span covers all its edits. */
interface Candidate extends Fix, Span {
  readonly code: string;
  readonly at: number;
}

/** Fixes that overlap wait for the next pass, so a script needs about as many as it is deep. */
const MOST_PASSES = 200;

/** Applies safe fixes until none is left. */
export function fixAll(original: CheckedScript, check: (text: string) => CheckedScript): Fixed {
  const passes: Candidate[][] = [];
  const applied: AppliedFix[] = [];
  let checked = original;
  while (passes.length < MOST_PASSES) {
    const fixes = stillParsing(checked.script, apart(candidates(checked)));
    if (fixes.length === 0) break;
    for (const { title, code, at } of fixes) {
      applied.push({ title, code, line: original.lines.lineAt(passes.reduceRight(offsetBefore, at)) });
    }
    passes.push(fixes);
    checked = check(withFixes(checked.script, fixes));
  }
  return { checked, applied: applied.sort((a, b) => a.line - b.line) };
}

/** What a script with a syntax error means is a guess, so only its syntax is mended. */
function candidates(checked: CheckedScript): Candidate[] {
  const isBroken = syntaxErrors(checked.script) > 0;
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

function apart(fixes: readonly Candidate[]): Candidate[] {
  const chosen: Candidate[] = [];
  for (const fix of fixes.toSorted((a, b) => a.start - b.start)) {
    if (fix.start > (chosen.at(-1)?.end ?? -1)) chosen.push(fix);
  }
  return chosen;
}

/** Some of the fixes that together add no syntax error, as one that nests past the limit would. */
function stillParsing(script: Script, fixes: Candidate[]): Candidate[] {
  if (fixes.length === 0 || syntaxErrors(parse(withFixes(script, fixes))) <= syntaxErrors(script))
    return fixes;
  if (fixes.length === 1) return [];
  const first = stillParsing(script, fixes.slice(0, fixes.length >> 1));
  return first.length > 0 ? first : stillParsing(script, fixes.slice(fixes.length >> 1));
}

function withFixes({ text }: Script, fixes: readonly Fix[]): string {
  return applyEdits(
    text,
    fixes.flatMap(({ edits }) => edits),
  );
}

function syntaxErrors({ problems }: Script): number {
  return problems.filter(({ code }) => code === 'syntax-error').length;
}

/** Where an offset was before a pass. New text maps to the start of what it replaced. */
function offsetBefore(offset: number, pass: readonly Fix[]): number {
  let growth = 0;
  for (const { edits } of pass) {
    for (const { start, end, text } of edits.toSorted((a, b) => a.start - b.start)) {
      if (offset < start + growth + text.length) return Math.min(start, offset - growth);
      growth += text.length - (end - start);
    }
  }
  return offset - growth;
}
