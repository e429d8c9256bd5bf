import { join } from 'node:path';
import { loadParser } from '../syntax/parse';

/** The build puts both .wasm files beside the bundle. */
export function loadBuiltParser(folder = __dirname): Promise<void> {
  return loadParser({
    runtime: join(folder, 'web-tree-sitter.wasm'),
    grammar: join(folder, 'tree-sitter-sneq.wasm'),
  });
}
