import { spawnSync } from 'node:child_process';

export function median(numbers: number[]) {
  const sorted = numbers.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** The median milliseconds of each command. They take turns, so that a busy moment slows them all. */
export function timeInTurns(commands: string[][], rounds = 5) {
  const times = commands.map(() => []);
  for (let round = 0; round < rounds; round++) {
    commands.forEach((command, index) => times[index].push(timed(command).milliseconds));
  }
  return times.map(median);
}

export function timed([program, ...args]: string[]) {
  const began = performance.now();
  const { status, stdout, stderr } = spawnSync(program, args, { encoding: 'utf8', maxBuffer: Infinity });
  if (status !== 0) throw new Error(`${program} ${args.join(' ')} failed:\n${stdout.slice(-2000)}${stderr}`);
  return { milliseconds: performance.now() - began, stdout, stderr };
}

export const figure = (number: number) => String(Number(number.toPrecision(number >= 100 ? 3 : 2)));
export const ratio = (ours: number, theirs: number) => `${figure(ours / theirs)}×`;

export function printTable(heading: string[], rows: string[][]) {
  console.log(`\n| ${heading.join(' | ')} |\n|${'---|'.repeat(heading.length)}`);
  for (const row of rows) console.log(`| ${row.join(' | ')} |`);
}
