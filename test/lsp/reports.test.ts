import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CancellationTokenSource, ErrorCodes, LSPErrorCodes } from 'vscode-languageserver';
import { BUNDLE } from '../support/command';
import { startEditor } from './editor';
import { ENDLESS_SCRIPT } from './endless-script';

const RATE = `# sneq: rate
rate = 20 if reservation['duration'] > 4 * 3600 else 30
return {'rate': rate, 'rate_unit': 'per hour', 'rate_basis': 'per unit'}
`;
const DEARER = RATE.replace('20', '25');
const QUOTA = `# sneq: reservation
held = api.reservations.count(user_id=reservation['reserved_for']['user_id'], start=datetime.now())
return Exception('One at a time.') if held > 1 else True
`;
const BOOKINGS = `User,Resource,Start,Hours,Cost
Ada,Confocal,2026-03-04 09:00,2,60
Ben,Sequencer,2026-03-05 09:00,6,150
`;

/** The editor has `text`, and the last commit has `committed`. */
async function editing(text, { committed = RATE, files = {} } = {}) {
  const editor = await startEditor({ files: { 'job.sneq': committed, 'term.csv': BOOKINGS, ...files } });
  const git = (...args) => execFileSync('git', args, { cwd: editor.folder });
  git('init', '--quiet');
  git('add', '.');
  git('-c', 'user.name=test', '-c', 'user.email=test@example.org', 'commit', '--quiet', '-m', 'Rates');
  await editor.open(text);
  return {
    editor,
    bookings: { uri: editor.uriOf('term.csv') },
    report: (params, ...token) => editor.request('sneq/report', { uri: editor.uri, ...params }, ...token),
    act: (command, caseId) =>
      editor.request('workspace/executeCommand', { command, arguments: [editor.uri, caseId] }),
    testStatus: () => spawnSync(process.execPath, [BUNDLE, 'test', '.'], { cwd: editor.folder }).status,
  };
}

const textOf = ({ page, obstacle }) => (page ?? obstacle).replace(/<[^>]+>/g, ' ').replace(/\s+/g, ' ');

