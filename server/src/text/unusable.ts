import { Lines } from './lines';
import type { Span } from './span';

/** A file's text, with the name that messages use for it. */
export interface Source {
  readonly name: string;
  readonly text: string;
}

export interface Place extends Span {
  readonly source: Source;
}

/** A file, a setting or an option that cannot be used. The message is whole: it names the file and the cause. */
export class Unusable extends Error {
  constructor(
    /** The message without its place. */
    override readonly cause: string,
    readonly place?: Place,
  ) {
    super(place ? `${placeText(place)}: ${cause}` : cause);
  }
}

/** What to tell the user of anything that was thrown. Never a JavaScript stack trace. */
export function failureText(error: unknown): string {
  const cause = error instanceof Error ? error.message : String(error);
  return error instanceof Unusable ? cause : `sneq itself failed, which is a bug: ${cause}`;
}

/** The action's result, or why it has none. Any other error is a bug, and is thrown on. */
export function orUnusable<T>(action: () => T): T | Unusable {
  try {
    return action();
  } catch (error) {
    if (error instanceof Unusable) return error;
    throw error;
  }
}

/** Gathers what could not be used, so that one bad file does not stop the work on the others. */
export class Skipped {
  /** By message, because one broken sneq.json stops many scripts. */
  private readonly byMessage = new Map<string, Unusable>();

  get reasons(): Unusable[] {
    return [...this.byMessage.values()];
  }

  /** The action's result, or nothing if it throws `Unusable`. */
  attempt<T>(action: () => T): T[] {
    const result = orUnusable(action);
    if (!(result instanceof Unusable)) return [result];
    this.add(result);
    return [];
  }

  readonly add = (reason: Unusable): void => void this.byMessage.set(reason.message, reason);
}

const LINES = new WeakMap<Source, Lines>();

export function linesOf(source: Source): Lines {
  const lines = LINES.get(source) ?? new Lines(source.text);
  LINES.set(source, lines);
  return lines;
}

/** `file:line:column` */
export function placeText({ source, start }: Place): string {
  const { line, column } = linesOf(source).positionAt(start);
  return `${source.name}:${line}:${column}`;
}
