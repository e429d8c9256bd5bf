import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { join } from 'node:path';
import sax from 'sax';
import { rewriteSource } from '../../server/src/host/write';
import { Unusable } from '../../server/src/text/unusable';
import { BUNDLE, sneq } from '../support/command';
import { folder, writeFiles } from '../support/folder';

const read = (root, name) => fs.readFileSync(join(root, name), 'utf8');
const ONE = { 'a.sneq': 'return 1\n', 'a.fixture.json': { expect: { returns: 1 } } };

describe('sneq test', () => {
  const TABLE = [
    ['passes', ONE, [], 0, /Ran 1 case: 1 passed/],
    [
      'shows a difference',
      { ...ONE, 'a.sneq': 'return 2\n' },
      [],
      1,
      /a.sneq:1: [^]*expected: 1\n.*actual: +2/,
    ],
    ['finds no script', {}, [], 1, /No tests were found/],
    ['finds no fixture', { 'a.sneq': 'return 1\n' }, ['--update'], 1, /not tested[^]*create a.fixture.json/],
    ['names an untested script', { ...ONE, 'b.sneq': 'return 1\n' }, [], 0, /b.sneq: not tested/],
    [
      'goes on past a broken fixture',
      { ...ONE, '0.sneq': 'return 1\n', '0.fixture.json': '{' },
      [],
      2,
      /1 passed[^]*0.fixture.json:1/,
    ],
    ['takes one fixture', { ...ONE, 'a.b.fixture.json': '{' }, ['a.fixture.json'], 0, /Ran 1 case/],
    [
      'refuses a fixture with no script',
      { 'b.fixture.json': {} },
      ['b.fixture.json'],
      2,
      /belongs to no script/,
    ],
    ['refuses a missing path', ONE, ['nope'], 2, /nope does not exist/],
    ['names the script whose ending was left off', ONE, ['a'], 2, /For the script, write `a.sneq`/],
    ['warns of a slip', { ...ONE, 'a.fixture.json': { reservation: { duraton: 1 } } }, [], 0, /unknown-key/],
    ['does not record a crash', { ...ONE, 'a.sneq': 'return 1 / 0\n' }, ['--update'], 1, /never recorded/],
  ];
  for (const [name, files, args, status, output] of TABLE) {
    it(name, () => {
      const reply = sneq(folder(files), ['test', ...args]);
      assert.match(reply.stdout + reply.stderr, output);
      assert.equal(reply.status, status);
    });
  }

  it('writes well-formed JUnit for any text', () => {
    const root = folder({
      ...ONE,
      'a.fixture.json': { cases: { '<"&\n\u0001\ud800😀': { expect: { returns: ']]><' } } } },
      'a.b.fixture.json': '<',
    });
    const tags = [];
    const parser = Object.assign(sax.parser(true), {
      onopentag: (tag) => tags.push(tag),
      onerror: assert.ifError,
    });
    parser.write(sneq(root, ['test', '--format', 'junit', '--coverage']).stdout).close();
    assert.equal(
      tags.map(({ name }) => name).join(' '),
      'testsuites testsuite testcase failure testsuite testcase error',
    );
    assert.equal(tags[2].attributes.name, '<"&\n\ufffd\ufffd😀');
  });

  it('reports line and branch coverage', () => {
    const root = folder({
      ...ONE,
      'a.sneq': 'x = 1\nif x > 1:\n  x = 2\n  x = 3 if x > 0 else 4\nreturn x\n',
    });
    const { stdout } = sneq(root, ['test', '--coverage', '--lcov', 'out/lcov.info']);
    assert.match(stdout, /a.sneq +60% \(3\/5\) +25% \(1\/4\) +2 \(never true\), 3-4\n/);
    assert.equal(
      read(root, 'out/lcov.info').replaceAll('\n', ' '),
      'TN: SF:a.sneq BRDA:2,0,0,0 BRDA:2,0,1,1 BRDA:4,1,0,- BRDA:4,1,1,- BRF:4 BRH:1 DA:1,1 DA:2,1 DA:3,0 DA:4,0 DA:5,1 LF:5 LH:3 end_of_record ',
    );
  });

  it('watches scripts, fixtures, extended files, sneq.json and new files', async () => {
    const root = folder({ 'site/a.sneq': 'return 1\n', 'site/a.fixture.json': { extends: '../base.json' } });
    const child = spawn(process.execPath, [BUNDLE, 'test', '--watch'], { cwd: join(root, 'site') });
    let output = '';
    for (const stream of [child.stdout, child.stderr])
      stream.on('data', (data) => child.emit('output', (output += data)));
    try {
      for (const [files, expected] of [
        [{}, /Cannot extend/],
        [{ 'base.json': { expect: { returns: 2 } } }, /1 failed/],
        [{ 'site/a.sneq': 'return 2\n' }, /1 passed/],
        [{ 'site/a.more.fixture.json': {} }, /1 passed, 1 with no expectation/],
        [{ 'site/new/b.sneq': 'return 1\n' }, /b.sneq: not tested/],
        [{ 'sneq.json': { timezone: 'Nowhere' } }, /not a time zone/],
      ]) {
        writeFiles(root, files);
        while (!expected.test(output)) await once(child, 'output', { signal: AbortSignal.timeout(20_000) });
      }
    } finally {
      child.kill();
    }
  });
});