describe('sneq/report', function () {
  this.timeout(60_000);

  it('compares the unsaved text with a commit, and keeps a difference that tells them apart', async () => {
    const { editor, report, act, testStatus } = await editing(DEARER);
    const opened = await report({ against: 'HEAD', opened: 1 });
    assert.match(textOf(opened), /1 difference .* Keeping it writes it into job\.fixture\.json\./);
    await act('sneq.addFindingAsCase', opened.caseId);
    assert.equal(testStatus(), 1);
    editor.write({ 'job.sneq': DEARER });
    assert.equal(testStatus(), 0);
  });

  it('says that a script is unchanged, new, or cannot start', async () => {
    const { editor, report } = await editing(RATE);
    assert.match(textOf(await report({ against: 'HEAD' })), /Not changed/);
    await editor.open(RATE, editor.uriOf('other.sneq'));
    assert.match(textOf(await report({ against: 'HEAD' })), /A new script/);
    await editor.change({ text: 'return (' });
    assert.match(textOf(await report({ against: 'HEAD' })), /The script cannot run On line 1/);
  });

  it('replays bookings by any grouping, and writes nothing', async () => {
    const { editor, report, bookings } = await editing(DEARER);
    const before = readdirSync(editor.folder);
    assert.match(textOf(await report({ bookings })), /210\.00 before tax.* Ben 150\.00 Ada 60\.00/);
    assert.match(textOf(await report({ bookings, by: 'resource', opened: 3 })), /Sequencer 150\.00/);
    assert.deepEqual(readdirSync(editor.folder), before);
  });

  it('opens a row as a case, to debug or to keep', async () => {
    const { editor, report, act, bookings, testStatus } = await editing(RATE);
    const { caseId, page } = await report({ bookings, opened: 3 });
    assert.match(textOf({ page }), /personal data.* Estimated price 120\.00/);
    assert.match((await act('sneq.debugFinding', caseId)).fixtureText, /2026-03-05 09:00/);
    await act('sneq.addFindingAsCase', caseId);
    assert.doesNotMatch(readFileSync(join(editor.folder, 'job.fixture.json'), 'utf8'), /Ada/);
    assert.equal(testStatus(), 0);
    assert.match(textOf(await report({ bookings, opened: 3 })), /The fixture has this case/);
    await assert.rejects(act('sneq.addFindingAsCase', caseId), /has changed/);
  });

  it('gives a blocked row the earlier bookings that block it', async () => {
    const files = {
      'term.csv':
        'User,Start,Hours,Created\nAda,2026-03-04 09:00,2,2026-03-01 09:00\nAda,2026-03-05 09:00,2,2026-03-01 10:00\n',
    };
    const { editor, report, act, bookings, testStatus } = await editing(QUOTA, { committed: QUOTA, files });
    const { caseId, page } = await report({ bookings, opened: 3 });
    assert.match(textOf({ page }), /1 of 2 rows blocked.* Keep as a case .*One at a time/);
    await act('sneq.addFindingAsCase', caseId);
    assert.match(
      readFileSync(join(editor.folder, 'job.fixture.json'), 'utf8'),
      /2026-03-04 09:00[^]*One at a time/,
    );
    assert.equal(testStatus(), 0);
  });

  it('opens a row of the report that is shown, and runs again after an edit', async () => {
    const { editor, report, bookings } = await editing(RATE);
    const shown = { bookings, clock: 0 };
    await report(shown);
    editor.write({ 'term.csv': BOOKINGS.replace('Ben', 'Cy') });
    assert.match(textOf(await report({ ...shown, opened: 3 })), /Line 3 · Ben/);
    editor.write({ 'job.fixture.json': { reservation: { units: 2 } } });
    assert.match(textOf(await report(shown)), /360\.00 before tax.* Line 3 · Cy/);
    await editor.change({ text: DEARER });
    assert.match(textOf(await report(shown)), /420\.00 before tax/);
  });

  it('compares on bookings', async () => {
    const { report, bookings } = await editing(DEARER);
    const text = textOf(await report({ against: 'HEAD', bookings }));
    assert.match(text, /1 row differs .* Change: \+30\.00 .* Ben 1 120\.00 150\.00 \+30\.00/);
  });

  it('asks what a file leaves open, one question at a time', async () => {
    const files = { 'term.csv': 'Start,Hours,Price,Cost\n03/04/2026 09:00,2,1,2\n' };
    const { report, bookings } = await editing(RATE, { files });
    let reading = {};
    const asked = [];
    for (;;) {
      const answer = await report({ bookings: { ...bookings, ...reading }, by: 'month' });
      if (!answer.question) {
        assert.match(textOf(answer), /Recorded in the file: 2\.00.*(2026-03|Mar)/);
        break;
      }
      asked.push(answer.question.choices.map((choice) => choice.label));
      reading = answer.question.choices[1].reading;
    }
    assert.deepEqual(asked, [
      ['Price', 'Cost'],
      ['The day comes first', 'The month comes first'],
    ]);
  });

  it('names the cause of a request that cannot be met', async () => {
    const { editor, report, bookings } = await editing(RATE);
    assert.match(
      (await report({ bookings: { uri: editor.uriOf('no.csv') } })).failure,
      /no\.csv does not exist/,
    );
    await assert.rejects(report({ bookings, by: 'colour' }), { code: ErrorCodes.InvalidParams });
    assert.match((await report({})).failure, /`bookings`/);
  });

  it('can be cancelled, and then serves the next', async () => {
    const { editor, report, bookings } = await editing(`# sneq: rate\n${ENDLESS_SCRIPT}`);
    const cancellation = new CancellationTokenSource();
    const running = report({ bookings }, cancellation.token);
    await editor.change({ text: RATE });
    cancellation.cancel();
    await assert.rejects(running, { code: LSPErrorCodes.RequestCancelled });
    assert.match(textOf(await report({ bookings })), /180\.00 before tax/);
  });
});
