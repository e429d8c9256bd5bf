import assert from 'node:assert/strict';
import pico from 'picocolors';
import { exploreFile } from '../../server/src/host/explore-file';
import { compare } from '../../server/src/search/compare';
import { hasFailed } from '../../server/src/simulation/simulate';
import { updateFor } from '../../server/src/simulation/testing/record';
import { failuresOf } from '../../server/src/simulation/testing/verdict';
import { textReport } from '../../server/src/simulation/text/report';
import { applyEdits } from '../../server/src/text/span';
import { toJson } from '../../server/src/values/json';
import { loadPair } from '../../server/src/workspace/compare';
import { startsOf } from '../../server/src/workspace/explore';
import { withUnsaved } from '../../server/src/workspace/files';
import { loadScript } from '../../server/src/workspace/load';
import { memoryFiles } from '../../server/src/workspace/memory-files';
import { runScript } from '../../server/src/workspace/run';

const path = '/lab/a.sneq';
const ALLOWS = '# sneq: reservation\nreturn True\n';
const LISTED = { now: '2026-03-02 09:00', other_scripts: ['../site/b.sneq'] };
const sets = (text, when = 'True') =>
  `if ${when} and reservation['purpose'] != '${text}':\n    return Exception({'purpose': '${text}'})\nreturn True\n`;
const site = (own, other, fixture: object = LISTED, more = {}) =>
  memoryFiles({ [path]: own, 'site/b.sneq': other, 'lab/a.fixture.json': JSON.stringify(fixture), ...more });
const results = (files) => runScript(files, { path }).results;
const explored = (files, options = {}) => exploreFile(files, { path, clock: 0, ...options });

