import assert from 'node:assert/strict';
import { startEditor } from './editor';

async function helpAfter(given, noActiveParameterSupport) {
  const signatureHelp = { signatureInformation: { noActiveParameterSupport } };
  const editor = await startEditor({ capabilities: { textDocument: { signatureHelp } } });
  const call = `return f(${given}`;
  await editor.open(`def f(a=0, b=0):\n  return a + b\n${call})\n`);
  const help = await editor.ask('signatureHelp', { position: { line: 2, character: call.length } });
  return [help.activeParameter, help.signatures[0].parameters.length];
}

describe('the active parameter', () => {
  it('is the one being given', async () => assert.deepEqual(await helpAfter('a=1, ', false), [1, 2]));

  it('is null after the last', async () => assert.deepEqual(await helpAfter('a=1, b=2, ', true), [null, 2]));

  it('cannot be taken for the first by an editor that takes no null', async () =>
    assert.deepEqual(await helpAfter('other=1', false), [undefined, 0]));
});
