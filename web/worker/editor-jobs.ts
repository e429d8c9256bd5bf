import { check } from '../../server/src/checker/check';
import type { Diagnostic } from '../../server/src/checker/diagnostic';
import { isKindUnknown } from '../../server/src/checker/kind-detection';
import { format } from '../../server/src/formatter/format';
import { type Completion, completionsAt, TRIGGER_CHARACTERS } from '../../server/src/ide/completion';
import { withFindings } from '../../server/src/ide/findings';
import { fixesFor } from '../../server/src/ide/fixes';
import type { Fix } from '../../server/src/ide/fixes/fix';
import { hoverAt } from '../../server/src/ide/hover';
import { KIND_CHOICES, kindEdit, kindExplanation, kindLabel } from '../../server/src/ide/script-kind';
import { changedLines } from '../../server/src/text/changed-lines';
import type { TextEdit } from '../../server/src/text/span';
import { Unusable } from '../../server/src/text/unusable';
import { exploreScript } from '../../server/src/workspace/explore';
import { firstCases } from '../../server/src/workspace/first-cases';
import { type LoadedScript, loadScript } from '../../server/src/workspace/load';
import type { Work } from '../work';
import { type Colour, coloursOf } from './colours';
import { filesOf, SCRIPT_PATH } from './files';
import { packLink, unpackLink } from './link';
import { readFixtureFile, readScriptFile } from './opened-files';

export interface Problem extends Diagnostic {
  readonly line: number;
  readonly fixes: readonly Fix[];
}

export interface Analysis {
  readonly kind: { label: string | undefined; explanation: string; choices: readonly string[] };
  /** The first of them. */
  readonly problems: readonly Problem[];
  readonly problemCount: number;
  readonly colours: readonly Colour[];
}

type Cursor = Work & { readonly offset: number };

const MOST_PROBLEMS = 100;
const RANKS = { error: 0, warning: 1, hint: 2 };

export const EDITOR_JOBS = {
  analyse: ({ script }: Work): Analysis => analysisOf(check(script), []),

  /** Nothing for a script that cannot start. */
  analyseWithSearch(work: Work): Analysis | undefined {
    const script = load(work);
    return script.checked.refusal ? undefined : analysisOf(script.checked, exploreScript(script).findings);
  },

  hover(cursor: Cursor): ReturnType<typeof hoverAt> {
    const script = load(cursor);
    return hoverAt(script.checked, cursor.offset, firstCases(script));
  },

  complete(cursor: Cursor & { isAsked: boolean }): Completion[] {
    const isAfterTrigger = TRIGGER_CHARACTERS.includes(cursor.script.charAt(cursor.offset - 1));
    const isInWord = /\w/.test(cursor.script.charAt(cursor.offset - 1));
    if (!cursor.isAsked && !isAfterTrigger && !isInWord) return [];
    const script = load(cursor);
    return completionsAt(
      script.checked,
      cursor.offset,
      firstCases(script),
      !cursor.isAsked && isAfterTrigger,
    );
  },

  format(work: Work): TextEdit[] {
    const { checked, config } = load(work);
    const formatted = format(checked.script, config.style);
    if (formatted.obstacle) {
      const { start, message } = formatted.obstacle;
      throw new Unusable(`Not formatted, because of line ${checked.lines.lineAt(start)}: ${message}`);
    }
    const edit = changedLines(work.script, formatted.text);
    return edit ? [edit] : [];
  },

  setKind: ({ script, kind }: { script: string; kind: string }): TextEdit[] => [
    kindEdit(check(script), kind),
  ],
  readScriptFile,
  readFixtureFile,
  packLink,
  unpackLink,
};

function load(work: Work): LoadedScript {
  return loadScript(filesOf(work), { path: SCRIPT_PATH });
}

function analysisOf(checked: LoadedScript['checked'], findings: readonly Diagnostic[]): Analysis {
  const all = withFindings(checked, findings);
  const problems = all
    .sort((a, b) => RANKS[a.severity] - RANKS[b.severity] || a.start - b.start)
    .slice(0, MOST_PROBLEMS)
    .map((each) => {
      const { start, end, code, severity, message } = each;
      const fixes = findings.includes(each) ? [] : fixesFor(checked, each);
      return { start, end, code, severity, message, line: checked.lines.lineAt(start), fixes };
    });
  const kind = {
    label: isKindUnknown(checked) ? undefined : kindLabel(checked),
    explanation: kindExplanation(checked),
    choices: KIND_CHOICES.map((choice) => choice.kind),
  };
  return { kind, problems, problemCount: all.length, colours: coloursOf(checked) };
}
