import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { check } from '../../server/src/checker/check';
import {
  and,
  anyOf,
  beyond,
  exactly,
  not,
  or,
  Question,
  untracked,
} from '../../server/src/checker/flow/condition';
import { Ledger } from '../../server/src/checker/flow/ledger';
import { compareTerms, compareWithNumber, equalsText, isTrue } from '../../server/src/checker/flow/questions';
import { Term } from '../../server/src/checker/flow/term';
import { untiedTo, witness } from '../../server/src/checker/flow/witness';
import { ANY_RANGE } from '../../server/src/checker/types/type';

const SOURCE = 'hours seconds role staff';
const at = (name) => ({ start: SOURCE.indexOf(name), end: SOURCE.indexOf(name) + name.length });
const SIGNS = { '<': (sign) => sign < 0, '>': (sign) => sign > 0, '>=': (sign) => sign >= 0 };

/** The unknowns of one pass, and tests of them. */
function unknowns(steps = 10_000) {
  const ledger = new Ledger(steps);
  const root = new Term(ledger);
  const is = (name, operator, number) =>
    compareWithNumber(root.derive(name), ANY_RANGE, SIGNS[operator], number, at(name));
  const flag = (name) => isTrue(root.derive(name), at('staff'));
  return { ledger, root, is, flag };
}

const isUntracked = (condition) => condition.question.isUntracked;

describe('conditions', () => {
  it('agree with a truth table, and are one object when equal', () => {
    const { flag } = unknowns();
    const flags = ['a', 'b', 'c'].map(flag);
    const runs = Array.from({ length: 8 }, (_, run) =>
      flags.map((each, bit) => ((run >> bit) & 1 ? each : not(each))).reduce(and),
    );
    // Every set of the eight runs, by its bit mask.
    const sets = Array.from({ length: 256 }, (_, mask) => anyOf(runs.filter((_, run) => (mask >> run) & 1)));
    assert.equal(new Set(sets).size, 256);
    assert.deepEqual([sets[0], sets[255]], [false, true]);
    for (const [mask, set] of sets.entries()) {
      const other = (mask * 37 + 11) % 256;
      assert.ok(not(set) === sets[255 - mask], `not ${mask}`);
      assert.ok(and(set, sets[other]) === sets[mask & other], `${mask} and ${other}`);
      assert.ok(or(set, sets[other]) === sets[mask | other], `${mask} or ${other}`);
    }
  });

  it('cover the line only if they cover the boundary', () => {
    const { is } = unknowns();
    assert.equal(or(is('hours', '<', 4), is('hours', '>=', 4)), true);
    assert.notEqual(or(is('hours', '<', 4), is('hours', '>', 4)), true);
    assert.equal(and(is('hours', '<', 1), is('hours', '>', 8)), false);
  });

  it('know the range of an answer, and that nothing lies between whole numbers', () => {
    const count = new Question(new Ledger(100), { minimum: 0, maximum: 2, whole: true });
    assert.equal(beyond(count, { at: 0, after: false }), true);
    assert.equal(beyond(count, { at: 2, after: true }), false);
    assert.equal(exactly(count, 1.5), false);
    assert.equal(anyOf([0, 1, 2].map((answer) => exactly(count, answer))), true);
  });

  it('become untracked past 64 tests', () => {
    const { flag } = unknowns();
    const all = Array.from({ length: 64 }, (_, index) => flag(index)).reduce(and);
    assert.equal(isUntracked(all), false);
    assert.equal(isUntracked(and(all, flag(64))), true);
  });

  it('keep small ones exact once the steps are spent, and spend no steps of another pass', () => {
    const [spent, fresh] = [unknowns(0), unknowns()];
    const large = ({ flag }) => {
      const flags = Array.from({ length: 20 }, (_, index) => flag(index));
      return or(flags.slice(1).reduce(and), flags[0]);
    };
    assert.equal(isUntracked(large(spent)), true);
    assert.equal(isUntracked(and(spent.flag('a'), spent.flag('b'))), false);
    assert.equal(fresh.ledger.stepsLeft, 10_000);
    assert.equal(isUntracked(large(fresh)), false);
  });
});

