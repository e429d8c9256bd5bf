// The search as an editor asks for it, on a worker: everything given back is plain data.
import type { Diagnostic } from '../checker/diagnostic';
import { possibleEdits, possibleText } from '../fixtures/additions';
import { encode } from '../fixtures/encode';
import { type Fixture, loadFixture } from '../fixtures/fixture';
import { layoutOf } from '../fixtures/json-edits';
import { smallestFixture } from '../fixtures/smallest';
import { starterFixture } from '../ide/fixture-edits/starter';
import type { Example, Finding } from '../search/exploration';
import { applyEdits, type TextEdit } from '../text/span';
import type { CaseChoice } from '../views/choice';
import { exploreScript } from './explore';
import type { Files } from './files';
import { fixturePaths, mainFixturePath } from './fixtures';
import { formExample } from './form';
import {
  casesForCover,
  casesForFinding,
  choiceOf,
  keepingEdits,
  keepingText,
  type Kept,
  withResults,
} from './keep';
import { type LoadedScript, loadScript, type ScriptRequest } from './load';

export interface FixtureChange {
  readonly path: string;
  /** The text that the edits apply to, or `undefined` if the file is yet to be created. */
  readonly before: string | undefined;
  readonly edits: readonly TextEdit[];
}

/** A booking that can be debugged, and what can be changed for it. */
export interface EditorCase {
  /** A fixture that stands alone and shows it. */
  readonly fixtureText: string;
  readonly asCase?: FixtureChange;
  readonly ruleOut?: FixtureChange & { readonly entry: string };
}

export interface EditorFinding extends Diagnostic, EditorCase {
  /** Of its booking. */
  readonly name: string;
  readonly booking: CaseChoice;
}

export function editorFindings(files: Files, request: ScriptRequest): EditorFinding[] {
  const script = loadScript(files, request);
  const { path } = request;
  return exploreScript(script).findings.map((finding) => {
    const { start, end, code, severity, message, examples } = finding;
    const example = examples.at(-1) ?? examples[0];
    const { name, subject } = example;
    const fixtureText = encode(smallestFixture(subject), layoutOf(''), '');
    const changes = path === undefined ? {} : changesFor(files, script, path, finding);
    return {
      start,
      end,
      code,
      severity,
      message,
      name,
      booking: choiceOf(script, example),
      fixtureText,
      ...changes,
    };
  });
}

/** The keys that the script reads, and a case for each branch that those do not take. */
export function coveringFixture(files: Files, request: ScriptRequest): string {
  const loaded = loadScript(files, request);
  const text = starterFixture(loaded.checked, Date.now());
  if (loaded.checked.refusal) return text;
  const fixture = loadFixture({ name: 'the new fixture', text }, (_path, from) => from);
  const script = { ...loaded, fixtures: (): Fixture[] => [fixture] };
  return applyEdits(text, keepingEdits(script, fixture, casesForCover(script, exploreScript(script))));
}

/** The change that keeps the form's booking with its result, and the case that it makes. Throws `Unusable`. */
export function formKeeping(
  files: Files,
  request: ScriptRequest & { readonly path: string; readonly chosen: CaseChoice; readonly name: string },
): { change: FixtureChange | undefined; saved: CaseChoice } {
  const script = loadScript(files, request);
  const example = formExample(script, request.chosen, request.name);
  return {
    change: keepingChange(files, script, request.path, example, withResults(script, [example])),
    saved: { name: example.name, fixture: example.top.fixture },
  };
}

function changesFor(
  files: Files,
  script: LoadedScript,
  scriptPath: string,
  finding: Finding,
): Pick<EditorFinding, 'asCase' | 'ruleOut'> {
  const { examples, ruleOut } = finding;
  return {
    asCase: keepingChange(files, script, scriptPath, examples[0], casesForFinding(script, finding)),
    ruleOut: ruleOut && {
      ...fixtureChange(files, script, scriptPath, examples[0], {
        edit: (each) => possibleEdits(each, ruleOut.path, ruleOut.value),
        create: () => possibleText(ruleOut.path, ruleOut.value),
      }),
      entry: `"${ruleOut.path}": ${encode(ruleOut.value, layoutOf(''), '')}`,
    },
  };
}

export function keepingChange(
  files: Files,
  script: LoadedScript,
  scriptPath: string,
  example: Example,
  kept: readonly Kept[],
): FixtureChange | undefined {
  if (kept.length === 0) return undefined;
  return fixtureChange(files, script, scriptPath, example, {
    edit: (each) => keepingEdits(script, each, kept),
    create: () => keepingText(script, kept),
  });
}

/** To the fixture that the example came from, or else to a new one. */
function fixtureChange(
  files: Files,
  script: LoadedScript,
  scriptPath: string,
  { top }: Example,
  { edit, create }: { edit: (fixture: Fixture) => TextEdit[]; create: () => string },
): FixtureChange {
  const fixture = script.fixtures().find(({ name }) => name === top.fixture);
  return {
    path:
      fixturePaths(files, scriptPath).find((each) => files.paths.displayName(each) === fixture?.name) ??
      mainFixturePath(scriptPath),
    before: fixture?.files.at(-1)?.source.text,
    edits: fixture ? edit(fixture) : [{ start: 0, end: 0, text: create() }],
  };
}
