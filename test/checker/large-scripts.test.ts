import assert from 'node:assert/strict';
import { check } from '../../server/src/checker/check';
import { DEEPEST_CALLS, LARGE_SCRIPTS } from './large-scripts';

const faults = (text) =>
  check(text)
    .diagnostics.filter(({ severity }) => severity !== 'hint')
    .map(({ code }) => code);

describe('a large script gets its one error and no false alarm', () => {
  for (const [name, generate] of Object.entries(LARGE_SCRIPTS)) {
    it(name, () => assert.deepEqual(faults(generate(600)), ['type-mismatch']));
  }
  it('calls 199 deep', () => assert.deepEqual(faults(DEEPEST_CALLS), ['type-mismatch']));
});
