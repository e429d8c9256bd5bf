import { join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { loadParser } from '../syntax/parse';

/** The build puts both .wasm files beside the bundle. */
export function loadBuiltParser(folder = __dirname): Promise<void> {
  // V8 would optimise the parser at once, which takes longer than a check, and Node waits for it to finish.
  // A code cache holds only for the flags that it was saved with.
  if (process.env.SNEQ_SAVE_CODE_CACHE === undefined) setFlagsFromString('--wasm-tiering-budget=1000000000');
  return loadParser({
    runtime: join(folder, 'web-tree-sitter.wasm'),
    grammar: join(folder, 'tree-sitter-sneq.wasm'),
  });
}
