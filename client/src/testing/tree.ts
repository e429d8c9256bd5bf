import { posix } from 'node:path';
import {
  CancellationTokenSource,
  Range,
  type TestController,
  type TestItem,
  type TestItemCollection,
  Uri,
  workspace,
} from 'vscode';
import type { TestNode, TestTarget } from '../../../server/src/lsp/test-protocol';
import type { SneqClient } from '../sneq-client';

/** A test with none beneath it: a case, a fixture that cannot be read, or a script that has no fixture. */
export interface Leaf {
  readonly item: TestItem;
  readonly target: TestTarget;
}

/** The items of the Testing view, as the server last found them. */
export class TestTree {
  private readonly targets = new WeakMap<TestItem, TestTarget>();
  private latest: { readonly search: CancellationTokenSource; readonly done: Promise<void> } | undefined;

  constructor(
    readonly controller: TestController,
    private readonly client: SneqClient,
  ) {}

  /** Ends once the items are up to date. A newer search takes the place of one under way. */
  refresh(): Promise<void> {
    this.latest?.search.cancel();
    const search = new CancellationTokenSource();
    const folderUris = (workspace.workspaceFolders ?? []).map(({ uri }) => uri.toString());
    const done = this.client.ask('sneq/tests', { folderUris }, search.token).then(
      (scripts) => {
        if (search.token.isCancellationRequested) return this.latest?.done;
        return this.show(scripts, this.controller.items);
      },
      (error: unknown) => {
        if (search.token.isCancellationRequested) return this.latest?.done;
        return this.client.error('The tests could not be found.', error, false);
      },
    );
    this.latest = { search, done };
    return done;
  }

  /** Of these items, or of all, in the order of the view. */
  leaves(include = itemsIn(this.controller.items), exclude: readonly TestItem[] = []): Leaf[] {
    const under = (item: TestItem): TestItem[] => {
      if (exclude.includes(item)) return [];
      return item.children.size > 0 ? itemsIn(item.children).flatMap(under) : [item];
    };
    return [...new Set(include.flatMap(under))].flatMap((item) => {
      const target = this.targets.get(item);
      return target ? [{ item, target }] : [];
    });
  }

  /** Keeps the items that are still there, as a run under way reports on them. */
  private show(nodes: readonly TestNode[], collection: TestItemCollection, isTop = true): void {
    const items = nodes.map(({ target, label, uri, range, error, expectsNothing, children }, index) => {
      // The ids of an item's ancestors count too. An id cannot hold a NUL, which a case's name may.
      const id = JSON.stringify([uri, target.caseName]);
      const item = collection.get(id) ?? this.controller.createTestItem(id, label, Uri.parse(uri));
      this.targets.set(item, target);
      item.range =
        range && new Range(range.start.line, range.start.character, range.end.line, range.end.character);
      item.error = error;
      item.sortText = isTop ? uri : String(index).padStart(9, '0');
      if (isTop) item.description = describe(Uri.parse(uri), children.length === 0 && error === undefined);
      else item.description = expectsNothing && 'no expectation';
      this.show(children, item.children, false);
      return item;
    });
    collection.replace(items);
  }
}

function describe(script: Uri, isUntested: boolean): string {
  const folder = posix.dirname(workspace.asRelativePath(script).replaceAll('\\', '/'));
  return [...(folder === '.' ? [] : [folder]), ...(isUntested ? ['no fixture'] : [])].join(' · ');
}

function itemsIn(collection: TestItemCollection): readonly TestItem[] {
  return [...collection].map(([, item]) => item);
}
