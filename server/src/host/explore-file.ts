// What `sneq explore` does with one script. It gives plain data and writes nothing, so that a worker can do it.
import type { Diagnostic } from '../checker/diagnostic';
import type { Case } from '../fixtures/case';
import { withoutKeys } from '../fixtures/dicts';
import { encode } from '../fixtures/encode';
import { SAMPLE_FIXTURE } from '../fixtures/fixture';
import { layoutOf } from '../fixtures/json-edits';
import { smallestFixture } from '../fixtures/smallest';
import type { Kind } from '../platform/kinds';
import type { Exploration, Finding, SearchOptions } from '../search/exploration';
import type { TextEdit } from '../text/span';
import { orUnusable, Unusable, type Place, type Source } from '../text/unusable';
import { Decimal } from '../values/decimal';
import { Dict } from '../values/dict';
import { List } from '../values/list';
import { exploreScript } from '../workspace/explore';
import type { Files } from '../workspace/files';
import { mainFixturePath } from '../workspace/fixtures';
import { casesForCover, casesForFinding, keepingEdits, keepingText, type Kept } from '../workspace/keep';
import { loadScript, type LoadedScript } from '../workspace/load';

export interface ExploreFileRequest extends SearchOptions {
  readonly path: string;
  readonly clock: number;
  readonly kind?: Kind;
  readonly now?: string;
  readonly save?: boolean;
  readonly cover?: boolean;
}

export type FixtureChange = { readonly name: string; readonly added: number } & (
  { readonly source: Source; readonly edits: readonly TextEdit[] } | { readonly text: string }
);

export interface ExploredFile extends Source, Omit<Exploration, 'findings' | 'cover'> {
  readonly canStart: boolean;
  /** One with a `source` is in that other script on the booking. */
  readonly diagnostics: readonly (Diagnostic & { readonly source?: Source })[];
  /** What is doubtful about its fixtures. */
  readonly doubts: readonly string[];
  /** Its item of the JSON output. As text, because parsing it would round its numbers. */
  readonly json: string;
  readonly changes: readonly FixtureChange[];
}

export type ExploreFileReply = ExploredFile | { readonly failure: string; readonly place: Place | undefined };

type Shown = Diagnostic & Pick<Finding, 'elsewhere'> & { readonly subjects: readonly Case[] };

const NOT_SEARCHED = { runs: 0, branches: { reached: 0, total: 0 }, unreached: [], obstacles: [] };

export function exploreFile(files: Files, request: ExploreFileRequest): ExploreFileReply {
  const result = orUnusable(() => explored(loadScript(files, request), request));
  if (!(result instanceof Unusable)) return result;
  const { message, place } = result;
  return { failure: message, place: place && { source: place.source, start: place.start, end: place.end } };
}

function explored(script: LoadedScript, request: ExploreFileRequest): ExploredFile {
  const { refusal } = script.checked;
  const exploration = refusal ? undefined : exploreScript(script, { runs: request.runs, seed: request.seed });
  const { runs, branches, unreached, obstacles } = exploration ?? NOT_SEARCHED;
  const shown: Shown[] =
    exploration?.findings.map((each) => ({
      ...each,
      subjects: each.examples.map(({ subject }) => subject),
    })) ?? refusalsOf(script);
  const findings = shown.map(({ code, severity, message, start, elsewhere, subjects }) => {
    const { line, column } = (elsewhere?.script ?? script).checked.lines.positionAt(
      elsewhere?.start ?? start,
    );
    return Dict.of({
      code,
      severity,
      message,
      file: elsewhere?.script.name,
      line: Decimal.whole(line),
      column: Decimal.whole(column),
      fixture: fixtureOf(subjects),
    });
  });
  const report = Dict.of({
    script: script.name,
    kind: script.checked.kind,
    runs: Decimal.whole(runs),
    branches: Dict.of({ taken: Decimal.whole(branches.reached), total: Decimal.whole(branches.total) }),
    unreached: new List(unreached.map((line) => Decimal.whole(line))),
    obstacles: new List([...obstacles]),
    findings: new List(findings),
  });
  return {
    name: script.name,
    text: script.checked.script.text,
    runs,
    branches,
    unreached,
    obstacles,
    canStart: !refusal,
    diagnostics: shown.map(diagnosticOf),
    doubts: [
      ...new Set(script.cases().flatMap(({ fileProblems }) => fileProblems.map(({ message }) => message))),
    ],
    json: encode(report, layoutOf(''), '  '),
    changes: exploration ? changesFor(script, exploration, request) : [],
  };
}

function diagnosticOf({
  start,
  end,
  code,
  severity,
  message,
  elsewhere,
}: Shown): ExploredFile['diagnostics'][number] {
  if (!elsewhere) return { start, end, code, severity, message };
  const source = { name: elsewhere.script.name, text: elsewhere.script.checked.script.text };
  return { start: elsewhere.start, end: elsewhere.end, code, severity, message, source };
}

/** The checker's errors. The one that stops the script is among them even if it is silenced. */
function refusalsOf({ checked: { diagnostics, refusal }, casesOf }: LoadedScript): Shown[] {
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  const isShown = errors.some(({ start, code }) => start === refusal?.start && code === refusal.code);
  const subjects = casesOf(SAMPLE_FIXTURE);
  return [...(refusal && !isShown ? [refusal] : []), ...errors].map((each) => ({ ...each, subjects }));
}

function fixtureOf(subjects: readonly Case[]): Dict | undefined {
  const [shorter, longer] = subjects.map(smallestFixture);
  if (!shorter || !longer) return shorter;
  const shared = ['timezone', 'now'].filter((key) => shorter.get(key) === longer.get(key));
  return Dict.of({
    timezone: shorter.get('timezone'),
    now: shorter.get('now'),
    cases: Dict.of({ shorter: withoutKeys(shorter, ...shared), longer: withoutKeys(longer, ...shared) }),
  });
}

function changesFor(
  script: LoadedScript,
  exploration: Exploration,
  { save, cover }: ExploreFileRequest,
): FixtureChange[] {
  const kept: Kept[] = [
    ...(cover ? casesForCover(script, exploration) : []),
    ...(save ? exploration.findings.flatMap((finding) => casesForFinding(script, finding)) : []),
  ];
  if (kept.length === 0) return [];
  const fixtures = script.fixtures();
  if (fixtures.length === 0)
    return [{ name: mainFixturePath(script.name), added: kept.length, text: keepingText(script, kept) }];
  return fixtures.flatMap((fixture) => {
    const own = kept.filter(({ top }) => top.fixture === fixture.name);
    const source = fixture.files.at(-1)?.source;
    if (!source || own.length === 0) return [];
    return [{ name: source.name, added: own.length, source, edits: keepingEdits(script, fixture, own) }];
  });
}
