// Reads the cases of cases.py from standard input, and fails if our answer to any of them differs.
import { createInterface } from 'node:readline';
import { isDeepStrictEqual } from 'node:util';
import { fromInstant, zoneNamed } from '../../../server/src/platform/time';
import { calculate } from '../../values/calculate';
import { call } from '../support';

const SHOWN_PER_OPERATION = 5;

function libraryAnswer(name: string, { zone = 'UTC', ...inputs }) {
  const moment = (milliseconds: number) => fromInstant(milliseconds, zoneNamed(zone));
  const args = Object.entries(inputs).map(([key, input]) => [
    key,
    typeof input === 'object' ? moment(input.milliseconds) : input,
  ]);
  return call(name, Object.fromEntries(args), { now: moment(0) }).result;
}

async function compare() {
  const tallies = new Map<string, { cases: number; differences: number }>();
  for await (const line of createInterface({ input: process.stdin })) {
    const [peer, operation, inputs, expected] = JSON.parse(line);
    const actual =
      peer === 'decimal' ? calculate(inputs[0], operation, inputs[1]) : libraryAnswer(operation, inputs);
    const label = `${peer} ${operation}`;
    const tally = tallies.get(label) ?? { cases: 0, differences: 0 };
    tallies.set(label, tally);
    tally.cases++;
    if (!isDeepStrictEqual(actual, expected) && ++tally.differences <= SHOWN_PER_OPERATION) {
      console.log(`${line}\n  but ours is ${JSON.stringify(actual)}`);
    }
  }
  console.table(Object.fromEntries(tallies));
  if (tallies.size === 0 || [...tallies.values()].some(({ differences }) => differences > 0))
    process.exitCode = 1;
}

void compare();
