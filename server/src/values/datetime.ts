export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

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
    const clock = new Date(instant + Math.round(this.offset * MINUTE));
    this.year = clock.getUTCFullYear();
    this.month = clock.getUTCMonth() + 1;
    this.day = clock.getUTCDate();
    this.weekday = clock.getUTCDay() || 7;
    this.hour = clock.getUTCHours();
    this.minute = clock.getUTCMinutes();
    this.second = clock.getUTCSeconds();
    this.millisecond = clock.getUTCMilliseconds();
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

export function padded(number: number, width: number): string {
  return String(number).padStart(width, '0');
}

/** `-05:00` */
export function offsetText(offset: number, separator = ':'): string {
  const minutes = Math.trunc(Math.abs(offset));
  return `${offset < 0 ? '-' : '+'}${padded(Math.floor(minutes / 60), 2)}${separator}${padded(minutes % 60, 2)}`;
}
