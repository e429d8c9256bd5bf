export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;
/** From 1 March of the year 0 until 1970. */
const DAYS_FROM_YEAR_0 = 719_468;

/** How a zone's clocks are set between two changes. */
export interface ClockSetting {
  /** Minutes ahead of UTC. Before standard time it may have a fraction. */
  readonly offset: number;
  /** `EST`, or digits such as `+04` where the zone has no letters. */
  readonly abbreviation: string;
}

export interface Zone {
  readonly name: string;
  readonly settingAt: (milliseconds: number) => ClockSetting;
}

/** A moment, and what the clocks of a zone show at it. `platform/time.ts` makes them. */
export class DateTime {
  /** Minutes ahead of UTC. */
  readonly offset: number;
  readonly year: number;
  readonly month: number;
  readonly day: number;
  /** From 1 for Monday. */
  readonly weekday: number;
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
  readonly millisecond: number;

  constructor(
    private readonly instant: number,
    readonly zone: Zone,
  ) {
    this.offset = zone.settingAt(instant).offset;
    // By arithmetic, which is several times quicker than `Date`. Years start in March here, so that leap days come last.
    const reading = instant + Math.round(this.offset * MINUTE);
    const days = Math.floor(reading / DAY);
    const quarterDays = 4 * (days + DAYS_FROM_YEAR_0) + 3;
    const century = Math.floor(quarterDays / 146_097);
    const inCentury = (quarterDays - century * 146_097) | 3;
    const inYear = (inCentury % 1461) >> 2;
    const sinceMarch = Math.floor((5 * inYear + 2) / 153);
    this.year = 100 * century + Math.floor(inCentury / 1461) + (sinceMarch < 10 ? 0 : 1);
    this.month = sinceMarch < 10 ? sinceMarch + 3 : sinceMarch - 9;
    this.day = inYear - Math.floor((153 * sinceMarch + 2) / 5) + 1;
    this.weekday = days + 4 - 7 * Math.floor((days + 3) / 7);
    const time = (reading - days * DAY) | 0;
    this.hour = Math.floor(time / HOUR);
    this.minute = Math.floor(time / MINUTE) % 60;
    this.second = Math.floor(time / 1000) % 60;
    this.millisecond = time % 1000;
  }

  /** Since 1970 began in UTC. */
  toMillis(): number {
    return this.instant;
  }

  /** Lets `<` and `>` order two moments. */
  valueOf(): number {
    return this.instant;
  }

  /** After that much elapsed time, whatever the clocks do meanwhile. */
  plus(milliseconds: number): DateTime {
    return new DateTime(this.instant + milliseconds, this.zone);
  }
}

const TWO_DIGITS = Array.from({ length: 60 }, (_, number) => String(number).padStart(2, '0'));

export function padded(number: number, width: number): string {
  return (width === 2 && TWO_DIGITS[number]) || String(number).padStart(width, '0');
}

/** `-05:00` */
export function offsetText(offset: number, separator = ':'): string {
  const minutes = Math.trunc(Math.abs(offset));
  return `${offset < 0 ? '-' : '+'}${padded(Math.floor(minutes / 60), 2)}${separator}${padded(minutes % 60, 2)}`;
}
