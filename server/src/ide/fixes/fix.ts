import type { CheckedScript } from '../../checker/check';
import type { Diagnostic } from '../../checker/diagnostic';
import { type Comprehension, lookUp } from '../../checker/names';
import type { Atom } from '../../checker/types/type';
import { BUILTINS } from '../../platform/builtins';
import type { Def, Expression, Node } from '../../syntax/ast';
import { pathAt } from '../../syntax/walk';
import { encloses, type Span, type TextEdit, textOf } from '../../text/span';

export interface Fix {
  readonly title: string;
  readonly edits: readonly TextEdit[];
  /** It cannot change what a working script does, and the mistake has no other reading. */
  readonly safe: boolean;
}

/** Gives the fixes that suit the site, best first. Most fixers know one construct, and give none for others. */
export type Fixer = (site: Site) => Fix[];

/** A diagnostic with the code around it. */
export class Site {
  /** The nodes that hold the whole diagnostic, outermost first. */
  readonly path: readonly Node[];
  readonly node: Node | undefined;

  constructor(
    readonly checked: CheckedScript,
    readonly diagnostic: Diagnostic,
  ) {
    this.path = pathAt(checked.script.body, diagnostic.start).filter((node) => encloses(node, diagnostic));
    this.node = this.path.at(-1);
  }

  text(span: Span): string {
    return textOf(this.checked.script.text, span);
  }

  /** For a node of the path. */
  parentOf(node: Node): Node | undefined {
    return this.path[this.path.indexOf(node) - 1];
  }

  marks(span: Span | undefined): boolean {
    return span?.start === this.diagnostic.start && span.end === this.diagnostic.end;
  }

  /** Whether the name of a built-in or a library here means something of the script's own. */
  hides(name: string): boolean {
    const { names } = this.checked;
    const node = this.path.findLast(
      (each): each is Def | Comprehension =>
        each.kind === 'list-comprehension' ||
        each.kind === 'dict-comprehension' ||
        (each.kind === 'def' && this.diagnostic.start >= each.headerEnd),
    );
    const scope = node ? names.scopes.get(node) : names.script;
    const found = lookUp(name, scope);
    // A function sees the built-ins whatever is set around it, and an `import` names the library itself.
    if (!found || (BUILTINS.has(name) && found.scope?.owner !== scope?.owner)) return false;
    return found.writes.some(
      ({ node }) => node.kind !== 'unsupported-statement' || node.construct !== 'import',
    );
  }

  /** The expression's type, if it is known and has only one. */
  kindOf(expression: Expression): Atom['kind'] | undefined {
    const [first, another] = new Set(this.checked.typeOf(expression).map(({ kind }) => kind));
    return another || first === 'unknown' ? undefined : first;
  }
}

export function replace({ start, end }: Span, text: string): TextEdit {
  return { start, end, text };
}

export function insert(offset: number, text: string): TextEdit {
  return { start: offset, end: offset, text };
}

export function surround({ start, end }: Span, before: string, after: string): TextEdit[] {
  return [insert(start, before), insert(end, after)];
}
