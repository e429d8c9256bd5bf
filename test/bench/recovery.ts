import { readdirSync, readFileSync } from 'node:fs';
import { Language, Parser } from 'web-tree-sitter';
import { loadBuiltParser } from '../../server/src/host/parser';
import { parse } from '../../server/src/syntax/parse';
import { walk } from '../../server/src/syntax/walk';
import type { Span } from '../../server/src/text/span';
import { printTable } from './measure';

const MARK = /[()[\]{}'",:]/g;
const SIMPLE = ['assignment', 'augmented_assignment', 'return_statement', 'expression_statement'];

/** Deletes each bracket, quote, comma and colon of the examples in turn, and counts the statements lost elsewhere. */
export async function compareRecovery() {
  await loadBuiltParser('dist');
  const parser = new Parser().setLanguage(await Language.load('dist/tree-sitter-sneq.wasm'));
  const scripts = readdirSync('examples')
    .filter((name) => name.endsWith('.sneq'))
    .map((name) => readFileSync(`examples/${name}`, 'utf8'));
  const ways = {
    'the whole file, by tree-sitter': (text) => soundInWholeFile(parser, text),
    'statement by statement': soundByStatement,
  };
  const rows = Object.entries(ways).map(([name, soundIn]) => {
    const outcomes = scripts.flatMap((text) =>
      deletionsIn(text).map((at) => damagesAnother(text, at, soundIn)),
    );
    return [name, String(outcomes.length), String(outcomes.filter(Boolean).length)];
  });
  printTable(['Parsing', 'Deletions', 'That damage another statement'], rows);
}

/** Only those that leave a syntax error: a comma in a comment is no test. */
function deletionsIn(text: string) {
  const offsets = [...text.matchAll(MARK)].map(({ index }) => index);
  return offsets.filter((at) =>
    parse(without(text, at)).problems.some(({ code }) => code === 'syntax-error'),
  );
}

const without = (text: string, at: number) => text.slice(0, at) + text.slice(at + 1);

function damagesAnother(text: string, at: number, soundIn: (text: string) => Span[]) {
  const restored = (offset) => (offset > at ? offset + 1 : offset);
  const left = new Set(
    soundIn(without(text, at)).map(({ start, end }) => `${restored(start)} ${restored(end)}`),
  );
  const others = soundIn(text).filter(({ start, end }) => end < at || start > at);
  return others.some(({ start, end }) => !left.has(`${start} ${end}`));
}

function soundInWholeFile(parser: Parser, text: string): Span[] {
  const tree = parser.parse(text);
  const sound = tree.rootNode.descendantsOfType(SIMPLE).filter(({ hasError }) => !hasError);
  const spans = sound.map(({ startIndex, endIndex }) => ({ start: startIndex, end: endIndex }));
  tree.delete();
  return spans;
}

function soundByStatement(text: string): Span[] {
  const { body, problems } = parse(text);
  const errors = problems.filter(({ code }) => code === 'syntax-error');
  const spans = [];
  walk(body, (node) => {
    if (['assignment', 'return', 'expression'].includes(node.kind)) spans.push(node);
  });
  return spans.filter(({ start, end }) => !errors.some((error) => error.start < end && error.end > start));
}
