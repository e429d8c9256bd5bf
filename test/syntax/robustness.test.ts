import fc from 'fast-check';
import assert from 'node:assert/strict';
import { Language, Parser } from 'web-tree-sitter';
import { parse } from '../../server/src/syntax/parse';
import { walk } from '../../server/src/syntax/walk';
import { Lines } from '../../server/src/text/lines';

const SAMPLE = `# Charges by the hour.
def cost(hours=0, rates=[10, 20]):
  if hours > 8 and not closed:
    return rates[0] * hours
  else:
    return (rates[1] + 1) * hours

plan = {
  'name': 'Day',
  'ends': datetime.add(dt=now, days=1),
}
names = [user['name'] for user in users]
total = 0
for name in names:
  total = total + cost(hours=len(name), rates=[1, 2])
label = 'Total: ' + str(total)
return {'rate': total, 'label': label}
`;
const FRAGMENTS = [
  ...'()[]{}\'":,=.+-*\\#;$ \t\n\r',
  ...[
    'if ',
    'else',
    'elif ',
    'for ',
    ' in ',
    'def ',
    'return ',
    'not ',
    'lambda ',
    'try',
    'except ',
    'import ',
  ],
  ...[
    'a',
    '1',
    '\n  ',
    ':\n',
    '\nb = 1\n',
    "'''",
    '//',
    '“',
    '\u00A0',
    ' is ',
    '**',
    '\\\n',
    '\nelse: pass\n',
  ],
];
const RUNS = { seed: 1, numRuns: 1000 };

const fragments = (maxLength: number) =>
  fc.array(fc.constantFrom(...FRAGMENTS), { maxLength }).map((parts) => parts.join(''));
const edited = fc
  .tuple(fc.nat(SAMPLE.length), fc.nat(3), fragments(2))
  .map(([at, removed, added]) => SAMPLE.slice(0, at) + added + SAMPLE.slice(at + removed));

function errorsIn(source: string) {
  return parse(source).problems.filter(({ code }) => code === 'syntax-error');
}

describe('any text', () => {
  it('gives distinct nodes that lie inside their parents', () => {
    const check = (source: string) => {
      const { body, problems } = parse(source);
      const whole = { start: 0, end: source.length };
      const seen = new Set();
      walk(body, (node, parent) => {
        const { start, end } = parent ?? whole;
        assert.ok(start <= node.start && node.start <= node.end && node.end <= end, node.kind);
        assert.ok(seen.size < seen.add(node).size);
      });
      for (const { start, end } of problems) assert.ok(start <= end && end <= source.length);
    };
    fc.assert(fc.property(fc.oneof(fragments(12), edited), check), RUNS);
  });

  it('gives the same script whatever was parsed before', () => {
    const parseAfter = (earlier: string, source: string) => parse(earlier) && parse(source);
    const check = (source: string) => assert.deepEqual(parseAfter(SAMPLE, source), parseAfter('', source));
    fc.assert(fc.property(edited, check), RUNS);
  });

  it('reuses the statements before an edit', () => {
    assert.equal(parse(SAMPLE).body[0], parse(`${SAMPLE}x = 1`).body[0]);
  });

  it('is accepted only if the grammar accepts it as a whole', async () => {
    const parser = new Parser().setLanguage(await Language.load('dist/tree-sitter-sneq.wasm'));
    const check = (source: string) => {
      // The grammar reserves these words more widely than the scanner does.
      fc.pre(!/lambda|try|import|except/.test(source));
      const tree = parser.parse(source);
      assert.ok(!tree.rootNode.hasError || errorsIn(source).length > 0);
      tree.delete();
    };
    fc.assert(fc.property(edited, check), RUNS);
  });
});

describe('one bracket, quote, colon or comma', () => {
  const lines = new Lines(SAMPLE);
  const marks = [...SAMPLE.matchAll(/[()[\]{}',]|:(?! ')/g)];
  for (const [change, times] of [
    ['left out', 0],
    ['doubled', 2],
  ] as const) {
    it(`${change} gives one error, on its line or at its partner`, () => {
      for (const { index, 0: mark } of marks) {
        const source = SAMPLE.slice(0, index) + mark.repeat(times) + SAMPLE.slice(index + 1);
        const found = errorsIn(source).map(({ start }) => new Lines(source).lineAt(start));
        const line = lines.lineAt(index);
        const partner = { 8: 11, 11: 8 }[line];
        const mayBeValid = mark === ',' && times === 0;
        assert.ok(
          found.length === 1 ? [line, partner].includes(found[0]) : mayBeValid && found.length === 0,
          source,
        );
      }
    });
  }
});

describe('limits', () => {
  const nested: Record<string, (depth: number) => string> = {
    brackets: (depth) => `x = ${'[1 + '.repeat(depth)}1${']'.repeat(depth)}`,
    blocks: (depth) =>
      `${Array.from({ length: depth }, (_, i) => `${' '.repeat(i)}if a:\n`).join('')}${' '.repeat(depth)}pass`,
    signs: (depth) => `x = ${'-'.repeat(depth)}1`,
    powers: (depth) => `x = 1${' ** 1'.repeat(depth)}`,
    indexes: (depth) => `x = a${'[0]'.repeat(depth)}`,
    conditionals: (depth) => `x = ${'a if b else '.repeat(depth)}c`,
  };
  for (const [name, source] of Object.entries(nested)) {
    it(`allows 200 levels of ${name} and no more`, () => {
      assert.deepEqual(errorsIn(source(200)), []);
      const [error, ...others] = errorsIn(source(201));
      assert.match(error.message, /\b200\b/);
      assert.deepEqual(others, []);
    });
  }

  it('does not count a long run as nesting', () => {
    const run = (part: string) => part.repeat(15_000);
    assert.deepEqual(
      errorsIn(`x = 1${run(' + 1')}\nif a${run(' and a')}: pass\n${run('elif a: pass\n')}`),
      [],
    );
  });

  it('refuses more than 2 MiB, counted in bytes', () => {
    assert.deepEqual(errorsIn('#'.repeat(2 ** 21)), []);
    assert.match(errorsIn(`#${'é'.repeat(2 ** 20)}`)[0].message, /2 MiB/);
  });
});