describe('several scripts on one booking', () => {
  it('says which one blocked, and records that as the expected effect', () => {
    const run = runScript(site(ALLOWS, "return Exception('Closed')"), { path });
    const text = textReport(run, pico.createColors(false));
    assert.match(text, /Blocked by \.\.\/site\/b\.sneq: Closed\.[^]*Assumed: The scripts run/);
    const { expect } = updateFor(run.results[0], run.checked.lines);
    assert.deepEqual(JSON.parse(toJson(expect)), {
      returns: true,
      effect: { canProceed: false, conflict: 'Closed.' },
    });
  });

  it('ends a round at the first Exception, and lets the others see its change', () => {
    const [{ effect, otherRuns }] = results(site(sets('A'), "return reservation['purpose'] == 'A'"));
    assert.deepEqual([effect.canProceed, otherRuns.length], [true, 1]);
    assert.deepEqual(
      effect.history.map(({ script }) => script),
      ['a.sneq', null],
    );
  });

  it('stays blocked when a later script allows', () => {
    const [{ effect }] = results(site('# sneq: reservation\nreturn False', 'return True'));
    assert.deepEqual([effect.canProceed, effect.decidedBy], [false, 'a.sneq']);
  });

  it('shows the first disclaimer, and keeps every lock', () => {
    const [{ effect }] = results(
      site(
        "# sneq: reservation\nreturn {'disclaimer_top': 'A', 'lockNote': False}",
        "return {'disclaimer_top': 'B', 'disclaimer_resource': 'R', 'lockNote': True}",
      ),
    );
    assert.deepEqual([effect.disclaimerTop, effect.disclaimerResource, effect.locks.note], ['A', 'R', true]);
  });

  it('reads a path from the file that names it, each script once and never the script itself', () => {
    const fixture = { extends: '../site/all.json', cases: { all: {}, alone: { other_scripts: [] } } };
    const more = { 'site/all.json': '{"other_scripts": ["b.sneq", "../lab/a.sneq", "./b.sneq"]}' };
    const scripts = results(site(ALLOWS, ALLOWS, fixture, more)).map(({ effect }) => effect.scripts);
    assert.deepEqual(scripts, [['a.sneq', '../site/b.sneq'], undefined]);
  });

  it('follows unsaved text', () => {
    const unsaved = new Map<string, string>();
    const script = loadScript(withUnsaved(site(ALLOWS, ALLOWS), unsaved), { path });
    script.cases();
    unsaved.set('/site/b.sneq', 'return False');
    assert.equal(script.cases()[0].others[0].checked.script.text, 'return False');
  });

  it('refuses one that is missing, cannot start or is of another kind', () => {
    assert.throws(
      () => results(site(ALLOWS, '', { other_scripts: ['b.sneq'] })),
      /fixture.json:1:19: lab\/b.sneq does not exist/,
    );
    assert.throws(() => results(site(ALLOWS, '\nreturn (')), /site\/b.sneq:2:\d+: This script cannot start/);
    assert.throws(() => results(site(ALLOWS, '# sneq: form\nreturn True')), /b.sneq is of the kind `form`/);
  });

  it("warns of the key in another kind's own fixture, but not in a file that it extends", () => {
    const form = '# sneq: form\nreturn True';
    assert.match(results(site(form, ALLOWS))[0].problems[0].message, /`other_scripts` has no effect/);
    const shared = site(form, ALLOWS, { extends: 'all.json' }, { 'lab/all.json': JSON.stringify(LISTED) });
    assert.deepEqual(results(shared)[0].problems, []);
  });

  it("places another script's crash in that script", () => {
    const [result] = results(site(ALLOWS, "\n\nreturn 1 / (reservation['units'] - 1) > 0"));
    const [{ message, line }] = result.problems;
    assert.match(message, /^site\/b.sneq crashed on line 3/);
    assert.deepEqual([line, hasFailed(result)], [undefined, true]);
  });

  it('counts a key that only another script reads as read', () => {
    const fixture = { ...LISTED, reservation: { badge: 'x' } };
    const other = "return reservation['badge'] == 'x'";
    assert.deepEqual(results(site("return Exception('No.')", other, fixture))[0].problems, []);
  });

  it('finds a loop that only some bookings bring about, with a fixture that shows it', () => {
    const other = sets('B', "reservation['duration'] == 26100 and reservation['note'] == 'night run'");
    const { findings } = JSON.parse(explored(site(sets('A'), other)).json);
    assert.deepEqual(
      findings.map(({ code, line }) => [code, line]),
      [['conflict-loop', 2]],
    );
    assert.match(findings[0].message, /line 2 of a.sneq and line 2 of ..\/site\/b.sneq/);
    assert.equal(results(site(sets('A'), other, findings[0].fixture))[0].problems[0].code, 'conflict-loop');
  });

  it('finds a crash in a script that only a case names, and saves it once', () => {
    const other = "\nreturn {'disclaimer_top': str(1 / (reservation['duration'] - 10800))}";
    const fixture = { now: LISTED.now, cases: { both: { other_scripts: LISTED.other_scripts } } };
    const { json, changes } = explored(site(ALLOWS, other, fixture), { save: true });
    assert.deepEqual(
      JSON.parse(json).findings.map(({ code, file, line }) => [code, file, line]),
      [['crash', 'site/b.sneq', 2]],
    );
    const saved = site(ALLOWS, other, JSON.parse(applyEdits(changes[0].source.text, changes[0].edits)));
    assert.deepEqual(results(saved).map(hasFailed), [false, true]);
    assert.deepEqual(explored(saved, { save: true }).changes, []);
  });

  it("covers only the script's own branches", () => {
    const files = site(ALLOWS, sets('B', "reservation['duration'] > 20000"));
    assert.deepEqual(explored(files, { cover: true }).changes, []);
  });

  it('names the deciding script in a failed test', () => {
    const fixture = { ...LISTED, expect: { effect: { canProceed: true } } };
    const run = runScript(site(ALLOWS, "return Exception('No.')", fixture), { path });
    assert.match(failuresOf(run.results[0], run.checked.lines)[0].message, /came from ..\/site\/b.sneq/);
  });

  it('does not run the old version beside the new one', () => {
    const pair = loadPair(
      site(ALLOWS, sets('B')),
      { name: 'b', text: sets('B'), path: '/site/b.sneq' },
      { path },
    );
    assert.deepEqual(pair.new.cases()[0].others, []);
  });

  it('compares two versions by the joint verdict', () => {
    const over = (seconds) =>
      `if reservation['duration'] > ${seconds}:\n    return Exception('Long.')\nreturn True`;
    const count = (other) => {
      const pair = loadPair(site(over(20000), other), { name: 'old', text: over(30000) }, { path });
      return compare(pair.old.checked, pair.new.checked, startsOf(pair.new)).differences.length;
    };
    assert.deepEqual([count(ALLOWS), count(over(10000))], [1, 0]);
  });
});
