import { LIBRARY } from '../platform/libraries';
import type { LibraryFunction } from '../platform/library';
import type { Attribute, Expression } from '../syntax/ast';
import { dottedName } from '../syntax/walk';
import type { NodeIndex } from './node-index';

/** The library functions that a script may name: the catalog's, and those declared in sneq.json. */
export class Libraries {
  readonly functions: ReadonlyMap<string, LibraryFunction>;
  /** `api`, `datetime`, `util` */
  readonly roots: ReadonlySet<string>;

  constructor(declared: ReadonlyMap<string, LibraryFunction>) {
    this.functions = declared.size > 0 ? new Map([...LIBRARY, ...declared]) : LIBRARY;
    this.roots = new Set([...this.functions.keys()].map(rootOf));
  }

  /** `api.users.some_call` for a dotted name that starts at a library, whether or not we know the rest. */
  nameOf(expression: Expression): string | undefined {
    const name = expression.kind === 'attribute' ? dottedName(expression) : undefined;
    return name !== undefined && this.roots.has(rootOf(name)) ? name : undefined;
  }

  /** The functions under a library or a part of one, such as `api.resources`. */
  under(prefix: string): LibraryFunction[] {
    return [...this.functions.values()].filter(({ name }) => name.startsWith(`${prefix}.`));
  }
}

export function rootOf(name: string): string {
  return name.split('.', 1).join('');
}

/** Each `a.b.c` once, without the `a.b` inside it. */
export function wholeAttributes(nodes: NodeIndex): Attribute[] {
  const inner = new Set(nodes.all('attribute').map(({ target }) => target));
  return nodes.all('attribute').filter((node) => !inner.has(node));
}
