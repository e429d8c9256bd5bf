// Reads one zone of moment-timezone's data: `name|abbreviations|offsets|order|changes|population`.
import { DAY, MINUTE, type ClockSetting } from '../../values/datetime';

/** The calendar repeats after 400 years, weekdays included. */
export const CALENDAR_CYCLE = 146_097 * DAY;
/** The data's last year. By then only yearly rules are left, so later years repeat those of a cycle before. */
const LAST_YEAR = Date.UTC(2499, 0);
const DIGITS = '0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWX';

export interface History {
  /** In order of time. Each lasts until the change of the same index, and the last for ever. */
  readonly settings: readonly ClockSetting[];
  readonly changes: readonly number[];
  readonly population: number;
}

/** Minutes in base 60, with the seconds after a point. */
function secondsIn(text: string): number {
  const [minutes = '', seconds = '0'] = text.replace('-', '').split('.');
  const size = [...minutes, seconds].reduce((total, digit) => total * 60 + DIGITS.indexOf(digit), 0);
  return text.startsWith('-') ? -size : size;
}

export function unpacked(packed: string): History {
  const [, abbreviations = '', offsets = '', order = '', gaps = '', population = ''] = packed.split('|');
  const names = abbreviations.split(' ');
  // The data counts minutes behind UTC. Subtracting from 0 avoids a negative zero.
  const kinds = offsets
    .split(' ')
    .map((behind, index) => ({ offset: 0 - secondsIn(behind) / 60, abbreviation: names[index] ?? '' }));
  let instant = 0;
  return {
    settings: [...order].flatMap((digit) => kinds[DIGITS.indexOf(digit)] ?? []),
    changes: gaps ? gaps.split(' ').map((gap) => (instant += (secondsIn(gap) * MINUTE) / 60)) : [],
    population: Number(population),
  };
}

export function settingAt({ settings, changes }: History, milliseconds: number): ClockSetting {
  const cyclesPast =
    milliseconds < LAST_YEAR ? 0 : Math.floor((milliseconds - LAST_YEAR) / CALENDAR_CYCLE) + 1;
  const instant = milliseconds - cyclesPast * CALENDAR_CYCLE;
  let low = 0;
  let high = changes.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (instant < (changes[middle] ?? Infinity)) high = middle;
    else low = middle + 1;
  }
  const setting = settings[low];
  if (!setting) throw new Error('The time zone data has a clock change without an offset.');
  return setting;
}