describe('sneq test --update', () => {
  const ENCODINGS = [
    ['UTF-8 with a mark', (text) => Buffer.from(`\ufeff${text}`), 'é€😀'],
    ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(), 'é€😀'],
    ['Windows-1252', (text) => Buffer.from(text, 'latin1'), 'é\x80\\ud83d\\ude00'],
  ];
  for (const [name, bytes, recorded] of ENCODINGS) {
    it(`keeps ${name}, line ends, the mode and a link`, () => {
      const fixture = (value) =>
        bytes(`{\r\n  // café\r\n  "now": 0, "expect": { "returns": "${value}" }\r\n}`);
      const root = folder({ 'a.sneq': "return 'é€😀'\n", 'kept/real.json': fixture('') });
      const real = join(root, 'kept/real.json');
      fs.chmodSync(real, 0o640);
      fs.symlinkSync(real, join(root, 'a.fixture.json'));
      assert.equal(sneq(root, ['test', '--update']).status, 0);
      assert.deepEqual(fs.readFileSync(real), fixture(recorded));
      assert.equal(fs.statSync(real).mode & 0o777, 0o640);
      assert.deepEqual(fs.readdirSync(join(root, 'kept')), ['real.json']);
    });
  }

  it('pins the time that the run used', () => {
    const root = folder({
      'a.sneq': 'return datetime.now()\n',
      'a.fixture.json': { timezone: 'Asia/Kolkata' },
    });
    sneq(root, ['test', '--update']);
    const { now, expect } = JSON.parse(read(root, 'a.fixture.json'));
    assert.deepEqual(expect, { returns: { $datetime: now } });
  });

  it('settles a fixture that extends another which it updates', () => {
    const root = folder({
      ...ONE,
      'a.sneq': 'return 2\n',
      'b.sneq': 'return 1\n',
      'b.fixture.json': { extends: 'a.fixture.json' },
    });
    assert.equal(sneq(root, ['test', '--update']).status, 0);
    assert.deepEqual(JSON.parse(read(root, 'b.fixture.json')).expect, { returns: 1 });
  });

  it('leaves a file alone that is read-only or has changed', () => {
    const root = folder({ a: 'one\r\n' });
    const name = join(root, 'a');
    assert.throws(() => rewriteSource({ name, text: 'older' }, 'two'), Unusable);
    rewriteSource({ name, text: 'one\r\n' }, 'two\n');
    fs.chmodSync(name, 0o444);
    assert.throws(() => rewriteSource({ name, text: 'two\r\n' }, 'three'), /read-only/);
    assert.equal(read(root, 'a'), 'two\r\n');
  });
});
