import assert from 'node:assert/strict';
import { check } from '../../server/src/checker/check';
import { NODE_GUARD } from '../../server/src/host/guard';
import { compile } from '../../server/src/interpreter/interpret';
import { installGuard } from '../../server/src/text/guard';
import { spend, stepsSpent, uncounted, withinBudget } from '../../server/src/values/budget';
import { LimitReached } from '../../server/src/values/crash';
import { run, worldWith } from '../interpreter/support';

const TEN = 'ten = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]\n';
const LONG = `${TEN}n = 0\nfor a in ten:\n for b in ten:\n  for c in ten:\n   for d in ten:\n    n = n + 1\nreturn n`;

function cost(work) {
  const before = stepsSpent();
  work();
  return stepsSpent() - before;
}

const costOfScript = (source) => cost(() => assert.equal(run(source).outcome.kind, 'returned'));

describe('a budget', () => {
  it('allows its steps and not one more', () => {
    withinBudget(() => {
      for (let step = 0; step < 50_000; step++) spend(1);
      assert.throws(() => spend(1), /limit of 50,000 steps/);
    }, 50_000);
  });

  it('gets no more than the outer one has left', () => {
    withinBudget(() => {
      spend(60);
      assert.throws(() => withinBudget(() => spend(41), 1000), /limit of 100 steps/);
    }, 100);
  });

  it('leaves the rest of the outer one when it is spent', () => {
    withinBudget(() => {
      assert.throws(() => withinBudget(() => spend(11), 10), LimitReached);
      spend(89);
      assert.throws(() => spend(1), LimitReached);
    }, 100);
  });

  it('takes nothing for uncounted work', () => {
    assert.equal(
      cost(() => withinBudget(() => uncounted(() => spend(100)), 10)),
      0,
    );
  });

  it('marks a crash at a limit, and no other', () => {
    assert.equal(withinBudget(() => run(LONG), 1000).outcome.atLimit, true);
    assert.equal(run('def f(g=None):\n  return g(g=g)\nreturn f(g=f)').outcome.atLimit, true);
    assert.equal(run('1 / 0').outcome.atLimit, false);
  });

  it("lets the host's guard stop a run", () => {
    const stop = () => {
      throw new LimitReached('Too late.');
    };
    installGuard({ ...NODE_GUARD, watchRun: () => stop });
    try {
      assert.equal(run(LONG).outcome.message, 'Too late.');
    } finally {
      installGuard(NODE_GUARD);
    }
  });
});

describe('the steps of a run', () => {
  const many = Array.from({ length: 100 }, (_, index) => index);
  const TABLE = [
    ['adds to a list that it was given', 'return len(xs + [1])'],
    ['adds to a dict that it was given', "return len(d + {'new': 1})"],
    ['has a long number', `x = 0.${'0'.repeat(200)}1\nreturn x * 1${'0'.repeat(200)}`],
    ['divides by a constant', 'ys = [1] + xs\nz = 1 / 1125899906842624\nreturn ys + [z]'],
  ];
  for (const [name, source] of TABLE) {
    it(`are the same the second time, if it ${name}`, () => {
      const program = compile(check(source));
      const world = worldWith({ xs: many, d: { ['k'.repeat(5000)]: 1, other: 2 } });
      const once = () => cost(() => assert.equal(program.run(world).kind, 'returned'));
      assert.equal(once(), once());
    });
  }

  it('leave out comments and code that is skipped', () => {
    const skipping = (code) =>
      `x = False and ${code} == 1\ny = 1 if True else ${code}\nif x:\n  # ${code}\n  y = ${code}\nreturn y`;
    assert.equal(costOfScript(skipping(`[${many}]`)), costOfScript(skipping('1')));
  });

  it('are many more for a costly operation', () => {
    assert.ok(costOfScript('2 ** 0.3') > 100 * costOfScript('2 ** 3'));
  });
});
