import { DAY } from '../../values/datetime';
import type { Interval } from '../world';

/** Each level holds what is too long for the one before, in stretches this many times as long. */
const GROWTH = 16;

interface Level<T> {
  /** By the number of the stretch in which they start. */
  readonly stretches: Map<number, T[]>;
  first: number;
  last: number;
}

/** Finds the items near a window without looking at the rest, in whatever order they were added. */
export class Timeline<T extends Interval> {
  size = 0;
  /** By the length of their stretches. */
  private readonly levels = new Map<number, Level<T>>();

  add(item: T): void {
    let length = DAY;
    while (length < item.end - item.start) length *= GROWTH;
    const number = Math.floor(item.start / length);
    let level = this.levels.get(length);
    if (!level) this.levels.set(length, (level = { stretches: new Map(), first: number, last: number }));
    level.first = Math.min(level.first, number);
    level.last = Math.max(level.last, number);
    const stretch = level.stretches.get(number);
    if (stretch) stretch.push(item);
    else level.stretches.set(number, [item]);
    this.size++;
  }

  /** In no order. */
  overlapping({ start, end }: Interval): T[] {
    const found: T[] = [];
    const take = (stretch: readonly T[] = []): void => {
      for (const item of stretch) if (item.start <= end && item.end > start) found.push(item);
    };
    this.levels.forEach(({ stretches, first, last }, length) => {
      // What starts in one stretch is over by the end of the next.
      const from = Math.max(first, Math.floor(start / length) - 1);
      const to = Math.min(last, Math.floor(end / length));
      if (to - from >= stretches.size) stretches.forEach(take);
      else for (let number = from; number <= to; number++) take(stretches.get(number));
    });
    return found;
  }
}
