import { setTimeout as sleep } from 'node:timers/promises';
import { checkTree, type CheckedScript } from '../checker/check';
import type { Feature } from './feature';

const ROUNDS = 80;
/** Few enough that a round never holds up a keystroke for more than some milliseconds. */
const STATEMENTS = 20;

/**
 * V8 compiles the checker only after it has run for a while, so the first keystrokes would take several times as
 * long as later ones. Checking the start of the first script over and over gets that done before they come.
 */
export const warmUp: Feature = (client, scripts) => {
  const listener = scripts.documents.onDidOpen(({ document }) => {
    listener.dispose();
    client.inBackground(rehearse(() => scripts.get(document.uri)?.checked));
  });
  return {};
};

async function rehearse(opened: () => CheckedScript | undefined): Promise<void> {
  await sleep(20, undefined, { ref: false });
  const checked = opened();
  if (!checked) return;
  const { script, kind } = checked;
  const body = script.body.filter(({ end }) => end < 5000).slice(0, STATEMENTS);
  const start = { text: script.text.slice(0, body.at(-1)?.end ?? 0), body, comments: [], problems: [] };
  for (let round = 0; round < ROUNDS; round++) {
    void checkTree(start, { kind }).diagnostics;
    await sleep(0, undefined, { ref: false });
  }
}
