import { CHANGES } from '../simulation/change';
import { counted } from '../text/phrases';
import type { Unusable } from '../text/unusable';
import { toJson } from '../values/json';
import { asMarkdown, asText, type Block } from './diff-layout';
import type { OneVersion } from './diff-scripts';
import { colorsFor } from './output';

type Change = (typeof CHANGES)[number];

/** What two versions of one script came to, by a search or on real bookings. */
export interface Compared {
  readonly differs: boolean;
  /** Why some bookings were left out. */
  readonly failures: readonly string[];
  /** What a reader has to know to trust the result. */
  readonly notes: readonly string[];
  readonly blocks: () => Block[];
  /** Its item of the JSON output, in parts, as the whole may be very large. */
  readonly json: () => Iterable<string>;
}

export type ScriptResult = OneVersion | (Compared & { readonly script: string; readonly oldName: string });

export interface Diff {
  readonly results: readonly ScriptResult[];
  readonly revision: string | undefined;
  readonly failures: readonly Unusable[];
}

export const DIFF_FORMATS: Readonly<
  Record<'text' | 'json' | 'markdown', (diff: Diff) => string | Iterable<string>>
> = {
  text: (diff) => asText(blocksOf(diff), colorsFor(process.stdout)),
  json: jsonParts,
  // Whoever reads a pull request does not see standard error.
  markdown: (diff) =>
    asMarkdown([
      ...blocksOf(diff),
      ...listOf(
        'Could not be compared',
        diff.failures.map(({ message }) => message),
      ),
    ]),
};

const TITLES: Readonly<Record<Change, string>> = {
  failure: 'New failures',
  verdict: 'Changed decisions',
  money: 'Changed prices',
  wording: 'Changed wording',
};

/** A list for each sort of change that there is, the gravest first. */
export function byChange<T extends { readonly change: Change }>(
  differences: readonly T[],
  itemsOf: (some: readonly T[]) => string[],
): Block[] {
  return CHANGES.flatMap((change) =>
    listOf(TITLES[change], itemsOf(differences.filter((each) => each.change === change))),
  );
}

export function listOf(title: string, items: readonly string[]): Block[] {
  return items.length > 0 ? [{ title, items }] : [];
}

function* jsonParts({ results }: Diff): Generator<string> {
  yield '[';
  for (const [index, result] of results.entries()) {
    yield index > 0 ? ',\n  ' : '\n  ';
    const parts = 'status' in result ? [toJson({ ...result, runs: 0, differences: [] })] : result.json();
    for (const part of parts) yield part.replaceAll('\n', '\n  ');
  }
  yield results.length > 0 ? '\n]\n' : ']\n';
}

function blocksOf({ results, revision = '', failures }: Diff): Block[] {
  if (results.length === 0)
    return failures.length > 0 ? [] : [{ paragraph: 'There is no script to compare.' }];
  const unchanged = results.filter((result) => 'status' in result && result.status === 'unchanged').length;
  const verb = unchanged === 1 ? 'has' : 'have';
  return [
    ...results.flatMap((result) => scriptBlocks(result, revision)),
    ...(unchanged > 0
      ? [{ paragraph: `${counted(unchanged, 'script')} ${verb} not changed since ${revision}.` }]
      : []),
  ];
}

function scriptBlocks(result: ScriptResult, revision: string): Block[] {
  const { script } = result;
  if (!('status' in result)) {
    const heading = `${script}, compared with ${revision || result.oldName}`;
    return [{ heading }, ...result.blocks(), ...listOf('Notes', result.notes)];
  }
  if (result.status === 'unchanged') return [];
  return [{ heading: `${script} ${result.status === 'new' ? 'is new' : 'was deleted'} since ${revision}` }];
}
