import runtime from 'web-tree-sitter/web-tree-sitter.wasm';
import { loadParser } from '../../server/src/syntax/parse';
import { failureText } from '../../server/src/text/unusable';
import grammar from '../../tree-sitter-sneq/tree-sitter-sneq.wasm';
import { EDITOR_JOBS } from './editor-jobs';
import { PANEL_JOBS } from './panel-jobs';

/** Each takes one piece of plain data, and gives one or a promise of one. */
const JOBS = { ...EDITOR_JOBS, ...PANEL_JOBS };

export type Jobs = typeof JOBS;
export type Reply =
  'ready' | { readonly progress: number } | { readonly output: unknown } | { readonly failure: string };

const reply = (message: Reply): void => postMessage(message);

onmessage = async ({ data }: MessageEvent<{ name: keyof Jobs; input: never }>): Promise<void> => {
  try {
    const jobs: Record<keyof Jobs, (input: never) => unknown> = JOBS;
    reply({ output: await jobs[data.name](data.input) });
  } catch (error) {
    reply({ failure: failureText(error) });
  }
};

loadParser({ runtime, grammar }).then(() => reply('ready'), reportError);
