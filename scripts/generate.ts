import { writeFileSync } from 'node:fs';
import { loadBuiltParser } from '../server/src/host/parser';
import { GENERATED_FILES } from './generated-files';

// The page of assumptions runs scripts.
void loadBuiltParser('dist').then(() => {
  for (const [path, content] of Object.entries(GENERATED_FILES)) writeFileSync(path, content());
});
