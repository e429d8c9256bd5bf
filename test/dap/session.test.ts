import assert from 'node:assert/strict';
import { symlinkSync } from 'node:fs';
import { debug, Debugger } from './debugger';

const FEES = `def fee(hours=0):
    amount = hours * 20
    return amount
total = 0
# Each session.
for hours in input_task['hours']:
    total = total + fee(
        hours=hours)
return total
`;
const fixture = { input_task: { hours: [1, 2, 3] } };

async function walk(client, moves) {
  for (const [move, expected] of moves) assert.equal(await client.go(move), expected, move);
}

describe('the debugger', () => {
  it('steps in every direction', async () => {
    const client = await debug(FEES, { fixture, stopOnEntry: true });
    await walk(client, [
      ['configurationDone', 'entry 1'],
      ['stepBack', 'entry 1'],
      ['next', 'step 4'],
      ['next', 'step 6'],
      ['next', 'step 7'],
      ['stepIn', 'step 2 7'],
      ['stepOut', 'step 6'],
      ['stepBack', 'step 7'],
      ['next', 'step 6'],
      ['reverseContinue', 'entry 1'],
      ['continue', 'exit 0'],
    ]);
    assert.match(client.output, /Returned 120/);
  });

  it('stops at breakpoints that are set through a link, and at those that are not', async () => {
    const client = await debug(FEES, { fixture });
    const source = { path: `${client.program}.link` };
    symlinkSync(client.program, source.path);
    await client.request('setBreakpoints', { source, breakpoints: [{ line: 4 }] });
    await client.breakAt({ line: 9 });
    await walk(client, [
      ['configurationDone', 'breakpoint 4'],
      ['continue', 'breakpoint 9'],
    ]);
  });

  it("never gives a watch's reference to another value", async () => {
    const client = await debug(FEES, { fixture, stopOnEntry: true });
    await client.go('configurationDone');
    const { variablesReference } = await client.request('evaluate', { expression: '[7, 8]' });
    await client.go('next');
    await client.request('evaluate', { expression: '[1]' });
    assert.deepEqual(await client.request('variables', { variablesReference }), { variables: [] });
  });

  it('leaves a breakpoint in another file unverified', async () => {
    const client = await debug(FEES, { fixture });
    const source = { path: `${client.program}.other` };
    const { breakpoints } = await client.request('setBreakpoints', { source, breakpoints: [{ line: 1 }] });
    assert.equal(breakpoints[0].verified, false);
    assert.match(breakpoints[0].message, /not the script/);
  });

  it('moves a breakpoint to its statement', async () => {
    const client = await debug(FEES, { fixture });
    const placed = await client.breakAt({ line: 5 }, { line: 8 }, { line: 10 });
    assert.deepEqual(
      placed.map(({ line }) => line),
      [6, 7, undefined],
    );
  });

  it('stops where a condition holds, both ways, with the values of that moment', async () => {
    const client = await debug(FEES, { fixture });
    await client.breakAt({ line: 3, condition: 'amount > 20' });
    await walk(client, [
      ['configurationDone', 'breakpoint 3 7'],
      ['continue', 'breakpoint 3 7'],
    ]);
    assert.deepEqual([await client.evaluate('amount'), await client.evaluate('total', 1)], ['60', '60']);
    await walk(client, [['reverseContinue', 'breakpoint 3 7']]);
    assert.equal(
      await client.evaluate("[total, fee(hours=0.5), len(input_task['hours'])]", 1),
      '[20, 10.0, 3]',
    );
  });

  it('writes logpoints without stopping', async () => {
    const client = await debug(FEES, { fixture });
    await client.breakAt({ line: 3, condition: 'hours != 2', logMessage: "{hours} h: {{'fee': amount}}" });
    await walk(client, [['configurationDone', 'exit 0']]);
    assert.match(client.output, /^1 h: \{'fee': 20\}\n3 h: \{'fee': 60\}\n/);
  });

  it('stops at a condition that fails, and says why', async () => {
    const client = await debug(FEES, { fixture });
    await client.breakAt({ line: 2, condition: "hours == 'two'" });
    await walk(client, [['configurationDone', 'breakpoint 2 7']]);
    assert.match(client.output, /breakpoint on line 2 failed.*`==` cannot/);
  });

  it('opens variables, and names the expression for each', async () => {
    const client = await debug(FEES, { fixture, stopOnEntry: true });
    await client.go('configurationDone');
    const open = async ({ variablesReference }, more = {}) =>
      (await client.request('variables', { variablesReference, ...more })).variables;
    const { scopes } = await client.request('scopes', { frameId: client.frames[0].id });
    const [[task], names] = [await open(scopes[1]), scopes.map(({ name }) => name)];
    const [second] = await open((await open(task))[0], { start: 1, count: 1 });
    assert.deepEqual(
      [names, second.evaluateName, second.value],
      [['Script', 'Context'], "input_task['hours'][1]", '2'],
    );
  });

  it('explains an expression that it cannot work out', async () => {
    const client = await debug(FEES, { fixture, stopOnEntry: true });
    await walk(client, [
      ['configurationDone', 'entry 1'],
      ['next', 'step 4'],
      ['next', 'step 6'],
    ]);
    await assert.rejects(client.evaluate('hours'), /`hours` is not defined/);
    await assert.rejects(client.evaluate('total.amount'), /total\['amount'\]/);
    await assert.rejects(client.evaluate('len(total'), /\(/);
  });

  it('stops at a crash, and goes back from it', async () => {
    const client = await debug(FEES, { fixture: { input_task: { hours: [1, 'two'] } } });
    await walk(client, [['configurationDone', 'exception 2 7']]);
    assert.match((await client.request('exceptionInfo', { threadId: 1 })).description, /`\*` cannot/);
    assert.equal(await client.evaluate('hours'), "'two'");
    await walk(client, [
      ['stepBack', 'step 2 7'],
      ['stepBack', 'step 7'],
      ['continue', 'exception 2 7'],
      ['continue', 'exit 1'],
    ]);
  });

  it('goes through each round with its own context', async () => {
    const script = "if reservation['note'] == 'Seen':\n    return True\nreturn Exception({'note': 'Seen'})";
    const client = await debug(script);
    await client.breakAt({ line: 2 });
    await client.go('configurationDone');
    assert.deepEqual(
      [client.frames[0].name, await client.evaluate("reservation['note']")],
      ['<script> (round 2)', "'Seen'"],
    );
  });

  it('says when a run is longer than its recording, and still stops at its crash', async () => {
    const client = await debug(
      `xs = [${Array(400).fill(0)}]\nfor a in xs:\n  for b in xs:\n    c = a\nreturn 1 / c`,
    );
    await walk(client, [['configurationDone', 'exception 5']]);
    assert.match(client.output, /200,000 steps/);
  });

  it('takes the case that it is given, or else names the one that it took', async () => {
    const cases = { one: { input_task: { hours: [1] } }, two: { input_task: { hours: [2] } } };
    for (const [launch, expected] of [
      [{ case: 'two' }, /Returned 40/],
      [{}, /case `one`[^]*Returned 20/],
    ]) {
      const client = await debug(FEES, { fixture: { cases }, noDebug: true, ...launch });
      await client.go('configurationDone');
      assert.match(client.output, expected);
    }
  });

  it('refuses a launch with the cause', async () => {
    await assert.rejects(debug('x = (1'), /job\.sneq:1:5/);
    await assert.rejects(debug('return 1', { case: 'nope' }), /no case named `nope`/);
    await assert.rejects(debug('return 1', { program: null }), /needs `program`/);
    await assert.rejects(debug('return 1', { case: 5 }), /must be text/);
  });

  it('serves a client that counts from 0 and launches last', async () => {
    const client = new Debugger({ 'job.sneq': 'a = 1\nreturn a' });
    await client.request('initialize', { adapterID: 'sneq', linesStartAt1: false });
    await client.breakAt({ line: 1 });
    await client.request('configurationDone');
    assert.equal(await client.go('launch', { program: client.program }), 'breakpoint 1');
    assert.equal(await client.evaluate('a'), '1');
  });
});
