// What `sneq diff` says of a search for bookings on which two versions disagree.
import { encode } from '../fixtures/encode';
import { layoutOf } from '../fixtures/json-edits';
import { smallestFixture } from '../fixtures/smallest';
import { compare } from '../search/compare';
import type { Disagreement } from '../search/comparison';
import type { SearchOptions } from '../search/exploration';
import { caseData } from '../simulation/report-json';
import { counted } from '../text/phrases';
import { toJson } from '../values/json';
import type { ScriptPair } from '../workspace/compare';
import { startsOf } from '../workspace/explore';
import { byChange, type Compared } from './diff-formats';

export function comparedBySearch(pair: ScriptPair, options: SearchOptions): Compared {
  const starts = startsOf(pair.new);
  const { runs, differences, obstacles } = compare(pair.old.checked, pair.new.checked, starts, options);
  const tried = `Tried ${counted(runs, 'booking')} on both`;
  const doubts = starts.flatMap(({ cases }) => cases).flatMap(({ fileProblems }) => fileProblems);
  return {
    differs: differences.length > 0,
    failures: [],
    notes: [...new Set([...obstacles, ...doubts.map(({ message }) => message)])],
    blocks: () => [
      {
        paragraph:
          differences.length > 0
            ? `${tried}, and found ${counted(differences.length, 'difference')}.`
            : `${tried}, and found no difference. A booking that was not tried may still show one.`,
      },
      ...byChange(differences, (some) => some.map(({ message }) => message)),
    ],
    json: () => [
      jsonObject({
        script: toJson(pair.new.name),
        runs: toJson(runs),
        differences: jsonList(differences.map((each) => differenceJson(each, pair))),
      }),
    ],
  };
}

function differenceJson(difference: Disagreement, pair: ScriptPair): string {
  return jsonObject({
    message: toJson(difference.message),
    old: toJson(caseData(difference.old, pair.old.checked)),
    new: toJson(caseData(difference.new, pair.new.checked)),
    fixture: encode(smallestFixture(difference.example.subject), layoutOf(''), ''),
  });
}

/** The members are JSON already, as a fixture is written in another way than a result. */
function jsonObject(members: Readonly<Record<string, string>>): string {
  return `{${nested(Object.entries(members).map(([key, json]) => `"${key}": ${json}`))}}`;
}

function jsonList(items: readonly string[]): string {
  return `[${nested(items)}]`;
}

function nested(items: readonly string[]): string {
  return items.length === 0 ? '' : `\n  ${items.join(',\n').replaceAll('\n', '\n  ')}\n`;
}
