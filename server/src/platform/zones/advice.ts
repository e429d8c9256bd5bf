// What to write instead of a name that is not a time zone.
import { code, didYouMean, listed } from '../../text/phrases';
import { closest } from '../../text/spelling';
import { historyOf, isZone, zoneNames, zonesAbbreviated } from './database';
import { settingAt } from './packed';

/** What people also mean by these letters, where the database has other letters or digits. */
const OTHER_MEANINGS: ReadonlyMap<string, readonly string[]> = new Map([
  ['ACT', ['Australia/Canberra', 'Australia/Darwin', 'America/Rio_Branco']],
  ['AET', ['Australia/Sydney', 'Australia/Brisbane']],
  ['ART', ['America/Argentina/Buenos_Aires', 'Africa/Cairo']],
  ['AST', ['Asia/Riyadh']],
  ['BST', ['Asia/Dhaka']],
  ['ECT', ['America/Guayaquil', 'Europe/Paris']],
  ['MIT', ['Pacific/Marquesas', 'Pacific/Apia']],
  ['NST', ['Asia/Kathmandu', 'Pacific/Auckland']],
  ['SST', ['Asia/Singapore', 'Pacific/Guadalcanal']],
]);
const RECENTLY = Date.UTC(2024, 0);
/** Two zones that agree at both of these keep the same time under their latest rules. */
const WINTER_AND_SUMMER = [Date.UTC(2100, 0), Date.UTC(2100, 6)];

/** A sentence to append to the refusal. */
export function zoneAdvice(writing: string): string {
  const name = writing.trim();
  if (isZone(name)) return didYouMean(name);
  const meanings = meaningsOf(name.toUpperCase());
  if (meanings.length > 0) {
    return ` An abbreviation does not say whose clocks to follow. Write a region and a city, such as ${listed(meanings.map(code), 'or')}.`;
  }
  const places = zoneNames().filter((zone) => zone.includes('/') && !/^(Etc|SystemV)\//.test(zone));
  const city = `/${name.toLowerCase().replaceAll(' ', '_')}`;
  const suggestion = places.find((zone) => zone.toLowerCase().endsWith(city)) ?? closest(name, places);
  return didYouMean(suggestion) || ' Write a region and a city, such as `America/Toronto`, or `UTC`.';
}

/** Of the zones that use the letters, the most populous for each way of setting the clocks. */
function meaningsOf(abbreviation: string): string[] {
  if (!/^[A-Z]+$/.test(abbreviation)) return [];
  const users = zonesAbbreviated(abbreviation)
    .map((name) => ({ name, history: historyOf(name) }))
    .filter(({ history: { settings, changes } }) =>
      settings.some((each, at) => each.abbreviation === abbreviation && (changes[at] ?? Infinity) > RECENTLY),
    )
    .sort((a, b) => b.history.population - a.history.population);
  const byClocks = new Map<string, string>();
  for (const { name, history } of users) {
    const clocks = WINTER_AND_SUMMER.map((instant) => settingAt(history, instant).offset).join();
    if (!byClocks.has(clocks)) byClocks.set(clocks, name);
  }
  return [...byClocks.values(), ...(OTHER_MEANINGS.get(abbreviation) ?? [])];
}
