import assert from 'node:assert/strict';
import { isStackOverflow } from '../../server/src/interpreter/interpret';

describe('a stack overflow', () => {
  it('is known by the words of each browser, and no other error is', () => {
    assert.ok(isStackOverflow(new RangeError('Maximum call stack size exceeded')));
    assert.ok(isStackOverflow(new RangeError('Maximum call stack size exceeded.')));
    assert.ok(isStackOverflow(Object.assign(new Error('too much recursion'), { name: 'InternalError' })));
    assert.ok(!isStackOverflow(new RangeError('Invalid array length')));
    assert.ok(!isStackOverflow(new Error('too much recursion')));
  });
});
