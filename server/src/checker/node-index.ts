import type { Node, Statement } from '../syntax/ast';
import { walk } from '../syntax/walk';

export type NodeOfKind<Kind extends Node['kind']> = Node & { readonly kind: Kind };

/** A script's nodes by kind, in source order, so that many rules share one walk. */
export class NodeIndex {
  size = 0;
  private readonly byKind = new Map<Node['kind'], Node[]>();

  constructor(body: readonly Statement[]) {
    walk(body, (node) => {
      this.size++;
      const nodes = this.byKind.get(node.kind);
      if (nodes) nodes.push(node);
      else this.byKind.set(node.kind, [node]);
    });
  }

  all<Kind extends Node['kind']>(kind: Kind): readonly NodeOfKind<Kind>[] {
    return (this.byKind.get(kind) ?? []) as NodeOfKind<Kind>[];
  }
}
