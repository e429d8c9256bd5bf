import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { buildSync } from 'esbuild';
import { figure, median, printTable, timed } from './measure';

/** The first release, which could make a case only from JSON. */
const RELEASE = 'f11c37a';
const FOLDER = resolve('.cache/bench', RELEASE);

/** Prints the microseconds of CPU for one case of each template, once warm. `make` gives the cases for some bookings. */
const program = (imports: string, make: string) => `
import { readFileSync } from 'node:fs';
import { check } from './server/src/checker/check';
import { casesOf } from './server/src/fixtures/cases';
import { DEFAULT_CONFIG } from './server/src/fixtures/config';
import { loadFixture } from './server/src/fixtures/fixture';
import { simulator } from './server/src/simulation/simulate';
import { loadParser } from './server/src/syntax/parse';
${imports}
const site = { timezone: 'America/Toronto', now: '2026-03-02 09:00' };
const bookings = Array.from({ length: 3000 }, (_, i) => ({ start: 1772500000 + i * 4020, duration: 900 + (i % 40) * 900 }));
load().then(() => console.log(JSON.stringify(process.argv.slice(2).map((path) => {
  const checked = check(readFileSync(path, 'utf8'));
  const simulate = simulator(checked);
  const setting = { kind: checked.kind, actualUsage: checked.actualUsage, config: DEFAULT_CONFIG, clock: 0 };
  const read = (fixture) => casesOf(loadFixture({ name: 'f', text: JSON.stringify(fixture) }), setting);
  const [base] = read(site);
  const pass = () => {
    const before = process.cpuUsage();
    for (const booking of bookings) if (!simulate(${make}).effect) throw new Error(path);
    const { user, system } = process.cpuUsage(before);
    return (user + system) / bookings.length;
  };
  return Math.min(pass(), pass(), pass());
}))));
`;

const FROM_JSON = program(
  `const load = () => loadParser(${JSON.stringify(resolve(FOLDER, 'dist'))});`,
  'read({ ...site, reservation: booking })[0]',
);
const FROM_VALUES = program(
  `import { caseFrom } from './server/src/fixtures/case-from';
  import { DateTime } from './server/src/values/datetime';
  import { Decimal } from './server/src/values/decimal';
  import { Dict } from './server/src/values/dict';
  const load = () => loadParser({ runtime: readFileSync('dist/web-tree-sitter.wasm'), grammar: readFileSync('dist/tree-sitter-sneq.wasm') });`,
  `caseFrom(base, Dict.of({ reservation: Dict.of({
    start: new DateTime(booking.start * 1000, base.now.zone), duration: Decimal.whole(booking.duration) }) }))`,
);

function bundled(contents: string, resolveDir: string, name: string) {
  const outfile = resolve('.cache/bench', name);
  buildSync({
    stdin: { contents, resolveDir },
    outfile,
    bundle: true,
    platform: 'node',
    mainFields: ['module', 'main'],
    alias: { 'web-tree-sitter': require.resolve('web-tree-sitter') },
  });
  return outfile;
}

export function compareCaseCost() {
  if (!existsSync(resolve(FOLDER, 'dist'))) {
    mkdirSync(FOLDER, { recursive: true });
    execFileSync('tar', ['-x', '-C', FOLDER], {
      input: execFileSync('git', ['archive', RELEASE], { maxBuffer: Infinity }),
    });
    execFileSync('npm', ['ci'], { cwd: FOLDER, stdio: 'ignore' });
  }
  const templates = readdirSync(resolve(FOLDER, 'examples')).filter((name) => name.endsWith('.sneq'));
  const paths = templates.map((name) => resolve(FOLDER, 'examples', name));
  const [before, after] = [bundled(FROM_JSON, FOLDER, 'json.js'), bundled(FROM_VALUES, '.', 'values.js')].map(
    (bundle) => JSON.parse(timed([process.execPath, bundle, ...paths]).stdout),
  );
  const row = (name: string, old: number, now: number) => [
    name,
    figure(old),
    figure(now),
    `${figure(old / now)}×`,
  ];
  printTable(
    ['Make a case and run it (µs)', RELEASE, 'Now', 'Cheaper by'],
    [
      ...templates.map((name, at) => row(name, before[at], after[at])),
      row('median', median(before), median(after)),
    ],
  );
}
