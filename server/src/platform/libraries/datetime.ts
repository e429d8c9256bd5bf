import { Crash } from '../../values/crash';
import type { DateTime, Zone } from '../../values/datetime';
import { Decimal } from '../../values/decimal';
import { Dict } from '../../values/dict';
import { show } from '../../values/print';
import { asDecimal } from '../../values/value';
import type { LibraryFunction } from '../library';
import { BOOL, DATETIME, dictOf, INTEGER, NUMBER, oneOf, optional, required, STR, wholeDec } from '../shape';
import { DAY, fromInstant, fromWallClock } from '../time';
import type { World } from '../world';
import {
  checked,
  checkedChoice,
  given,
  givenNumber,
  type Named,
  parameters,
  reportIgnored,
} from './arguments';
import {
  endOf,
  firstOf,
  inRange,
  LONG_PERIODS,
  PERIODS,
  shifted,
  SPAN_PARTS,
  spanBetween,
  startOf,
  wholeDaysBetween,
} from './calendar';
import { formatted, TOKEN_VALUES, WEEKDAYS } from './format-tokens';

const DT = required(DATETIME, 'The date and time to work from.');
const PERIOD = required(oneOf(...PERIODS), 'The kind of period. A week runs from Monday to Sunday.');
const DAY_NAMES = WEEKDAYS.map((name) => name.toLowerCase());
const TWO_MOMENTS = {
  dt1: required(DATETIME, 'The later time, for a positive result.'),
  dt2: required(DATETIME, 'The earlier time, for a positive result.'),
};

const now: LibraryFunction = {
  name: 'datetime.now',
  doc: "The present date and time, in the site's time zone. A fixture sets it with `now`.",
  parameters: parameters({}),
  returns: DATETIME,
  complete: false,
  run: (_, world) => world.now,
};

const fromDateAndTime: LibraryFunction = {
  name: 'datetime.from_date_and_time',
  doc: "Builds a datetime in the site's time zone. An impossible date crashes the script.",
  parameters: parameters({
    year: required(INTEGER, 'The year in full, such as 2026.'),
    month: required(INTEGER, 'From 1 to 12.'),
    day: required(INTEGER, 'From 1 to the length of the month.'),
    hour: optional(INTEGER, 'From 0 to 23; 0 if left out.'),
    minute: optional(INTEGER, 'From 0 to 59; 0 if left out.'),
    second: optional(INTEGER, 'From 0 to 59; 0 if left out.'),
  }),
  returns: DATETIME,
  complete: false,
  assumed: 'We assume that a time which the clocks skip moves forward, and that a repeated one is the later.',
  run: (args, world) => momentOf(args, world.now.zone),
};

/** What `from_date_and_time` gives. */
export function momentOf(args: Named, zone: Zone): DateTime {
  const part = (name: string): number => givenNumber(args, name) ?? 0;
  const date = { year: part('year'), month: part('month'), day: part('day') };
  const time = { hour: part('hour'), minute: part('minute'), second: part('second') };
  const moment = fromWallClock({ ...date, ...time }, zone);
  if (moment) return moment;
  const [wrong, advice] = fromWallClock(date, zone)
    ? [time, 'Hours run from 0 to 23, and minutes and seconds from 0 to 59.']
    : [date, 'Years run from 1 to 9999, months from 1 to 12, and days from 1 to the length of the month.'];
  const written = Object.keys(wrong).map((name) => `${name}=${show(args.get(name) ?? 0n, 20)}`);
  throw new Crash(
    `There is no such ${wrong === date ? 'date' : 'time'} as \`${written.join(', ')}\`. ${advice} To count on from a date, use \`datetime.add\`.`,
  );
}

/** An argument counted in some unit, in whole milliseconds: the finest time that a local datetime holds. */
function milliseconds(functionName: string, args: Named, name: string, unit: number, world: World): number {
  const exact = asDecimal(args.get(name))?.times(Decimal.whole(unit)).toNumber() ?? 0;
  const whole = Math.round(exact);
  if (Math.abs(exact - whole) >= 0.0005) {
    reportIgnored(world, functionName, name, 'It was rounded to the nearest millisecond.');
  }
  return whole;
}

