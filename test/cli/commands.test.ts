import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { BUNDLE, sneq } from '../support/command';
import { folder } from '../support/folder';

const root = folder({
  'bad.sneq': 'x = 1\nreturn x + nope\n',
  'odd.sneq': 'return 7 % 2\n',
  'crash.sneq': "def share(n=input_task['n']):\n  return 1 / n\nreturn share()\n",
  'crash.fixture.json': { cases: { two: { input_task: { n: 2 } }, zero: { input_task: { n: 0 } } } },
  'now.sneq': 'return Exception(datetime.now())\n',
  'refused.sneq': 'return (1\n',
  'big.sneq': `s = 'abcdefgh'\n${'s = s + s\n'.repeat(17)}return s\n`,
  'mixed/binary.sneq': Buffer.from([1, 2, 0, 0]),
  'mixed/fine.sneq': 'return 1\n',
  'broken.json': '{\n  "now": "soon"\n}',
});

describe('exit status and output', () => {
  const TABLE = [
    ['--version', 0, /^\d+\.\d+\.\d+\ntime zone data 20\d\d[a-z]\n$/],
    ['run --help', 0, /--fixture/],
    ['chek', 2, /Did you mean check/],
    ['check --kind rates', 2, /reservation, rate/],
    ['run', 2, /script/],
    [
      'check bad.sneq',
      1,
      /^bad\.sneq:2:12: error: .*\n +2 \| return x \+ nope\n +\| {12}\^{4}\n\n.*: sneq explain undefined-name\nChecked 1 script: 1 error\.\n$/,
    ],
    [
      'check bad.sneq --format github',
      1,
      /^::error file=bad\.sneq,line=2,endLine=2,col=12,endColumn=16,title=undefined-name::/,
    ],
    ['check odd.sneq', 0, /1 warning/],
    ['check odd.sneq --strict', 1, /1 warning/],
    ['check mixed', 2, /Checked 1 script: no problems[^]*binary\.sneq is not plain text/],
    [
      'run crash.sneq',
      1,
      /Returned 0\.5[^]*Crashed at crash\.sneq:2:[^]*in share, line 2[^]*Ran 2 cases; 1 failed/,
    ],
    ['run crash.sneq --case two', 0, /Returned 0\.5\n$/],
    ['run crash.sneq --case zerro', 2, /Did you mean `zero`/],
    ['run now.sneq --now 2026-01-02', 0, /Exception\(2026-01-02T00:00:00\+00:00\)/],
    ['run now.sneq --now soon', 2, /`--now soon` is not a date/],
    ['run now.sneq --fixture broken.json', 2, /broken\.json:2:10: [^]*\^{6}/],
    ['run refused.sneq', 1, /Cannot run at refused\.sneq:1:/],
  ];
  for (const [line, expected, pattern] of TABLE) {
    it(`sneq ${line}`, () => {
      const { status, stdout, stderr } = sneq(root, line.split(' '));
      assert.match(stdout + stderr, pattern);
      assert.equal(status, expected);
    });
  }

  it('gives places in JSON', () => {
    const [{ message, ...finding }] = JSON.parse(
      sneq(root, ['check', 'bad.sneq', '--format', 'json']).stdout,
    );
    const place = { file: 'bad.sneq', line: 2, column: 12, endLine: 2, endColumn: 16 };
    assert.deepEqual(finding, { ...place, code: 'undefined-name', severity: 'error' });
    assert.match(message, /nope/);

    const [, { outcome, error }] = JSON.parse(sneq(root, ['run', 'crash.sneq', '--format', 'json']).stdout);
    assert.deepEqual([outcome, error.line, error.stack.map(({ line }) => line)], ['crashed', 2, [2, 3]]);
  });

  it('colours a pipe only on request', () => {
    const environments = [{ CI: '1' }, { FORCE_COLOR: '1' }, { FORCE_COLOR: '1', NO_COLOR: '1' }];
    const coloured = environments.map((env) =>
      sneq(root, ['check', 'bad.sneq'], env).stdout.includes('\x1b['),
    );
    assert.deepEqual(coloured, [false, true, false]);
  });

  it('writes all of a large result', () => {
    assert.equal(
      JSON.parse(sneq(root, ['run', 'big.sneq', '--format', 'json']).stdout)[0].value.length,
      2 ** 20,
    );
  });

  it('is quiet when the reader goes away', async () => {
    const child = spawn(process.execPath, [BUNDLE, 'run', 'big.sneq'], { cwd: root });
    child.stdout.destroy();
    const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, 'close')]);
    assert.deepEqual([stderr, status], ['', 0]);
  });
});
