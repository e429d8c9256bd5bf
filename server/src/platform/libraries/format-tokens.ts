import { spend } from '../../values/budget';
import { DAY, offsetText, padded, type DateTime } from '../../values/datetime';
import { requireTextRoom } from '../../values/value';
import { oneOf, type Shape } from '../shape';
import { midnightOn, readingAt } from '../time';

// The names are spelt out here because `Intl` is slow, and its wording changes between versions of Node.
const MONTHS = 'January February March April May June July August September October November December'.split(
  ' ',
);
export const WEEKDAYS = 'Monday Tuesday Wednesday Thursday Friday Saturday Sunday'.split(' ');

export interface FormatToken {
  readonly doc: string;
  readonly write: (moment: DateTime) => string | number;
}

export const monthName = (moment: DateTime): string => MONTHS[moment.month - 1] ?? '';
export const dayName = (moment: DateTime): string => WEEKDAYS[moment.weekday - 1] ?? '';
const quarter = (moment: DateTime): number => Math.ceil(moment.month / 3);
const clockHour = (moment: DateTime): number => moment.hour % 12 || 12;

function ordinal(number: number): string {
  const isTeen = Math.floor(number / 10) % 10 === 1;
  return `${number}${(isTeen ? undefined : ['th', 'st', 'nd', 'rd'][number % 10]) ?? 'th'}`;
}

function dayOfYear({ year, month, day }: DateTime): number {
  return (midnightOn(year, month, day) - midnightOn(year, 1, 0)) / DAY;
}

/** As in ISO 8601, a week belongs to the year of its Thursday. */
function weekOfYear({ year, month, day, weekday }: DateTime): number {
  return Math.ceil(dayOfYear(readingAt(midnightOn(year, month, day + 4 - weekday))) / 7);
}

function token(doc: string, write: FormatToken['write']): FormatToken {
  return { doc, write };
}

function shorthand(doc: string, format: string): FormatToken {
  return token(doc, (moment) => formatted(moment, format));
}

function fraction(digits: number): [string, FormatToken] {
  const write = (moment: DateTime): string => padded(moment.millisecond * 1000, 6).slice(0, digits);
  return ['S'.repeat(digits), token(`Fraction of the second: ${'250000'.slice(0, digits)}`, write)];
}

/** The tokens of `datetime.format` that QReserve documents. */
export const FORMAT_TOKENS: ReadonlyMap<string, FormatToken> = new Map([
  ...Object.entries({
    YYYY: token('Year: 2026', (moment) => moment.year),
    YY: token('Year in two digits: 26', (moment) => String(moment.year).slice(2)),
    Y: token('Year: 2026', (moment) => moment.year),
    Q: token('Quarter: 1 to 4', quarter),
    Qo: token('Quarter: 1st to 4th', (moment) => ordinal(quarter(moment))),
    MMMM: token('Month: January', monthName),
    MMM: token('Month: Jan', (moment) => monthName(moment).slice(0, 3)),
    MM: token('Month: 01 to 12', (moment) => padded(moment.month, 2)),
    M: token('Month: 1 to 12', (moment) => moment.month),
    Mo: token('Month: 1st to 12th', (moment) => ordinal(moment.month)),
    DDDD: token('Day of the year: 001 to 366', (moment) => padded(dayOfYear(moment), 3)),
    DDD: token('Day of the year: 1 to 366', dayOfYear),
    DD: token('Day of the month: 01 to 31', (moment) => padded(moment.day, 2)),
    D: token('Day of the month: 1 to 31', (moment) => moment.day),
    Do: token('Day of the month: 1st to 31st', (moment) => ordinal(moment.day)),
    dddd: token('Weekday: Monday', dayName),
    ddd: token('Weekday: Mon', (moment) => dayName(moment).slice(0, 3)),
    dd: token('Weekday: Mo', (moment) => dayName(moment).slice(0, 2)),
    d: token('Weekday: 0 for Sunday to 6 for Saturday', (moment) => moment.weekday % 7),
    E: token('Weekday: 1 for Monday to 7 for Sunday', (moment) => moment.weekday),
    HH: token('Hour: 00 to 23', (moment) => padded(moment.hour, 2)),
    H: token('Hour: 0 to 23', (moment) => moment.hour),
    hh: token('Hour: 01 to 12', (moment) => padded(clockHour(moment), 2)),
    h: token('Hour: 1 to 12', clockHour),
    mm: token('Minute: 00 to 59', (moment) => padded(moment.minute, 2)),
    m: token('Minute: 0 to 59', (moment) => moment.minute),
    ss: token('Second: 00 to 59', (moment) => padded(moment.second, 2)),
    s: token('Second: 0 to 59', (moment) => moment.second),
    A: token('AM or PM', (moment) => (moment.hour < 12 ? 'AM' : 'PM')),
    Z: token('Offset from UTC: -05:00', (moment) => offsetText(moment.offset)),
    ZZ: token('Offset from UTC: -0500', (moment) => offsetText(moment.offset, '')),
    z: token('Time zone: America/Toronto', (moment) => moment.zone.name),
    zz: token(
      'Time zone: EST, or +04 where it has no letters',
      (moment) => moment.zone.settingAt(moment.toMillis()).abbreviation,
    ),
    X: token('Seconds since 1970', (moment) => Math.floor(moment.toMillis() / 1000)),
    x: token('Milliseconds since 1970', (moment) => moment.toMillis()),
    LT: shorthand('Time: 5:30 PM', 'h:mm A'),
    LTS: shorthand('Time: 5:30:00 PM', 'h:mm:ss A'),
    L: shorthand('Date, month first: 03/02/2026', 'MM/DD/YYYY'),
    LL: shorthand('Date: March 2, 2026', 'MMMM D, YYYY'),
    LLL: shorthand('Date and time: March 2, 2026 5:30 PM', 'LL LT'),
    LLLL: shorthand('Date and time: Monday, March 2, 2026 5:30 PM', 'dddd, LLL'),
  }),
  ...[1, 2, 3, 4, 5, 6].map(fraction),
]);