const fromUnix: LibraryFunction = {
  name: 'datetime.from_unix',
  doc: "The datetime of a Unix timestamp, in the site's time zone.",
  parameters: parameters({ ts: required(NUMBER, 'The seconds since 1970 began in UTC.') }),
  returns: DATETIME,
  complete: false,
  run: (args, world) =>
    inRange(fromInstant(milliseconds(fromUnix.name, args, 'ts', 1000, world), world.now.zone)),
};

const UNDOCUMENTED_UNIT = "QReserve's examples use only `days` and `seconds`. We assume that this works too.";

const add: LibraryFunction = {
  name: 'datetime.add',
  doc: 'A later datetime, or with negative amounts an earlier one. Across a clock change, days and larger units keep the time on the clock, and smaller ones count the time that passes.',
  parameters: parameters({
    dt: DT,
    years: optional(INTEGER, 'The years to add.', UNDOCUMENTED_UNIT),
    months: optional(
      INTEGER,
      'The months to add. The 31st becomes the last day of a shorter month.',
      UNDOCUMENTED_UNIT,
    ),
    weeks: optional(NUMBER, 'The weeks to add.', UNDOCUMENTED_UNIT),
    days: optional(NUMBER, 'The days to add.'),
    hours: optional(NUMBER, 'The hours to add.', UNDOCUMENTED_UNIT),
    minutes: optional(NUMBER, 'The minutes to add.', UNDOCUMENTED_UNIT),
    seconds: optional(NUMBER, 'The seconds to add.'),
  }),
  returns: DATETIME,
  complete: false,
  assumed:
    'We assume that the larger units are added first, and that weeks and smaller units may have decimals.',
  run(args, world) {
    const amount = (name: string, unit: number): number => milliseconds(add.name, args, name, unit, world);
    return shifted(
      checked(args, 'dt', 'datetime'),
      (givenNumber(args, 'years') ?? 0) * 12 + (givenNumber(args, 'months') ?? 0),
      amount('weeks', 7 * DAY) + amount('days', DAY),
      amount('hours', 3_600_000) + amount('minutes', 60_000) + amount('seconds', 1000),
    );
  },
};

const startOfPeriod: LibraryFunction = {
  name: 'datetime.start_of',
  doc: 'The first moment of the hour, day, week, month or year that `dt` is in.',
  parameters: parameters({ dt: DT, unit: PERIOD }),
  returns: DATETIME,
  complete: true,
  run: (args) => startOf(checked(args, 'dt', 'datetime'), checkedChoice(args, 'unit', PERIODS)),
};

const endOfPeriod: LibraryFunction = {
  name: 'datetime.end_of',
  doc: 'The last second of the hour, day, week, month or year that `dt` is in.',
  parameters: parameters({ dt: DT, unit: PERIOD }),
  returns: DATETIME,
  complete: false,
  assumed: 'We assume that it takes the units of `start_of` and gives a whole second, such as 23:59:59.',
  run: (args) => endOf(checked(args, 'dt', 'datetime'), checkedChoice(args, 'unit', PERIODS)),
};

const firstOfPeriod: LibraryFunction = {
  name: 'datetime.first_of',
  doc: 'Midnight on the first day of the month, quarter or year that `dt` is in.',
  parameters: parameters({
    dt: DT,
    unit: required(oneOf(...LONG_PERIODS), 'The kind of period.'),
    day_of_week: optional(oneOf(...DAY_NAMES), 'Gives the first such weekday of the period instead.'),
  }),
  returns: DATETIME,
  complete: true,
  run(args) {
    const day = given(args, 'day_of_week', 'str');
    const weekday = day === undefined ? undefined : DAY_NAMES.indexOf(day) + 1;
    return firstOf(checked(args, 'dt', 'datetime'), checkedChoice(args, 'unit', LONG_PERIODS), weekday);
  },
};

const UNDOCUMENTED_PART = "QReserve's examples read only `hour`. We assume that this key is there too.";
export const CLOCK_PARTS = ['year', 'month', 'day', 'hour', 'minute', 'second'] as const;

