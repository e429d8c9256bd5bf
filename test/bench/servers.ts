import { setTimeout as sleep } from 'node:timers/promises';
import { BUNDLE } from '../support/command';
import { figure, median, printTable, ratio } from './measure';
import { type Server, ServerSession } from './server-session';

const PEERS = process.env.SNEQ_PEERS;
const SNEQ = { name: 'sneq', command: [process.execPath, BUNDLE, 'lsp', '--stdio'], fileName: 'bench.sneq' };
const SERVERS: Server[] = [
  SNEQ,
  {
    name: 'pyright',
    command: [process.execPath, `${PEERS}/node_modules/pyright/langserver.index.js`, '--stdio'],
    fileName: 'bench.py',
  },
  { name: 'ty', command: [`${PEERS}/bin/ty`, 'server'], fileName: 'bench.py' },
  { name: 'ruff', command: [`${PEERS}/bin/ruff`, 'server'], fileName: 'bench.py' },
];
const PLACES = { top: 0, middle: 0.5, end: 1 };
const ROUNDS = 9;
/** About the time between two keys, and enough for a server to go idle. */
const PAUSE = 150;

export async function compareServers() {
  const figures = new Map<string, number[][]>();
  const note = (work: string, server: Server, value: number) => {
    if (!figures.has(work))
      figures.set(
        work,
        SERVERS.map(() => []),
      );
    figures.get(work)[SERVERS.indexOf(server)].push(value);
  };
  for (let round = 0; round < ROUNDS; round++) {
    for (const server of SERVERS) {
      const session = new ServerSession(server, 100);
      note('start to first diagnostics (ms)', server, await session.start());
      session.stop();
    }
  }
  for (const lineCount of [100, 1000, 10_000]) {
    for (const server of SERVERS) await measureEdits(server, lineCount, note);
  }
  const rows = [...figures].map(([work, samples]) => {
    const [ours, ...theirs] = samples.map(median);
    return [work, figure(ours), ...theirs.map((peer) => `${figure(peer)} (${ratio(ours, peer)})`)];
  });
  printTable(['Work', ...SERVERS.map(({ name }) => name)], rows);
}

async function measureEdits(server: Server, lineCount: number, note) {
  const session = new ServerSession(server, lineCount);
  await session.start();
  const size = `${lineCount.toLocaleString('en')} lines`;
  for (let round = 0; round < ROUNDS; round++) {
    for (const [where, place] of Object.entries(PLACES)) {
      await sleep(PAUSE);
      note(`edit at the ${where} of ${size} (ms)`, server, await session.edit(place));
    }
  }
  if (lineCount === 1000) note(`memory at ${size} (MiB)`, server, session.mebibytes());
  session.stop();
}

export async function memoryOverEdits() {
  const session = new ServerSession(SNEQ, 1000);
  await session.start();
  const readings = [];
  for (let thousand = 0; thousand < 4; thousand++) {
    for (let edit = 0; edit < 1000; edit++) await session.edit((edit % 3) / 2);
    readings.push(figure(session.mebibytes()));
  }
  session.stop();
  printTable(['Edits of 1,000 lines', '1,000', '2,000', '3,000', '4,000'], [['memory (MiB)', ...readings]]);
}