/** Pendulum has these too, so they garble unbracketed words in QReserve as well (assumed). */
const UNDOCUMENTED_TOKENS = new Map<string, FormatToken['write']>([
  ['DDDo', (moment) => ordinal(dayOfYear(moment))],
  ['do', (moment) => ordinal(moment.weekday % 7)],
  ['e', (moment) => moment.weekday % 7],
  ['eo', (moment) => ordinal((moment.weekday % 7) + 1)],
  ['wo', (moment) => ordinal(weekOfYear(moment))],
]);

const LONGEST_FIRST = [...FORMAT_TOKENS.keys(), ...UNDOCUMENTED_TOKENS.keys()].sort(
  (a, b) => b.length - a.length,
);

/** Bracketed text, an escaped character, a run of letters that pendulum leaves alone, or a token. */
const PIECE = new RegExp(String.raw`\[([^[]*)\]|\\([^\n])|(E{2,4}|S{7,9})|${LONGEST_FIRST.join('|')}`, 'g');

export function formatted(moment: DateTime, format: string): string {
  spend(format.length);
  const token = FORMAT_TOKENS.get(format);
  if (token) return String(token.write(moment));
  // Not `replace`, which gathers every match before the budget can stop it.
  let [text, done] = ['', 0];
  for (const { 0: piece, 1: bracketed, 2: escaped, 3: untouched, index } of format.matchAll(PIECE)) {
    const literal = bracketed ?? escaped ?? untouched;
    const write = FORMAT_TOKENS.get(piece)?.write ?? UNDOCUMENTED_TOKENS.get(piece);
    text += format.slice(done, index) + (literal ?? String(write?.(moment)));
    done = index + piece.length;
    spend(1);
    requireTextRoom(text.length + format.length - done);
  }
  return text + format.slice(done);
}

/** Every value of the formats that scripts compare with text, so that a misspelt weekday is caught. */
export const TOKEN_VALUES: ReadonlyMap<string, Shape> = new Map([
  ['dddd', oneOf(...WEEKDAYS)],
  ['ddd', oneOf(...WEEKDAYS.map((name) => name.slice(0, 3)))],
  ['E', oneOf(...'1234567')],
  ['d', oneOf(...'0123456')],
  ['MMMM', oneOf(...MONTHS)],
  ['MMM', oneOf(...MONTHS.map((name) => name.slice(0, 3)))],
  ['A', oneOf('AM', 'PM')],
]);
