// Python that has a plain sneq form, or is not needed at all.
import { type Fix, replace, type Site, surround } from './fix';
import { endOfLine, startsLine } from './layout';

/** For the libraries that every script has. */
export function removeImport(site: Site): Fix[] {
  const { node, checked } = site;
  if (node?.kind !== 'unsupported-statement' || node.construct !== 'import' || site.parentOf(node)) return [];
  if (!startsLine(checked, node) || !node.binds.every(({ name }) => checked.libraries.roots.has(name)))
    return [];
  const { lines } = checked;
  // `from mine import util` and `import mine as util` mean another `util`.
  const words = site.text(node).match(/\b(?!(?:from|import)\b)\w+/g) ?? [];
  const rest = site.text({ start: node.end, end: endOfLine(checked, node.end) });
  const end = rest.trim() ? node.end + rest.search(/\S/) : lines.startOf(lines.lineAt(node.end) + 1);
  return [
    {
      title: 'Remove the `import`',
      edits: [replace({ start: node.start, end }, '')],
      safe: node.binds.length > 0 && words.every((word) => checked.libraries.roots.has(word)),
    },
  ];
}

/** Never safe: a tuple may be a stray comma, and a list keeps the repeats that a set drops. */
export function writeAsList(site: Site): Fix[] {
  const node = site.path.findLast((each) => each.kind === 'unsupported');
  if (!node || !site.marks(node) || (node.construct !== 'tuple' && node.construct !== 'set')) return [];
  const { start, end, parts } = node;
  const isBare = node.construct === 'tuple' && parts[0]?.start === start;
  const edits = isBare
    ? surround(node, '[', ']')
    : [replace({ start, end: start + 1 }, '['), replace({ start: end - 1, end }, ']')];
  return [{ title: 'Write a list', edits, safe: false }];
}
