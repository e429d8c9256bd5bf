import assert from 'node:assert/strict';
import { sneq } from '../support/command';
import { folder } from '../support/folder';

const MIB = 1024 * 1024;
const SMALL_HEAP = { NODE_OPTIONS: '--max-old-space-size=64' };

const padded = (text, bytes) => text.padEnd(bytes, ' ');
const doubled = (text, times) => `s = '${text}'\n${'s = s + s\n'.repeat(times)}`;
const brackets = (depth) => `return len(${'['.repeat(depth - 1)}${']'.repeat(depth - 1)})\n`;
const calls = (depth) =>
  `def f(n=0):\n    if n <= 1:\n        return 1\n    return f(n=n - 1)\nreturn f(n=${depth})\n`;
const hoarding = (use) =>
  `${doubled('a', 20)}xs = [0]\n${'xs = xs + xs\n'.repeat(10)}kept = []\n` +
  `for x in xs:\n    t = s + str(len(kept))\n    kept = kept + [t, ${use}]\nreturn 1\n`;

describe('many large results', () => {
  const cases = Object.fromEntries(Array.from({ length: 40 }, (_, index) => [index, {}]));
  const run = (args, expect = undefined) => {
    const root = folder({ 'a.sneq': `${doubled('a', 21)}return s`, 'a.fixture.json': { expect, cases } });
    return sneq(root, args, SMALL_HEAP);
  };

  it('are all printed as JSON', () => {
    const { status, stdout } = run(['run', 'a.sneq', '--format', 'json']);
    assert.deepEqual(
      JSON.parse(stdout).map(({ value }) => value.length),
      Array(40).fill(2 * MIB),
    );
    assert.equal(status, 0);
  });

  it('are all printed as text', () => {
    const { status, stdout } = run(['run', 'a.sneq']);
    assert.match(stdout.slice(-30), /\nRan 40 cases\.\n$/);
    assert.equal(status, 0);
  });

  for (const args of [['test'], ['test', '--format', 'json'], ['test', '--update']]) {
    it(`are refused by ${args.join(' ')}, which has to keep them`, () => {
      const { status, stderr } = run(args, { returns: '' });
      assert.match(
        stderr,
        /results of the cases of a\.fixture\.json need more memory than the limit of 64 MiB/,
      );
      assert.equal(status, 2);
    });
  }
});

describe('a limit', () => {
  const TABLE = [
    ['a script at it', padded('return 1 #', 2 * MIB), '{}', 0, /Returned 1/],
    ['a script past it', padded('return 1 #', 2 * MIB + 1), '{}', 2, /larger than 2 MiB/],
    ['a fixture past it', 'return 1', padded('{}', 32 * MIB + 1), 2, /larger than 32 MiB/],
    ['brackets at it', brackets(200), '{}', 0, /Returned 1/],
    ['brackets past it', brackets(201), '{}', 1, /more than 200 levels/],
    ['calls at it', calls(200), '{}', 0, /Returned 1/],
    ['calls past it', calls(201), '{}', 1, /more than 200 deep/],
    ['text past it', `${doubled('a', 24)}return 1`, '{}', 1, /16 million characters/],
    ['texts that are searched', hoarding("'b' in t"), '{}', 1, /memory limit/],
    ['texts that are indexed', hoarding('t[0]'), '{}', 1, /memory limit/],
    ['a script too large for the heap', `${'x = [1, 2]\n'.repeat(150_000)}return 1`, '{}', 2, /64 MiB/],
    ['a fixture too large for the heap', 'return 1', { form: { a: Array(2 * MIB).fill(0) } }, 2, /64 MiB/],
  ];
  for (const [name, script, fixture, expected, pattern] of TABLE) {
    it(`holds with little memory for ${name}`, () => {
      const root = folder({ 'a.sneq': script, 'a.fixture.json': fixture });
      const { status, stdout, stderr } = sneq(root, ['run', 'a.sneq'], SMALL_HEAP);
      assert.match(stdout + stderr, pattern);
      assert.equal(status, expected);
    });
  }
});
