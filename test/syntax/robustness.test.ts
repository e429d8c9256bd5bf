import assert from 'node:assert/strict';
import { parse } from '../../server/src/syntax/parse';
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

function errorsIn(source: string) {
  return parse(source).problems.filter(({ code }) => code === 'syntax-error');
}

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
