import { counted } from '../../text/phrases';

/** Gathers warnings about rows, so that many with one cause are one sentence. */
export class Doubts {
  private readonly byCause = new Map<string, { readonly first: string; readonly lines: Set<number> }>();

  /** `sentence` follows "Line 7". Only the first of a cause is shown. */
  note(cause: string, line: number, sentence: string): void {
    const doubt = this.byCause.get(cause) ?? { first: `Line ${line} ${sentence}`, lines: new Set() };
    doubt.lines.add(line);
    this.byCause.set(cause, doubt);
  }

  get warnings(): string[] {
    return [...this.byCause.values()].map(({ first, lines }) =>
      lines.size > 1 ? `${first} The same goes for ${counted(lines.size - 1, 'more row')}.` : first,
    );
  }
}
