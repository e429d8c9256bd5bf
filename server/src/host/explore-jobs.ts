// The search as an editor asks for it, on a worker: everything given back is plain data.
import type { Diagnostic } from '../checker/diagnostic';
import { encode } from '../fixtures/encode';
import { type Fixture, loadFixture, SAMPLE_FIXTURE } from '../fixtures/fixture';
import { layoutOf } from '../fixtures/json-edits';
import { smallestFixture } from '../fixtures/smallest';
import { addCases, addPossible, fixtureText } from '../ide/fixture-edits/examples';
import { starterFixture } from '../ide/fixture-edits/starter';
import type { Finding, Start } from '../search/exploration';
import { explore } from '../search/explore';
import { applyEdits, type TextEdit } from '../text/span';
import type { Files } from '../workspace/files';
import { fixturePaths, mainFixturePath, readFixture } from '../workspace/fixtures';
import { type LoadedScript, loadScript, type ScriptRequest } from '../workspace/load';

export interface FixtureChange {
  readonly path: string;
  /** The text that the edits apply to, or `undefined` if the file is yet to be created. */
  readonly before: string | undefined;
  readonly edits: readonly TextEdit[];
}

export interface EditorFinding extends Diagnostic {
  /** Of its booking. */
  readonly name: string;
  /** A fixture that stands alone and shows it. */
  readonly fixtureText: string;
  readonly asCase?: FixtureChange;
  readonly ruleOut?: FixtureChange & { readonly entry: string };
}

export function editorFindings(files: Files, request: ScriptRequest): EditorFinding[] {
  const script = loadScript(files, { clock: Date.now(), ...request });
  const { path } = request;
  const homes = (path === undefined ? [] : fixturePaths(files, path)).map((each) => ({
    path: each,
    fixture: readFixture(files, each),
  }));
  const fixtures = homes.length > 0 ? homes.map(({ fixture }) => fixture) : [SAMPLE_FIXTURE];
  const starts = fixtures.map((fixture) => startOf(script, fixture));
  return explore(script.checked, script.config, starts).findings.map((finding) => {
    const { start, end, code, severity, message, examples } = finding;
    const { name, subject, top } = examples.at(-1) ?? examples[0];
    const home = homes.find(({ fixture }) => fixture.name === top.fixture);
    const target = home?.path ?? (path === undefined ? undefined : mainFixturePath(path));
    return {
      ...{ start, end, code, severity, message, name },
      fixtureText: fixtureText(smallestFixture(subject)),
      ...(target !== undefined && changesFor(finding, target, home?.fixture)),
    };
  });
}

/** The keys that the script reads, and a case for each branch that those do not take. */
export function newFixtureText(files: Files, request: ScriptRequest): string {
  const clock = Date.now();
  const script = loadScript(files, { clock, ...request });
  const text = starterFixture(script.checked, clock);
  if (script.checked.refusal) return text;
  const fixture = fixtureOf(text);
  const { cover } = explore(script.checked, script.config, [startOf(script, fixture)]);
  const examples = cover(script.casesOf(fixture));
  return examples.length > 0 ? applyEdits(text, addCases(fixture, examples)) : text;
}

function startOf(script: LoadedScript, fixture: Fixture): Start {
  const cases = script.casesOf(fixture);
  const [top] = script.casesOf({ ...fixture, cases: SAMPLE_FIXTURE.cases });
  if (!top) throw new Error('A fixture has no top level.');
  return { top, cases: fixture.cases === SAMPLE_FIXTURE.cases ? [] : cases };
}

function changesFor(
  { examples, ruleOut }: Finding,
  path: string,
  fixture: Fixture | undefined,
): Pick<EditorFinding, 'asCase' | 'ruleOut'> {
  const own = fixture?.files.at(-1);
  const before = own?.source.text;
  const edited = (edit: (fixture: Fixture) => TextEdit[]): FixtureChange => ({
    path,
    before,
    edits: fixture
      ? edit(fixture)
      : [{ start: 0, end: 0, text: applyEdits(BLANK_TEXT, edit(fixtureOf(BLANK_TEXT))) }],
  });
  return {
    asCase: edited((each) => addCases(each, examples)),
    ruleOut: ruleOut && {
      ...edited((each) => addPossible(each, ruleOut.path, ruleOut.value)),
      entry: `"${ruleOut.path}": ${encode(ruleOut.value, layoutOf(''), '')}`,
    },
  };
}

const BLANK_TEXT = '{\n}\n';

function fixtureOf(text: string): Fixture {
  return loadFixture({ name: 'new', text }, (_path, from) => from);
}
