// Looks for the bookings on which two scripts disagree.
import { Unusable } from '../text/unusable';
import type { CheckedScript } from '../checker/check';
import { changeBetween, CHANGES } from '../simulation/change';
import { priceOf } from '../simulation/effects/price';
import { simulator } from '../simulation/simulate';
import type { Comparison, Disagreement } from './comparison';
import { Edits } from './edits';
import type { SearchOptions, Start } from './exploration';
import { extentOf } from './extent';
import { observedRunner } from './faults';
import { exampleOf, smallestOf } from './findings';
import type { Inputs } from './inputs';
import { search } from './search';
import type { Shows } from './shrink';
import type { Judge, Trials } from './trials';
import { wordsFor } from './words';

/** Nobody waits for a comparison while typing, and a difference may hide behind no branch at all. */
const BUDGETS = 3;
const MOST_DIFFERENCES = 20;

/** Both scripts must be able to start, and be of the kind that `starts` were read for. Throws `Unusable`. */
export function compare(
  old: CheckedScript,
  now: CheckedScript,
  starts: readonly Start[],
  options: SearchOptions = {},
): Comparison {
  const edits = new Edits(old, now);
  const share = (options.runs === undefined ? BUDGETS : 1) / starts.length;
  const searches = starts.map((start) =>
    search([old, now], start, (inputs) => comparingJudge(old, now, edits, inputs), options, share),
  );
  const runs = searches.reduce((total, trials) => total + trials.runs, 0);
  const obstacles = [...new Set(searches.flatMap((trials) => [...trials.obstacles]))];
  if (searches.every(({ completed }) => completed === 0)) {
    throw new Unusable(
      `No booking ran to its end in both scripts, so they could not be compared. ${obstacles.join(' ')}`,
    );
  }
  const found = new Map(searches.flatMap((trials) => disagreementsIn(trials, old, now)).reverse());
  const differences = [
    ...new Map([...found.values()].reverse().map((each) => [each.message, each])).values(),
  ];
  return {
    runs,
    obstacles,
    differences: differences.sort((a, b) => CHANGES.indexOf(a.change) - CHANGES.indexOf(b.change)),
  };
}

export function comparingJudge(
  old: CheckedScript,
  now: CheckedScript,
  edits: Edits,
  { root }: Inputs,
): Judge {
  const [runOld, runNew] = [observedRunner(old, root), observedRunner(now, root)];
  return (subject, observation, steps) => {
    const [before, after] = [runOld(subject, observation, steps), runNew(subject, observation, steps)];
    const reads = [...before.result.reads, ...after.result.reads];
    if (before.isCutShort || after.isCutShort)
      return { reads, faults: [], obstacle: before.obstacle ?? after.obstacle };
    const difference = changeBetween(before.result, after.result);
    const [{ at }] = after.result.outcomes;
    // Where a price meets a cap or a minimum, rounding and the order of steps begin to show.
    observation.measure(at, 7, priceOf(after.result)?.toNumber());
    if (!difference) return { reads, faults: [] };
    const endings = [before, after].map(({ result }) => result.outcomes.at(-1)?.at.start);
    const deciders = [before, after].map(({ result }) => result.otherRuns.at(-1)?.outcome.at.start);
    const code = [
      difference.change,
      difference.sort,
      ...(difference.change === 'failure' ? endings.slice(1) : endings),
      ...deciders.filter((start) => start !== undefined),
    ].join(' ');
    return {
      reads,
      faults: [{ key: `${code}|${edits.involvedIn(observation).join()}`, code, at, message: '' }],
    };
  };
}

/** By cause. One that involves all the edits of another, and more, is taken for the same. */
function disagreementsIn(trials: Trials, old: CheckedScript, now: CheckedScript): [string, Disagreement][] {
  const parts = (key: string): [code: string, edits: string[]] => {
    const cut = key.lastIndexOf('|');
    return [
      key.slice(0, cut),
      key
        .slice(cut + 1)
        .split(',')
        .filter(Boolean),
    ];
  };
  const isWithin = (key: string, outer: string): boolean => {
    const [[code, edits], [outerCode, outerEdits]] = [parts(key), parts(outer)];
    return code === outerCode && edits.every((edit) => outerEdits.includes(edit));
  };
  const keys = [...trials.witnesses.keys()];
  const causes = keys.filter((key) => !keys.some((other) => other !== key && isWithin(other, key)));
  const [runOld, runNew] = [simulator(old), simulator(now)];
  return causes.slice(0, MOST_DIFFERENCES).flatMap((key): [string, Disagreement][] => {
    const shows: Shows = ({ faults }) => faults.some((fault) => isWithin(fault.key, key));
    const trial = smallestOf(trials, trials.witnesses.get(key) ?? [], shows);
    if (!trial) return [];
    const results = { old: runOld(trial.subject), new: runNew(trial.subject) };
    const difference = changeBetween(results.old, results.new);
    if (!difference) return [];
    const { subject, name } = wordsFor(trials, trial, shows);
    const isAlike: Shows = ({ faults }) => faults.some(({ code }) => code === parts(key)[0]);
    const message = `${subject} ${difference.text()}.${extentOf(trials, trial, isAlike)}`;
    return [
      [key, { change: difference.change, message, example: exampleOf(trials, trial, name), ...results }],
    ];
  });
}
