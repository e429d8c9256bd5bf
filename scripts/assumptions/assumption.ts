/** Something that QReserve's documentation leaves open, with a script that settles it. */
export interface Assumption {
  /** Markdown. */
  readonly claim: string;
  /** A reservation script, unless its first line names another kind. */
  readonly script: string;
  /** The lines of its answer that bear out the claim, with single spaces and no Markdown. */
  readonly gives: readonly string[];
  /** The declarations that rest on it, as `assumingDeclarations` names them. */
  readonly covers?: readonly string[];
  /** The data that it runs on here, where the sample will not do. */
  readonly fixture?: object;
  /** A second script on the same booking, which the claim spells out. */
  readonly other?: string;
}

export interface Topic {
  readonly title: string;
  /** Markdown: how to see the answers in QReserve, where that takes more than reading the conflict. */
  readonly intro?: string;
  readonly assumptions: readonly Assumption[];
}

/** A script that shows the value of its last line as a conflict. */
export function shows(claim: string, lines: string, gives: string, ...covers: string[]): Assumption {
  const conflict = (last: string): string =>
    `return Exception(${/^'[\w ]*'$/.test(last) ? last : `str(${last})`})`;
  return { claim, script: lines.replace(/.*$/, conflict), gives: [gives], covers };
}

export function crashes(claim: string, lines: string): Assumption {
  return shows(claim, lines, 'it crashes');
}

export function refused(claim: string, lines: string): Assumption {
  return shows(claim, lines, 'it is refused');
}
