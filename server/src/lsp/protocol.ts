// What this server adds to LSP. The VS Code extension imports this file too, so it imports nothing.

/** Arguments: `[uri]` for every case, or `[uri, caseName]`. The answer is the JSON of `sneq run`. */
export const RUN_COMMAND = 'sneq.run';

/** The server's own notifications, by method. */
export interface Notifications {
  /** Follows each check of a script. */
  'sneq/scriptKind': ScriptKind;
  /** Follows each run, in place of `window/showMessage`. */
  'sneq/runReport': RunReport;
}

export interface ScriptKind {
  readonly uri: string;
  /** As a `# sneq:` comment would spell it. */
  readonly kind: string;
  /** Markdown: why the script has this kind. */
  readonly explanation: string;
}

export interface RunReport {
  readonly uri: string;
  /** What `sneq run` prints, without colour. */
  readonly text: string;
}

/** The server's own requests, by method. */
export interface Requests {
  'sneq/templates': { params: object; result: readonly TemplateGroup[] };
  /** Fails with the cause, and writes nothing, if either file is in the way. */
  'sneq/newScript': { params: NewScript; result: { scriptUri: string; fixtureUri: string } };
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
  readonly sneqNotifications?: readonly (keyof Notifications)[];
}
