import { Language, Parser, type TreeCursor } from 'web-tree-sitter';
import type { Token } from './tokens';

/** A node of tree-sitter's tree for an outline such as `a = a + 1`. It counts in tokens, so alike statements share it. */
export interface OutlineNode {
  readonly type: string;
  readonly first: number;
  last: number;
  /** The named children. */
  readonly parts: OutlineNode[];
}

const PLACEHOLDERS: ReadonlyMap<string, string> = new Map([
  ['name', 'a'],
  ['missing', 'a'],
  ['number', '1'],
  ['string', "''"],
  // These clauses cannot stand alone, but read the same as a statement that can.
  ['elif', 'if'],
  ['except', 'with'],
]);
const MAX_REMEMBERED_CHARACTERS = 500_000;

let parser: Parser | undefined;
const remembered = new Map<string, OutlineNode | null>();
let rememberedCharacters = 0;

/** Each as its bytes, or its location: a path in Node, a URL in a browser. */
export interface ParserWasm {
  /** web-tree-sitter.wasm */
  readonly runtime: Uint8Array | string;
  /** tree-sitter-sneq.wasm */
  readonly grammar: Uint8Array | string;
}

export async function loadParser({ runtime, grammar }: ParserWasm): Promise<void> {
  if (parser) return;
  await Parser.init(typeof runtime === 'string' ? { locateFile: () => runtime } : { wasmBinary: runtime });
  parser = new Parser().setLanguage(await Language.load(grammar));
}

/**
 * The tree of one simple statement or block header, or null if the grammar refuses it. tree-sitter sees only
 * the outline (`a = a + 1`), and an outline is parsed once, so an edit costs it one statement at most.
 */
export function outlineTree(tokens: readonly Token[], isHeader: boolean): OutlineNode | null {
  const words = tokens.map(({ kind }, index) =>
    index > 0 && kind === 'elif' ? kind : (PLACEHOLDERS.get(kind) ?? kind),
  );
  const outline = words.join(' ') + (isHeader ? ' pass' : '');
  let node = remembered.get(outline);
  if (node === undefined) {
    node = parseOutline(outline);
    remember(outline, node);
  }
  return node;
}

function remember(outline: string, node: OutlineNode | null): void {
  rememberedCharacters += outline.length;
  if (rememberedCharacters <= MAX_REMEMBERED_CHARACTERS) {
    remembered.set(outline, node);
  } else {
    remembered.clear();
    rememberedCharacters = 0;
  }
}

function parseOutline(outline: string): OutlineNode | null {
  if (!parser) throw new Error('loadParser must finish before anything is parsed.');
  // Stops at the first error: recovery can be slow, and its result is not used.
  const tree = parser.parse(outline, null, { progressCallback: ({ hasError }) => hasError });
  if (!tree) {
    parser.reset();
    return null;
  }
  const cursor = tree.walk();
  try {
    return !tree.rootNode.hasError && cursor.gotoFirstChild() ? copyTree(cursor) : null;
  } finally {
    cursor.delete();
    tree.delete();
  }
}

/** Each leaf is one token. A loop, because a long sum is a very deep tree. */
function copyTree(cursor: TreeCursor): OutlineNode {
  const root: OutlineNode = { type: cursor.nodeType, first: 0, last: 0, parts: [] };
  const open = [root];
  let position = 0;
  if (!cursor.gotoFirstChild()) return root;
  for (;;) {
    if (cursor.nodeIsNamed) {
      const node: OutlineNode = { type: cursor.nodeType, first: position, last: position, parts: [] };
      open.at(-1)?.parts.push(node);
      if (cursor.gotoFirstChild()) {
        open.push(node);
        continue;
      }
    }
    while (!cursor.gotoNextSibling()) {
      const finished = open.pop() ?? root;
      finished.last = position;
      if (finished === root) return root;
      cursor.gotoParent();
    }
    position++;
  }
}
