import assert from 'node:assert/strict';
import { PassThrough } from 'node:stream';
import { messageReader } from '../support/message-reader';

describe("the tests' message reader", () => {
  it('leaves no timer to keep Node running after half a message', () => {
    const timers = () => process.getActiveResourcesInfo().filter((kind) => kind === 'Timeout').length;
    const stream = new PassThrough();
    messageReader(stream).listen(assert.fail);
    const before = timers();
    stream.emit('data', Buffer.from('Content-Length: 20\r\n\r\n{"seq":'));
    assert.equal(timers(), before);
  });
});
