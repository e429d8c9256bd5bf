import { textAt } from '../fixtures/dicts';
import type { Export } from './export';
import type { Parties } from './parties';
import type { ReportRow } from './report';
import type { Verdict } from './verdict';

/** Each person and resource is spelled as the file first spells it, so that it makes one group. */
export function reportRows(
  { rows }: Export,
  verdicts: readonly (Verdict | undefined)[],
  parties: Parties,
): ReportRow[] {
  const [person, resource] = [firstSpellings(), firstSpellings()];
  return rows.map((row, index) => {
    const read = 'problem' in row ? undefined : row;
    const isMatched = read !== undefined && !read.reservation;
    const verdict = verdicts[index];
    return {
      line: row.line,
      id: row.id ?? null,
      user: person(row.user ?? row.email, isMatched ? textAt(parties.personOf(row), 'user_id') : undefined),
      resource: resource(
        row.resource,
        isMatched ? textAt(parties.resourceOf(row), 'reservable_id') : undefined,
      ),
      account: row.account ?? null,
      start: read?.start ?? null,
      end: read?.end ?? null,
      status: verdict?.status ?? 'unreadable',
      reason: 'problem' in row ? row.problem : (verdict?.reason ?? null),
      price: verdict?.price ?? null,
      tax: verdict?.tax,
      recordedPrice: read?.price ?? null,
    };
  });
}

function firstSpellings(): (name: string | undefined, id: string | undefined) => string | null {
  const byId = new Map<string, string>();
  return (name, id) => {
    if (!name || id === undefined) return name ?? null;
    if (!byId.has(id)) byId.set(id, name);
    return byId.get(id) ?? name;
  };
}
