#!/usr/bin/env node
// Compiling the bundle takes longer than checking a script, so the build saves V8's work beside it.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';

const bundle = join(__dirname, 'main.js');
// A cache takes time to read too, so `check` has a smaller one of its own.
const cache = join(__dirname, process.argv[2] === 'check' ? 'check.cache' : 'run.cache');
const isSaving = process.env.SNEQ_SAVE_CODE_CACHE !== undefined;

// V8 ignores a cache that another version of it made. The bundle is ASCII, which is quickest to read as Latin-1.
const script = new Script(readFileSync(bundle, 'latin1'), {
  filename: bundle,
  cachedData: !isSaving && existsSync(cache) ? readFileSync(cache) : undefined,
});
// At the end, it also holds the functions that were compiled on the way.
if (isSaving) process.once('exit', () => writeFileSync(cache, script.createCachedData()));

// Workers start from this file too.
(script.runInThisContext() as (load: NodeJS.Require, file: string, folder: string) => void)(
  require,
  __filename,
  __dirname,
);
