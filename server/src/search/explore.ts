// Looks for the bookings that break one script.
import type { CheckedScript } from '../checker/check';
import type { CheckerConfig } from '../checker/config';
import { isSilenced, silencedLines } from '../checker/silence';
import { Recording } from '../interpreter/recording';
import { priceOf } from '../simulation/effects/price';
import { branchShare, coverageOf } from '../simulation/testing/coverage';
import { coverFrom } from './cover';
import type { Exploration, SearchOptions, Start } from './exploration';
import { failureIn, negativePriceIn, observedRunner } from './faults';
import { findingsOf } from './findings';
import type { Inputs } from './inputs';
import { search } from './search';
import type { Judge } from './trials';

/** The script must be one that can start. Each of `starts` gets an equal part of the budget. */
export function explore(
  checked: CheckedScript,
  config: CheckerConfig,
  starts: readonly Start[],
  options: SearchOptions = {},
): Exploration {
  const searches = starts.map((start) =>
    search([checked], start, (inputs) => judgeOf(checked, inputs), options, 1 / starts.length),
  );
  const runs = searches.reduce((total, trials) => total + trials.runs, 0);
  const obstacles = [...new Set(searches.flatMap((trials) => [...trials.obstacles]))];
  const found = searches
    .flatMap((trials) => findingsOf(trials, checked))
    .sort((a, b) => a.start - b.start || a.severity.localeCompare(b.severity));
  const recording = new Recording(0);
  for (const { places, features } of searches) places.replay(features, recording);
  const coverage = coverageOf(checked, recording);
  const keys = found.map(({ code, elsewhere, ...own }) => {
    const { start, end } = elsewhere ?? own;
    return [code, start, end, elsewhere?.script.name].join();
  });
  const findings = found
    .filter((_, index) => keys.indexOf(keys[index] ?? '') === index)
    .filter(({ start, code, elsewhere }) => {
      const owner = elsewhere?.script.checked ?? checked;
      return !isSilenced(silencedLines(owner), owner.lines.lineAt(elsewhere?.start ?? start), code);
    })
    .flatMap((finding) => {
      const severity = config.rules.get(finding.code) ?? finding.severity;
      return severity === 'off' ? [] : [{ ...finding, severity }];
    });
  return {
    runs,
    branches: branchShare(coverage),
    unreached: coverage.lines.filter(({ hits }) => hits === 0).map(({ line }) => line),
    obstacles,
    findings,
    cover: (covered) => (searches[0] ? coverFrom(searches[0], covered, checked) : []),
  };
}

export function judgeOf(checked: CheckedScript, { root }: Inputs): Judge {
  const run = observedRunner(checked, root);
  return (subject, observation, steps) => {
    const { result, obstacle, isCutShort } = run(subject, observation, steps);
    const { reads, outcomes } = result;
    if (isCutShort) return { reads, faults: [], obstacle };
    const price = priceOf(result);
    observation.measure(outcomes[0].at, 7, price?.toNumber());
    const fault = failureIn(result, observation) ?? negativePriceIn(result);
    return { reads, faults: fault ? [fault] : [], price };
  };
}
