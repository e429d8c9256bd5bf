// What this server adds to LSP. The VS Code extension imports this file too, so it imports only types.
import type { CaseChoice } from '../views/choice';
import type { ReportRequests } from './report-protocol';
import type { TestNotifications, TestRequests } from './test-protocol';

/** Arguments: `[uri]` for every case, or `[uri, caseName]`. The answer is the JSON of `sneq run`. */
export const RUN_COMMAND = 'sneq.run';

/**
 * Commands that a client may have. Arguments: `[uri]` to ask for the case, or `[uri, caseName]`.
 * The first gets Debug lenses, and the second one lens in place of more than three cases.
 */
export const DEBUG_COMMAND = 'sneq.debugScript';
export const RUN_CASE_COMMAND = 'sneq.runCase';
/** Arguments: `[uri]`. */
export const SET_KIND_COMMAND = 'sneq.setKind';

/** The server's own notifications, by method. */
export interface Notifications extends TestNotifications {
  /** Follows each check of a script. */
  'sneq/scriptKind': ScriptKind;
  /** For `sneq.debugFinding`: the keys of a launch configuration. */
  'sneq/startDebugging': { readonly program: string; readonly fixtureText: string };
  /** Follows each run, in place of `window/showMessage`. */
  'sneq/runReport': RunReport;
  /** A script, or a file that it may read, has changed. Whoever asks for this draws a run's values, so gets no hints of them. */
  'sneq/outdated': { readonly uri: string };
}

export interface ScriptKind {
  readonly uri: string;
  /** As a `# sneq:` comment would spell it. */
  readonly kind: string;
  /** Markdown: why the script has this kind. */
  readonly explanation: string;
  /** Too little is written for `kind` to be worth showing. */
  readonly isUnknown?: true;
}

export interface RunReport {
  readonly uri: string;
  /** What `sneq run` prints, without colour. */
  readonly text: string;
}

export interface PreviewParams {
  readonly uri: string;
  /** If there is no such case, the first that fails is drawn, or else the first. */
  readonly chosen?: CaseChoice;
}

export type { CaseChoice };

/** `page` and `obstacle` are HTML. `failure` is plain text, when the obstacle is no mistake in the script. */
export type Preview =
  | { readonly page: string; readonly chosen: CaseChoice; readonly marks?: RunMarks }
  | { readonly obstacle: string; readonly failure?: string };

/** What to draw in one version of a script. Lines count from 0. */
export interface RunMarks {
  readonly version: number;
  readonly values: readonly EndOfLine[];
  readonly unreached: readonly TextRange[];
  readonly crash?: {
    readonly range: TextRange;
    readonly message: string;
    readonly notes: readonly EndOfLine[];
  };
}

export interface EndOfLine {
  readonly line: number;
  readonly text: string;
}

export type TextRange = Readonly<
  Record<'start' | 'end', { readonly line: number; readonly character: number }>
>;

/** The server's own requests, by method. */
export interface Requests extends TestRequests, ReportRequests {
  'sneq/preview': { params: PreviewParams; result: Preview };
  /** Keeps the form's booking with its result in the script's fixture, and names the new case. A blank `name` takes the suggested one. */
  'sneq/saveCase': { params: { uri: string; chosen: CaseChoice; name: string }; result: CaseChoice };
  'sneq/templates': { params: object; result: readonly TemplateGroup[] };
  /** Fails with the cause, and writes nothing, if either file is in the way. */
  'sneq/newScript': { params: NewScript; result: { scriptUri: string; fixtureUri: string } };
  /** Of the script at `uri`, open or not, or else of the fixture at the path `fixture`. */
  'sneq/caseNames': { params: { uri: string; fixture?: string }; result: readonly string[] };
  /** Writes nothing if the script has a fixture already, and names that one. */
  'sneq/createFixture': { params: { uri: string }; result: { fixtureUri: string; isNew: boolean } };
  'sneq/kinds': { params: object; result: readonly { kind: string; description: string }[] };
  /** The edit that gives an open script this kind. Offsets count UTF-16 units. */
  'sneq/kindEdit': { params: { uri: string; kind: string }; result: Offsets & { text: string } };
  /** What a debugger's hover should work out. */
  'sneq/debugExpression': { params: { uri: string; offset: number }; result: Offsets | null };
}

interface Offsets {
  readonly start: number;
  readonly end: number;
}

/** Everything is in the order to show it. A template may be in several groups. */
export interface TemplateGroup {
  readonly title: string;
  readonly templates: readonly { readonly id: string; readonly description: string }[];
  readonly groups: readonly TemplateGroup[];
}

export interface NewScript {
  readonly template: string;
  readonly folderUri: string;
  /** As `sneq new` takes it, starting from the folder. */
  readonly name?: string;
}

/** A client's `capabilities.experimental`. It is sent only the notifications that it lists. */
export interface ExperimentalCapabilities {
  /** The client's own commands, which lenses may then use. */
  readonly sneqCommands?: readonly string[];
  readonly sneqNotifications?: readonly (keyof Notifications)[];
}
