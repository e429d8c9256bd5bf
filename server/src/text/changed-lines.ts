import type { TextEdit } from './span';

/** One edit that turns a text into another, and leaves alone the lines that they start and end with. */
export function changedLines(before: string, after: string): TextEdit | undefined {
  if (before === after) return undefined;
  const [old, fresh] = [before.split(/(?<=\n)/), after.split(/(?<=\n)/)];
  const shared = Math.min(old.length, fresh.length);
  let head = 0;
  while (head < shared && old[head] === fresh[head]) head++;
  let tail = 0;
  while (head + tail < shared && old.at(-1 - tail) === fresh.at(-1 - tail)) tail++;
  const [start, kept] = [old.slice(0, head).join('').length, old.slice(old.length - tail).join('').length];
  return { start, end: before.length - kept, text: after.slice(start, after.length - kept) };
}
