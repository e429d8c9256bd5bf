import { writeFileSync } from 'node:fs';
import { loadParser } from '../server/src/syntax/parse';
import { GENERATED_FILES } from './generated-files';

// The page of assumptions runs scripts.
void loadParser('dist').then(() => {
  for (const [path, content] of Object.entries(GENERATED_FILES)) writeFileSync(path, content());
});
