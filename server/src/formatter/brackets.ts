import { builders } from 'prettier/doc';
import type { Span } from '../text/span';
import type { Comments, Doc } from './comments';

const { breakParent, group, hardline, ifBreak, indent, line, softline } = builders;

export interface Printer {
  readonly text: string;
  readonly comments: Comments;
}

export interface Bracketed<Item extends Span> {
  readonly brackets: '()' | '[]' | '{}';
  /** Just after the closing bracket. */
  readonly end: number;
  readonly items: readonly Item[];
  readonly print: (item: Item) => Doc;
  /**
   * - `literal`: one item to a line when broken, each with a comma.
   * - `arguments`: first tries them all on one indented line. No comma is added after the last, as no
   *   official example shows one there.
   * - `clauses`: as arguments, without commas.
   */
  readonly layout: 'literal' | 'arguments' | 'clauses';
}

export function bracketed<Item extends Span>(
  printer: Printer,
  { brackets, end, items, print, layout }: Bracketed<Item>,
): Doc {
  const { comments } = printer;
  const [open = '', close = ''] = brackets;
  const [first, last] = [items[0], items.at(-1)];
  const hasOpeningComment = comments.hasBefore(first?.start ?? end);
  const opening = comments.after(first?.start ?? end);
  if (!last) return hasOpeningComment ? [open, indent(opening), hardline, close] : brackets;
  // As with Black, a comma after the last item asks for one item to a line.
  const isSpreadOut = layout !== 'clauses' && endsWithComma(printer.text.slice(last.end, end));
  const lastComma = isSpreadOut ? [',', breakParent] : layout === 'literal' ? ifBreak(',') : '';
  const body = items.map((item, index) => {
    const next = items[index + 1];
    const comma = layout === 'clauses' ? '' : ',';
    return [print(item), next ? comma : lastComma, comments.after(next?.start ?? end), next ? line : ''];
  });
  return group([
    open,
    indent([opening, softline, layout === 'literal' ? body : group(body)]),
    softline,
    close,
  ]);
}

export function endsWithComma(afterLastItem: string): boolean {
  return afterLastItem.replace(/#.*/g, '').includes(',');
}
