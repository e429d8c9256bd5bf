import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { sneq } from '../support/command';
import { folder, writeFiles } from '../support/folder';

const blocks = [...readFileSync('docs/tutorial.md', 'utf8').matchAll(/^```(\w+)\r?\n([^]*?)^```/gm)];
const argumentsOf = (command) => command.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ''));

/** The page leaves out lines, and the ends of long ones. */
function assertShows(output, shown) {
  let rest = output.split('\n');
  for (const line of shown) {
    const index = rest.findIndex((printed) => printed.startsWith(line));
    assert.ok(index >= 0, `The tutorial shows\n${line}\nbut the output is\n${output}`);
    rest = rest.slice(index + 1);
  }
}

describe('the tutorial', () => {
  it('shows what its commands print, from a pasted script to a replay', function () {
    this.timeout(120_000);
    const cwd = folder({ 'bookings.csv': readFileSync('examples/bookings.csv', 'utf8') });
    const statuses = [];
    for (const [, language, text] of blocks) {
      if (language === 'sneq') {
        writeFiles(cwd, { 'laser.sneq': text });
        continue;
      }
      for (const step of text.split(/^\$ sneq /m).slice(1)) {
        const [command, ...shown] = step.trimEnd().split(/\r?\n/);
        const args = argumentsOf(command);
        const { status, stdout, stderr } = sneq(cwd, args);
        assertShows(stdout + stderr, shown);
        statuses.push(`${args[0]} ${status}`);
      }
    }
    assert.equal(statuses.join(), 'check 1,check 0,run 0,explore 0,test 1,test 0,test 0,replay 0');
  });
});
