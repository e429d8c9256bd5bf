import { cpus, loadavg } from 'node:os';
import { compareCaseCost } from './case-cost';
import { compareArithmetic, compareCaseCounts, compareSizes, compareStart } from './commands';
import { compareExploring } from './explore';
import { compareFinding, compareTelling } from './finding';
import { compareRecovery } from './recovery';
import { compareReplay } from './replay';
import { compareServers, memoryOverEdits } from './servers';

const PARTS = {
  servers: compareServers,
  memory: memoryOverEdits,
  arithmetic: compareArithmetic,
  start: compareStart,
  cases: compareCaseCounts,
  cost: compareCaseCost,
  sizes: compareSizes,
  explore: compareExploring,
  finding: compareFinding,
  telling: compareTelling,
  recovery: compareRecovery,
  replay: compareReplay,
};

async function main(chosen: string[]) {
  const unknown = chosen.find((name) => !(name in PARTS));
  if (unknown)
    throw new Error(`There is no part named ${unknown}. Choose from ${Object.keys(PARTS).join(', ')}.`);
  console.log(
    `${cpus().length} × ${cpus()[0].model}, Node ${process.version}, load ${loadavg()[0].toFixed(1)}`,
  );
  for (const [name, part] of Object.entries(PARTS))
    if (chosen.length === 0 || chosen.includes(name)) await part();
}

main(process.argv.slice(2)).catch((error) => {
  console.error(error.message);
  process.exit(1);
});
