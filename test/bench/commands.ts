import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'jsonc-parser';
import { LARGE_SCRIPTS } from '../checker/large-scripts';
import { BUNDLE } from '../support/command';
import { folder } from '../support/folder';
import { figure, printTable, ratio, timed, timeInTurns } from './measure';

const sneq = (...args: string[]) => [process.execPath, BUNDLE, ...args];
const fileWith = (name: string, text: string) => join(folder({ [name]: text }), name);
const upTo = (count: number) => `[${Array.from({ length: count }, (_, index) => index + 1)}]`;

/** A million passes, each with a call, a comparison and five operations, two of them divisions. */
const ARITHMETIC = `def work():
    def cost(seconds=0, rate=0):
        return seconds / 3600 * rate
    numbers = ${upTo(1000)}
    total = 0
    for a in numbers:
        for b in numbers:
            amount = cost(seconds=a * 60, rate=b)
            if amount > 100:
                amount = amount / 4
            total = total + amount
    return total
`;

/** Each number is made a Decimal once, ahead of the loop, as in sneq. */
function inPython(source: string) {
  const numbers = new Set(source.match(/\b\d+\b/g));
  return `from decimal import *
setcontext(Context(prec=28, rounding=ROUND_DOWN))
${[...numbers].map((number) => `N${number} = Decimal(${number})`).join('\n')}
${source.replace(/\b\d+\b/g, 'N$&')}print(work())`;
}

export function compareArithmetic() {
  const ours = sneq('run', fileWith('loop.sneq', `${ARITHMETIC}return work()`));
  const theirs = ['python3', fileWith('loop.py', inPython(ARITHMETIC))];
  assert.ok(timed(ours).stdout.includes(timed(theirs).stdout.trim()), 'The two loops give different totals.');
  // A version manager's python3 may be a slow wrapper around the real one.
  theirs[0] = timed(['python3', '-c', 'import sys; print(sys.executable)']).stdout.trim();
  const [time, peer] = timeInTurns([ours, theirs]);
  printTable(
    ['Work', 'sneq', 'CPython'],
    [
      [
        'a million passes of decimal arithmetic and calls (ms)',
        figure(time),
        `${figure(peer)} (${ratio(time, peer)})`,
      ],
    ],
  );
}

export function compareStart() {
  // It slows Node's own start, which would flatter us.
  delete process.env.NODE_EXTRA_CA_CERTS;
  const [time, peer] = timeInTurns(
    [sneq('check', 'examples/tiered-rate.sneq'), [process.execPath, '-e', '0']],
    21,
  );
  printTable(
    ['`sneq check` (ms)', '`node -e 0`'],
    [[figure(time), `${figure(peer)} (${ratio(time, peer)})`]],
  );
}

export function compareCaseCounts() {
  const rows = ['booking-limits', 'tiered-rate', 'cleanroom-invoice'].map((name) => {
    const fixture = parse(readFileSync(`examples/${name}.fixture.json`, 'utf8'));
    const own = Object.values(fixture.cases);
    const withCases = (count: number) => {
      const cases = Object.fromEntries(
        Array.from({ length: count }, (_, index) => [`case ${index}`, own[index % own.length]]),
      );
      return sneq(
        'test',
        folder({ 'a.sneq': readFileSync(`examples/${name}.sneq`), 'a.fixture.json': { ...fixture, cases } }),
      );
    };
    const [one, thousand] = timeInTurns([withCases(1), withCases(1000)]);
    return [`\`${name}\``, figure(one), `${figure(thousand)} (${ratio(thousand, one)})`];
  });
  printTable(['`sneq test` (ms)', '1 case', '1,000 cases'], rows);
}

const BUILDERS = {
  '`xs = xs + [x]`': 'xs = xs + [b]',
  '`d = d + {k: v}`, new keys': "d = d + {str(a) + ' ' + str(b): b}",
  '`d = d + {k: v}`, old keys': 'd = d + {str(b): a}',
};

/** Start-up is taken off, or it would hide any growth. */
export function compareSizes() {
  const rules = { 'type-mismatch': 'warning' };
  const checking = (text: string) => sneq('check', folder({ 'a.sneq': text, 'sneq.json': { rules } }));
  const building = (statement: string, count: number) =>
    sneq(
      'run',
      fileWith(
        'a.sneq',
        `xs = []\nd = {}\nfor a in ${upTo(count / 1000)}:\n  for b in ${upTo(1000)}:\n    ${statement}\nreturn 1`,
      ),
    );
  const jobs = [
    ...Object.entries(BUILDERS).map(([name, statement]) => [
      `run 9,000 / 90,000 times: ${name}`,
      ...[0, 9000, 90_000].map((count) => building(statement, count)),
    ]),
    ...Object.entries(LARGE_SCRIPTS).map(([name, generate]) => [
      `check 1,000 / 10,000 lines: ${name}`,
      ...['return 1', generate(1000), generate(10_000)].map(checking),
    ]),
  ];
  const rows = jobs.map(([name, ...commands]) => {
    const [idle, small, large] = timeInTurns(commands, 3);
    const [idleBytes, smallBytes, largeBytes] = commands.map(peakMebibytes);
    return [
      name,
      `${figure(small - idle)} / ${figure(large - idle)}`,
      `${figure(smallBytes - idleBytes)} / ${figure(largeBytes - idleBytes)}`,
    ];
  });
  printTable(['Ten times the input', 'Time (ms)', 'Memory (MiB)'], rows);
}

const PEAK_REPORTER = "process.on('exit', () => console.error(process.resourceUsage().maxRSS));";

function peakMebibytes([node, ...args]: string[]) {
  return Number(timed([node, '--require', fileWith('peak.cjs', PEAK_REPORTER), ...args]).stderr) / 1024;
}
