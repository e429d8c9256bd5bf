// The bundled time zone database. Nothing is indexed or unpacked until a zone other than UTC is asked for.
import { links, version, zones } from 'moment-timezone/data/packed/latest.json';
import { offsetText, type Zone } from '../../values/datetime';
import { settingAt, unpacked, type History } from './packed';

export const ZONE_DATA_VERSION: string = version;

/** Names outside the database that Java and ICU know, and that surprise nobody. Written as its links are. */
const OTHER_LINKS = `Africa/Maputo|CAT Africa/Nairobi|EAT America/Argentina/Buenos_Aires|AGT America/Sao_Paulo|BET
  America/St_Johns|CNT America/Indiana/Indianapolis|IET America/Phoenix|PNT America/Puerto_Rico|PRT
  Asia/Shanghai|CTT Asia/Tokyo|JST Asia/Yerevan|NET Asia/Karachi|PLT Asia/Ho_Chi_Minh|VST
  America/Los_Angeles|PST America/Chicago|CST
  America/Los_Angeles|US/Pacific-New America/Regina|Canada/East-Saskatchewan
  Etc/GMT+4|SystemV/AST4 Etc/GMT+5|SystemV/EST5 Etc/GMT+6|SystemV/CST6 Etc/GMT+7|SystemV/MST7
  Etc/GMT+8|SystemV/PST8 Etc/GMT+9|SystemV/YST9 Etc/GMT+10|SystemV/HST10 America/Halifax|SystemV/AST4ADT
  America/New_York|SystemV/EST5EDT America/Chicago|SystemV/CST6CDT America/Denver|SystemV/MST7MDT
  America/Los_Angeles|SystemV/PST8PDT America/Anchorage|SystemV/YST9YDT`;

interface Entry {
  readonly name: string;
  readonly packed: string;
  history?: History;
  zone?: Zone;
}

/** By name in lower case. A cache of constant data. */
let index: Map<string, Entry> | undefined;

function entries(): Map<string, Entry> {
  if (index) return index;
  index = new Map();
  for (const packed of zones) {
    const name = packed.slice(0, packed.indexOf('|'));
    index.set(name.toLowerCase(), { name, packed });
  }
  for (const link of [...links, ...OTHER_LINKS.split(/\s+/)]) {
    const [target = '', name = ''] = link.split('|');
    index.set(name.toLowerCase(), { name, packed: entryNamed(target).packed });
  }
  return index;
}

function entryNamed(name: string): Entry {
  const entry = entries().get(name.toLowerCase());
  if (!entry) throw new Error(`There is no time zone called ${name}.`);
  return entry;
}

/** Clocks that are always that many minutes ahead of UTC. */
export function fixedZone(offset: number): Zone {
  const setting = { offset, abbreviation: offset === 0 ? 'UTC' : offsetText(offset) };
  return { name: setting.abbreviation, settingAt: () => setting };
}

export const UTC = fixedZone(0);

/** Whether the name is a zone's, in any case, as `America/Toronto` and `UTC` are. */
export function isZone(name: string): boolean {
  return name === UTC.name || entries().has(name.toLowerCase());
}

/** For a name that `isZone` accepts. One name always gives the same object. */
export function zoneNamed(name: string): Zone {
  if (name.toUpperCase() === UTC.name) return UTC;
  const entry = entryNamed(name);
  const history = historyOf(name);
  return (entry.zone ??= { name: entry.name, settingAt: (instant) => settingAt(history, instant) });
}

export function historyOf(name: string): History {
  const entry = entryNamed(name);
  return (entry.history ??= unpacked(entry.packed));
}

export function zoneNames(): string[] {
  return [...entries().values()].map(({ name }) => name);
}

/** The zones, without their other names, that have ever had this abbreviation. */
export function zonesAbbreviated(abbreviation: string): string[] {
  return zones.flatMap((packed) => {
    const [name = '', abbreviations = ''] = packed.split('|', 2);
    return abbreviations.split(' ').includes(abbreviation) ? name : [];
  });
}

/** Each abbreviation that the zone has had, such as `EST`, with the minutes ahead of UTC that it last meant. */
export function abbreviationsOf(zone: Zone): ReadonlyMap<string, number> {
  const settings = isZone(zone.name) ? historyOf(zone.name).settings : [zone.settingAt(0)];
  return new Map(settings.map(({ abbreviation, offset }) => [abbreviation, offset]));
}