describe('terms', () => {
  it('are the same only for the same operation on the same term', () => {
    const { root } = unknowns();
    assert.equal(root.derive('a').derive('len'), root.derive('a').derive('len'));
    assert.notEqual(root.derive('a').derive('len'), root.derive('b').derive('len'));
  });

  it('ask a comparison once, whichever way round it is written', () => {
    const { root } = unknowns();
    const [a, b, subjects] = [root.derive('a'), root.derive('b'), [at('hours'), at('seconds')] as const];
    assert.equal(compareTerms(a, b, SIGNS['<'], subjects), compareTerms(b, a, SIGNS['>'], subjects));
    assert.equal(compareTerms(a, a, SIGNS['<'], subjects), false);
  });

  it('tie a scaled value to its base', () => {
    const { root, is } = unknowns();
    root.derive('hours').linear = {
      base: root.derive('seconds'),
      range: ANY_RANGE,
      scale: 1 / 3600,
      offset: 0,
    };
    assert.equal(is('hours', '<', 0.1), is('seconds', '<', 360));
  });

  it('hand looseness on to what is worked out from them', () => {
    const { root } = unknowns();
    root.derive('a').isLoose = true;
    assert.deepEqual([root.derive('a').derive('len').isLoose, root.derive('b').isLoose], [true, false]);
  });
});

describe('witnesses', () => {
  it('name the hole between two tests', () => {
    const { is } = unknowns();
    const hole = (low, high) => witness(not(or(is('hours', '<', low), is('hours', '>', high))), true, SOURCE);
    assert.equal(hole(4, 4), ' when `hours` is exactly 4');
    assert.equal(hole(2, 4), ' when `hours` is at least 2 and at most 4');
  });

  it('name the texts that were tested, and join answers in the order asked', () => {
    const { root, flag } = unknowns();
    const listed = anyOf(['a', 'b'].map((text) => equalsText(root.derive('role'), text, at('role'))));
    assert.equal(
      witness(and(not(listed), flag('staff')), true, SOURCE),
      " when `role` is not `'a'` or `'b'` and `staff` is True",
    );
  });

  it('need a run on the path, but word only what bears on the fault', () => {
    const { is, flag } = unknowns();
    assert.equal(witness(is('hours', '<', 1), is('hours', '>', 8), SOURCE), undefined);
    assert.equal(witness(is('hours', '<', 1), flag('staff'), SOURCE), ' when `hours` is below 1');
    assert.equal(witness(true, flag('staff'), SOURCE), '');
  });

  it('never rest on an untracked condition', () => {
    const { ledger, flag } = unknowns();
    assert.equal(witness(flag('staff'), untracked(ledger), SOURCE), undefined);
  });

  it('do not rest on a loose value when that is doubted', () => {
    const { root, is, flag } = unknowns();
    root.derive('staff').isLoose = true;
    const fault = is('hours', '<', 1);
    assert.equal(witness(fault, flag('staff'), SOURCE, untiedTo(fault)), undefined);
    assert.equal(witness(fault, true, SOURCE, untiedTo(fault)), ' when `hours` is below 1');
  });
});

describe('the tour of the flow', () => {
  it('quotes the message that its script gets', () => {
    const page = readFileSync(path.join(__dirname, '../../docs/flow.md'), 'utf8');
    const [script, message] = [/```sneq\n([^`]*)```/.exec(page)[1], /^> (.*)/m.exec(page)[1]];
    const messages = (text) => check(text).diagnostics.map((each) => each.message);
    assert.deepEqual(messages(script), [message]);
    assert.deepEqual(messages(script.replace('> 4', '>= 4')), []);
  });
});
