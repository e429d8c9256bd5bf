import { builders } from 'prettier/doc';
import type { Script } from '../syntax/ast';
import { type Span, textOf } from '../text/span';

export type Doc = builders.Doc;

const { breakParent, hardline, lineSuffix } = builders;

/** Hands out a script's comments in order as printing passes them, so none can be lost or moved past another. */
export class Comments {
  private next = 0;

  constructor(private readonly script: Script) {}

  hasBefore(offset: number): boolean {
    return (this.script.comments[this.next]?.start ?? Infinity) < offset;
  }

  takeBefore(offset: number): Span[] {
    const first = this.next;
    while (this.hasBefore(offset)) this.next++;
    return this.script.comments.slice(first, this.next);
  }

  text(comment: Span): string {
    return textOf(this.script.text, comment).trimEnd();
  }

  isAlone({ start }: Span): boolean {
    let before = start - 1;
    while (/[ \t\f\ufeff]/.test(this.script.text.charAt(before))) before--;
    return before < 0 || '\r\n'.includes(this.script.text.charAt(before));
  }

  /** The comments up to the offset, to put after what was printed last. A line break must follow. */
  after(offset: number): Doc {
    return this.takeBefore(offset).map((comment, index) =>
      index === 0 && !this.isAlone(comment)
        ? [lineSuffix(`  ${this.text(comment)}`), breakParent]
        : [hardline, this.text(comment)],
    );
  }

  /** The comments up to the offset, to put before what is printed next. */
  before(offset: number): Doc {
    return this.takeBefore(offset).map((comment) => [this.text(comment), hardline]);
  }
}
