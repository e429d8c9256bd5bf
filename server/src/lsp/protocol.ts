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

/** A client's `capabilities.experimental`. It is sent only the notifications that it lists. */
export interface ExperimentalCapabilities {
  readonly sneqNotifications?: readonly (keyof Notifications)[];
}
