import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { seededRandom } from '../../server/src/simulation/random';
import { figure, median, printTable, ratio, timed } from './measure';

const ROWS = 100_000;
const ROWS_A_DAY = 30;
const ZONE = 'America/Toronto';

const RATE = `parts = datetime.info(dt=reservation['start'])
weekend = datetime.format(dt=reservation['start'], fmt='ddd') in ['Sat', 'Sun']
hourly = 35 if weekend or parts['hour'] < 9 else 55
if reservation['duration'] >= 5 * 3600:
    hourly = hourly * 0.85
return {'rate': hourly, 'rate_unit': 'per hour', 'rate_basis': 'per unit'}
`;

const RATE_IN_PYTHON = `import csv, decimal, sys, pendulum
CENT, total = decimal.Decimal('0.01'), 0
with open(sys.argv[1], newline='') as file:
    for booking in csv.DictReader(file):
        begins = pendulum.parse(booking['Start'], tz='${ZONE}')
        seconds = pendulum.parse(booking['End'], tz='${ZONE}').int_timestamp - begins.int_timestamp
        hourly = decimal.Decimal(35 if begins.format('ddd') in ('Sat', 'Sun') or begins.hour < 9 else 55)
        if seconds >= 5 * 3600:
            hourly *= decimal.Decimal('0.85')
        total += (hourly * seconds * int(booking['Units']) / 3600).quantize(CENT, decimal.ROUND_HALF_UP)
print(total)
`;

const QUOTA = `monday = datetime.start_of(dt=reservation['start'], unit='week')
sunday = datetime.end_of(dt=monday, unit='week')
held = api.reservations.count(user_id=reservation['reserved_for']['user_id'], start=monday, end=sunday)
return Exception('At most two in a week.') if held > 2 else True
`;

/** Runs a command, and adds its CPU seconds and its peak memory in KiB to standard error. */
const METER = `import resource, subprocess, sys
subprocess.run(sys.argv[1:], check=True)
used = resource.getrusage(resource.RUSAGE_CHILDREN)
print('', used.ru_utime + used.ru_stime, used.ru_maxrss, file=sys.stderr)
`;

/** 300 people on 40 resources. More rows are more days, as in a real history. */
function history(rows: number) {
  const random = seededRandom(1);
  const upTo = (limit) => Math.floor(random() * limit);
  const clock = (day, quarter) =>
    new Date(Date.UTC(2015, 0, day, 6, 15 * quarter)).toISOString().slice(0, 16);
  const lines = Array.from({ length: rows }, (_, row) => {
    const [day, from] = [1 + Math.floor(row / ROWS_A_DAY), upTo(40)];
    const times = [from, from + 1 + upTo(28)].map((quarter) => clock(day, quarter).replace('T', ' '));
    return [`b${row}`, `User ${upTo(300)}`, `Tool ${upTo(40)}`, ...times, 1 + upTo(3)].join();
  });
  return ['ID,User,Resource,Start,End,Units', ...lines, ''].join('\n');
}

function metered(command: string[]) {
  const { stdout, stderr } = timed(['python3', '-c', METER, ...command]);
  const [seconds, kibibytes] = stderr.trim().split(/\s/).slice(-2).map(Number);
  return { stdout, seconds, mebibytes: kibibytes / 1024 };
}

export function compareReplay() {
  const folder = mkdtempSync(join(tmpdir(), 'sneq-bench-'));
  const file = (name, text) => (writeFileSync(join(folder, name), text), join(folder, name));
  const replay = (script, bookings) => [
    ...[process.execPath, 'dist/sneq.js', 'replay', script, bookings],
    ...['--timezone', ZONE, '--format', 'json'],
  ];
  try {
    const [all, tenth] = [file('all.csv', history(ROWS)), file('tenth.csv', history(ROWS / 10))];
    const quota = file('quota.sneq', QUOTA);
    const commands = [
      replay(file('rate.sneq', RATE), all),
      [join(process.env.SNEQ_PEERS, 'bin/python'), file('rate.py', RATE_IN_PYTHON), all],
      replay(quota, all),
      replay(quota, tenth),
    ];
    const rounds = Array.from({ length: Number(process.env.SNEQ_BENCH_ROUNDS ?? 3) }, () =>
      commands.map(metered),
    );
    const [[ours, theirs]] = rounds;
    assert.equal(JSON.parse(ours.stdout).totals.price, Number(theirs.stdout), 'The two totals differ.');
    const [rate, python, large, small] = commands.map((_, at) =>
      median(rounds.map((round) => round[at].seconds)),
    );
    const peak = (at) => figure(Math.max(...rounds.map((round) => round[at].mebibytes)));
    printTable(
      ['`sneq replay`, 100,000 rows', 'CPU time (s)', 'Peer (s)', 'Memory (MiB)'],
      [
        ['a rate, against Python', figure(rate), `${figure(python)} (${ratio(rate, python)})`, peak(0)],
        [
          'a weekly quota, against 10,000 rows',
          figure(large),
          `${figure(small)} (${ratio(large, small)})`,
          peak(2),
        ],
      ],
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}
