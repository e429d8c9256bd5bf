import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import MarkdownIt from 'markdown-it';
import { asMarkdown } from '../../server/src/cli/diff-layout';
import { sneq } from '../support/command';
import { folder } from '../support/folder';

const rate = (perHour, comment = '') =>
  `${comment}return {'rate': ${perHour}, 'rate_unit': 'per hour', 'rate_basis': 'per unit'}\n`;
const FEW = ['--runs', '30'];
const json = (cwd, ...args) => JSON.parse(sneq(cwd, ['diff', ...args, '--format', 'json']).stdout);
const two = (old, now, others = {}) => folder({ 'old.sneq': old, 'new.sneq': now, ...others });
const diff = (cwd, ...args) => sneq(cwd, ['diff', 'old.sneq', 'new.sneq', ...args]);

function committed(cwd) {
  const identity = ['-c', 'user.name=a', '-c', 'user.email=a@example.org', '-c', 'commit.gpgsign=false'];
  for (const args of [['init'], ['add', '.'], ['commit', '-m', 'First']])
    execFileSync('git', [...identity, ...args], { cwd, stdio: 'pipe' });
  return cwd;
}

describe('sneq diff', () => {
  it('gives a fixture on which each version does what is reported', () => {
    const cwd = two(rate(10), rate(12));
    const [{ differences }] = json(cwd, 'old.sneq', 'new.sneq', ...FEW);
    const [{ old, new: now, fixture }] = differences;
    assert.equal(now.effect.price / old.effect.price, 1.2);
    writeFileSync(join(cwd, 'shown.json'), JSON.stringify(fixture));
    const run = sneq(cwd, ['run', 'old.sneq', '--fixture', 'shown.json', '--format', 'json']);
    assert.deepEqual(JSON.parse(run.stdout)[0].effect, old.effect);
  });

  it('notices a change in tax alone on real bookings', () => {
    const taxed = (percent) => rate(`10, 'tax_rate': ${percent}0000`);
    const cwd = two(taxed(13), taxed(15), { 'b.csv': 'Start,Hours\n2026-03-02 09:00,1\n' });
    const { status, stdout } = diff(cwd, '--bookings', 'b.csv');
    assert.equal(status, 1);
    assert.match(stdout, /1\.30.*1\.50/);
  });

  it('says how many bookings showed no difference', () => {
    const { status, stdout } = diff(two(rate(25), rate('25.00')), ...FEW);
    assert.equal(status, 0);
    assert.match(stdout, /Tried \d+ bookings? on both, and found no difference/);
  });

  it('gives a script that shows no kind the kind of the other', () => {
    const { status, stdout } = diff(two('return True', "return Exception('Closed.')"), ...FEW);
    assert.equal(status, 1);
    assert.match(stdout, /Changed decisions:\n.*blocked/);
  });

  for (const [what, old, args, message] of [
    ['two kinds', "return Exception('No.')", [], /old.sneq is of the kind `reservation` and new.sneq/],
    ['an old script that cannot start', 'return (', [], /old.sneq:1:\d+: This script cannot start/],
    ['a third file', rate(1), ['new.sneq'], /Name two scripts/],
  ]) {
    it(`refuses ${what}`, () => {
      const { status, stderr } = diff(two(old, rate(1)), ...args);
      assert.equal(status, 2);
      assert.match(stderr, message);
    });
  }

  it("keeps users' text as text in Markdown", () => {
    const names = [
      '<img src=x> *a* [b](c) &amp;',
      'a|b \\| `c',
      '@team #12 www.example.org :smile: $1$',
      '1. a',
    ];
    for (const name of names) {
      const blocks = [{ heading: name }, { title: 'T', items: [name] }, { table: [['A'], [name]] }];
      const tokens = new MarkdownIt({ html: true, linkify: true }).parse(asMarkdown(blocks), {});
      const [heading, , item, , cell] = tokens.filter(({ type }) => type === 'inline');
      for (const { children } of [heading, item, cell]) {
        assert.equal(children.map(({ content }) => content).join(''), name);
        for (const { type, content } of children)
          assert.ok(type === 'code_inline' || (type === 'text' && !/[@#$]|:smile:/.test(content)), content);
      }
    }
  });
});

describe('sneq diff --against', () => {
  it('sorts scripts into changed, new, deleted and unchanged, from a subfolder', () => {
    const root = committed(
      folder({
        'lab/my rates/-é [1].sneq': Buffer.from(`\ufeff${rate(10, '# café\n')}`, 'utf16le'),
        'lab/gone/a.sneq': rate(1),
        'lab/same.sneq': rate(1),
        'lab/.hidden/a.sneq': rate(1),
        'outside.sneq': rate(1),
      }),
    );
    const cwd = join(root, 'lab');
    writeFileSync(join(cwd, 'my rates/-é [1].sneq'), rate(12));
    writeFileSync(join(cwd, 'same.sneq'), rate(1).replace('\n', '\r\n'));
    writeFileSync(join(cwd, 'added.sneq'), rate(1));
    for (const path of ['gone', '.hidden', '../outside.sneq']) rmSync(join(cwd, path), { recursive: true });
    assert.deepEqual(
      json(cwd, '--against', 'HEAD', ...FEW).map((each) => [
        each.script,
        each.status,
        each.differences.length,
      ]),
      [
        ['added.sneq', 'new', 0],
        [join('gone', 'a.sneq'), 'deleted', 0],
        [join('my rates', '-é [1].sneq'), undefined, 1],
        ['same.sneq', 'unchanged', 0],
      ],
    );
    assert.match(sneq(cwd, ['diff', 'gone', '--against', 'HEAD']).stdout, /a.sneq was deleted since HEAD/);
    assert.equal(sneq(cwd, ['diff', 'same.sneq', '--against', 'HEAD']).status, 0);
    assert.match(sneq(cwd, ['diff', 'typo.sneq', '--against', 'HEAD']).stderr, /typo.sneq does not exist/);
  });

  it('works in a folder that was renamed', () => {
    const root = committed(folder({ 'before/a.sneq': rate(1) }));
    renameSync(join(root, 'before'), join(root, 'after'));
    assert.equal(json(join(root, 'after'), '--against', 'HEAD')[0].status, 'new');
  });

  it('follows a link to where it led then', function () {
    if (process.platform === 'win32') this.skip();
    const cwd = folder({ 'a.txt': rate(10), 'b.txt': rate(12) });
    symlinkSync('a.txt', join(cwd, 'live.sneq'));
    rmSync(join(committed(cwd), 'live.sneq'));
    symlinkSync('b.txt', join(cwd, 'live.sneq'));
    assert.equal(json(cwd, '--against', 'HEAD', ...FEW)[0].differences.length, 1);
  });

  it('says why git cannot help', () => {
    const cwd = folder({ 'a.sneq': rate(1) });
    const refusal = (revision, env = {}) => {
      const { status, stderr } = sneq(cwd, ['diff', `--against=${revision}`], env);
      assert.equal(status, 2);
      return stderr;
    };
    assert.match(refusal('HEAD', { GIT_CEILING_DIRECTORIES: join(cwd, '..') }), /not in a git repository/);
    committed(cwd);
    assert.match(refusal('HEAD', { PATH: cwd }), /git is not installed/);
    for (const revision of ['absent', '--all', 'HEAD..HEAD', 'HEAD; echo', ''])
      assert.match(refusal(revision), /git knows no revision/);
  });
});

describe('sneq diff --bookings', () => {
  const TERM =
    'User,Start,Hours\nAda,2026-03-02 09:00,1\nBo,2026-03-03 09:00,3\nBo,2026-03-04 09:00,5\nCy,2026-04-01 09:00,2\n';
  const hours = "reservation['duration'] / 3600";
  const byHours = (...rates) => rate(`${JSON.stringify([0, ...rates])}[int(${hours})]`);
  const limit = (most) => `if ${hours} > ${most}:\n    return Exception('Too long.')\nreturn True\n`;
  const ON_TERM = ['--bookings', 'term.csv'];

  it('gives totals, the most affected first, and the rows that differ', () => {
    // Bo pays 15 more for one booking and 15 less for another.
    const cwd = two(rate(10), byHours(10, 8, 15, 10, 7), { 'term.csv': TERM });
    const [{ runs, totals, groups, differences }] = json(cwd, 'old.sneq', 'new.sneq', ...ON_TERM);
    assert.deepEqual([runs, totals.old.price, totals.new.price], [4, 110, 106]);
    assert.deepEqual(
      groups.map(({ name }) => name),
      ['Cy', 'Bo', 'Ada'],
    );
    assert.deepEqual(
      differences.map((each) => [each.line, each.user, each.old.price, each.new.price]),
      [
        [3, 'Bo', 30, 45],
        [4, 'Bo', 50, 35],
        [5, 'Cy', 20, 16],
      ],
    );
    const { status, stdout } = diff(cwd, ...ON_TERM);
    assert.equal(status, 1);
    assert.match(stdout, /110.00 +106.00 +-4.00[^]*Cy +1 +20.00 +16.00 +-4.00\n +Bo +2 [^]*Affected: 2 of 3/);
  });

  it('counts the rows that are turned away for one reason', () => {
    const { stdout } = diff(two(limit(8), limit(2), { 'term.csv': TERM }), ...ON_TERM, '--by', 'month');
    assert.match(stdout, /2026-03 +2 +0 → 2[^]*2 rows \(lines 3, 4\): allowed → blocked \(Too long.\)/);
  });

  it('takes two failures for no difference, but names them', () => {
    const broken = rate(`10 / (${hours} - 1)`);
    const { status, stdout } = diff(two(broken, `\n${broken}`, { 'term.csv': TERM }), ...ON_TERM);
    assert.equal(status, 0);
    assert.match(stdout, /Tried 4 of 4 rows[^]*Failures in both versions:\n +- Line 2, Ada/);
  });

  it('names an unreadable row, and compares the others', () => {
    const cwd = two(rate(10), rate(11), { 'term.csv': `${TERM}Di,soon,1\n` });
    const { status, stdout, stderr } = diff(cwd, ...ON_TERM, '--format', 'markdown');
    assert.equal(status, 2);
    assert.match(stderr, /line 6, Di.*soon/);
    assert.match(stdout, /\| 110.00 \| 121.00 \|[^]*Could not be compared[^]*soon/);
  });

  it('does not take a file of which no row ran for agreement', () => {
    const cwd = two(rate(1), rate(2), { 'term.csv': 'Start,Hours,Status\n2026-03-02 09:00,1,cancelled\n' });
    const { status, stderr } = diff(cwd, ...ON_TERM);
    assert.equal(status, 2);
    assert.match(stderr, /No row ran/);
  });

  it('refuses an option for bookings without them', () => {
    assert.match(diff(two(rate(1), rate(2)), '--by', 'month').stderr, /Add `--bookings FILE`/);
  });
});