const info: LibraryFunction = {
  name: 'datetime.info',
  doc: "The parts of a datetime, as numbers. For the weekday, write `datetime.format(dt=..., fmt='dddd')`.",
  parameters: parameters({ dt: DT }),
  returns: dictOf(
    {
      year: required(wholeDec(1, 9999), 'The year in full.', UNDOCUMENTED_PART),
      month: required(wholeDec(1, 12), 'From 1 to 12.', UNDOCUMENTED_PART),
      day: required(wholeDec(1, 31), 'The day of the month, from 1 to 31.', UNDOCUMENTED_PART),
      hour: required(wholeDec(0, 23), 'From 0 to 23.'),
      minute: required(wholeDec(0, 59), 'From 0 to 59.', UNDOCUMENTED_PART),
      second: required(wholeDec(0, 59), 'From 0 to 59.', UNDOCUMENTED_PART),
    },
    'DateParts',
  ),
  complete: false,
  run(args) {
    const moment = checked(args, 'dt', 'datetime');
    return Dict.from(CLOCK_PARTS.map((part) => [part, Decimal.whole(moment[part])]));
  },
};

const format: LibraryFunction = {
  name: 'datetime.format',
  doc: "Writes a datetime as text. `'dddd, MMMM D [at] h:mm A'` gives `Monday, March 2 at 5:30 PM`.",
  parameters: parameters({
    dt: DT,
    fmt: required(STR, 'Tokens such as `YYYY-MM-DD HH:mm`. Put ordinary words in square brackets.'),
  }),
  returns: STR,
  returnsGiven: (known) => TOKEN_VALUES.get(known.get('fmt') ?? '') ?? STR,
  complete: true,
  assumed: 'We assume that text in square brackets is kept as it is.',
  run: (args) => formatted(checked(args, 'dt', 'datetime'), checked(args, 'fmt', 'str')),
};

const difference: LibraryFunction = {
  name: 'datetime.difference',
  doc: '`dt1` minus `dt2`, in whole seconds, hours or days. Days go by the clock, so a day with a clock change is still one day.',
  parameters: parameters({
    ...TWO_MOMENTS,
    as_hours: optional(BOOL, 'Count hours, not seconds.'),
    as_days: optional(BOOL, 'Count days, not seconds.'),
  }),
  returns: wholeDec(),
  complete: false,
  assumed: 'We assume that any fraction is dropped.',
  run(args, world) {
    const [to, from] = [checked(args, 'dt1', 'datetime'), checked(args, 'dt2', 'datetime')];
    const [asHours, asDays] = [given(args, 'as_hours', 'bool'), given(args, 'as_days', 'bool')];
    if (asHours && asDays) {
      reportIgnored(
        world,
        difference.name,
        'as_days',
        '`as_hours` is `True` too, so the answer is in hours.',
      );
    } else if (asDays) {
      return Decimal.whole(wholeDaysBetween(from, to));
    }
    return Decimal.whole(Math.trunc((to.toMillis() - from.toMillis()) / (asHours ? 3_600_000 : 1000)));
  },
};

const differenceRelative: LibraryFunction = {
  name: 'datetime.difference_relative',
  doc: '`dt1` minus `dt2` by the clock, split into parts: 25 days give 3 `weeks` and 4 `days`.',
  parameters: parameters(TWO_MOMENTS),
  returns: dictOf(
    Object.fromEntries(
      SPAN_PARTS.map((part) => [
        part,
        required(wholeDec(), `The whole ${part} not counted in a larger part.`),
      ]),
    ),
    'Difference',
  ),
  complete: true,
  run(args) {
    const span = spanBetween(checked(args, 'dt2', 'datetime'), checked(args, 'dt1', 'datetime'));
    return Dict.from(SPAN_PARTS.map((part) => [part, Decimal.whole(span[part])]));
  },
};

export const DATETIME_FUNCTIONS = [
  now,
  fromDateAndTime,
  fromUnix,
  add,
  startOfPeriod,
  endOfPeriod,
  firstOfPeriod,
  info,
  format,
  difference,
  differenceRelative,
];
