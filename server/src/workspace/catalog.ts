/** `examples/ID.sneq` and its fixture. A template knows nothing of groups, so it can be in several. */
export interface Template {
  readonly id: string;
  readonly description: string;
}

/** A group names its parent, so it has one at most. Without one it is at the top. */
export interface Group {
  readonly id: string;
  readonly title: string;
  /** Its place among the groups of the same parent. */
  readonly order: number;
  readonly parentGroupId?: string;
  readonly items?: readonly { readonly itemId: string; readonly order: number }[];
}

export interface Catalog {
  readonly items: readonly Template[];
  readonly groups: readonly Group[];
}

/** A group as it is shown: its own templates, then its subgroups, each in order. */
export interface GroupTree {
  readonly title: string;
  readonly templates: readonly Template[];
  readonly groups: readonly GroupTree[];
}

/** The groups inside a parent, or those at the top. */
export function groupTrees(catalog: Catalog, parentId?: string): GroupTree[] {
  return inOrder(catalog.groups.filter((group) => group.parentGroupId === parentId)).map((group) => ({
    title: group.title,
    templates: inOrder(group.items ?? []).map(({ itemId }) => templateIn(catalog, itemId)),
    groups: groupTrees(catalog, group.id),
  }));
}

function templateIn(catalog: Catalog, id: string): Template {
  const template = catalog.items.find((item) => item.id === id);
  if (!template) throw new Error(`A group of the catalog names the unknown template ${id}.`);
  return template;
}

function inOrder<T extends { readonly order: number }>(entries: readonly T[]): T[] {
  return [...entries].sort((a, b) => a.order - b.order);
}
