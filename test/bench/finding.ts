// How many bugs the search finds, beside plain random sampling with as many runs.
import { check } from '../../server/src/checker/check';
import { comparingJudge } from '../../server/src/search/compare';
import { Edits } from '../../server/src/search/edits';
import type { Change } from '../../server/src/search/draft';
import { judgeOf } from '../../server/src/search/explore';
import { snapped, type Choice, type Input } from '../../server/src/search/input';
import { Inputs } from '../../server/src/search/inputs';
import { priceDrops } from '../../server/src/search/price-drops';
import { fitted } from '../../server/src/search/texts';
import { Trials } from '../../server/src/search/trials';
import { seededRandom } from '../../server/src/simulation/random';
import { loadBuiltParser } from '../../server/src/host/parser';
import { compared, corpus, explored, startOf } from '../search/support';
import { printTable } from './measure';

/** Every input that has been read gets a value of its type, with no look at the script or at earlier runs. */
function sampled(inputs: Inputs, judge, runs: number) {
  const trials = new Trials(inputs, judge, runs, Infinity);
  const random = seededRandom(1);
  const pick = (items) => items[Math.floor(random() * items.length)];
  const draw = (input: Input): Choice | undefined => {
    const { type, scale, choices, mayLack } = input;
    if (choices) return pick(choices);
    if (mayLack && random() < 0.3) return null;
    if (type === 'flag' || type === 'dict') return type === 'dict' || random() < 0.5;
    if (type === 'text' || type === 'guess')
      return fitted(input, pick(['', 'yes', 'no', 'some words', '3', '12']))[0];
    const most =
      type === 'time'
        ? scale.max
        : Math.min(scale.max, pick(type === 'length' ? [43_200, scale.max] : [10, 100]));
    const least = type === 'time' ? scale.min : Math.max(scale.min, -most);
    return snapped(least + random() * (most - least), scale);
  };
  const first = trials.attempt({ base: inputs.start.top, choices: new Map() });
  for (let left = runs; first && left > 0; left--) {
    trials.vary(
      first,
      ...[...trials.read].filter(() => random() < 0.7).map((input): Change => [input, draw(input)]),
    );
  }
  return trials;
}

function codesBySampling(text: string, given, runs: number) {
  const checked = check(text);
  const inputs = new Inputs([checked], startOf(checked, given));
  const trials = sampled(inputs, judgeOf(checked, inputs), runs);
  const codes = [...trials.witnesses.values()].flatMap(([{ faults }]) => faults.map(({ code }) => code));
  trials.allow(2500, Infinity);
  return checked.kind === 'rate' && priceDrops(trials).length > 0 ? [...codes, 'price-drop'] : codes;
}

export async function compareFinding() {
  await loadBuiltParser('dist');
  const rows = [['rules', 'charges'], ['unseen']].map((names) => {
    const counts = { buggy: 0, found: 0, sampled: 0, sound: 0, accused: 0 };
    for (const { text, given, code, sound } of names.flatMap(corpus)) {
      const { findings, runs } = explored(text, given);
      counts[sound ? 'sound' : 'buggy']++;
      if (sound) counts.accused += Number(findings.length > 0);
      else counts.found += Number(findings.some((finding) => finding.code === code));
      if (!sound) counts.sampled += Number(codesBySampling(text, given, runs).includes(code));
    }
    const { buggy, found, sampled, sound, accused } = counts;
    return [names.join(', '), `${found} of ${buggy}`, `${sampled} of ${buggy}`, `${accused} of ${sound}`];
  });
  printTable(['Scripts', 'The search', 'Random sampling', 'Findings on sound scripts'], rows);
}

export async function compareTelling() {
  await loadBuiltParser('dist');
  const counts = { edits: 0, told: 0, sampled: 0, same: 0, accused: 0 };
  for (const { title, text, given, same } of corpus('edits')) {
    const [old, now] = text.split(/^---\n/m);
    const { differences, runs } = compared(old, now, given);
    if (differences.length > 0 === Boolean(same)) console.log(title, differences[0]?.message ?? 'was missed');
    counts[same ? 'same' : 'edits']++;
    counts[same ? 'accused' : 'told'] += Number(differences.length > 0);
    if (same) continue;
    const scripts = [check(old), check(now)] as const;
    const inputs = new Inputs(scripts, startOf(scripts[1], given));
    const judge = comparingJudge(...scripts, new Edits(...scripts), inputs);
    counts.sampled += Number(sampled(inputs, judge, runs).witnesses.size > 0);
  }
  const { edits, told, same, accused } = counts;
  printTable(
    ['The search', 'Random sampling', 'Differences on true refactorings'],
    [[`${told} of ${edits}`, `${counts.sampled} of ${edits}`, `${accused} of ${same}`]],
  );
}
