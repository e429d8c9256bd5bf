import type { Finished } from '../../interpreter/outcome';
import { Dict } from '../../values/dict';
import { List } from '../../values/list';
import { quoted, show } from '../../values/print';
import type { Value } from '../../values/value';

const WIDTH = 80;

/** What follows `return`, given the text of the value. */
export function returnedText(kind: Finished['kind'], value: string): string {
  return kind === 'exception' ? `Exception(${value})` : value;
}

/** A value as its author would write it, with a line for each item of a list or dict that does not fit on one. */
export function valueText(value: Value, margin = ''): string {
  if (!(value instanceof List || value instanceof Dict)) return show(value);
  const line = show(value, WIDTH + 1);
  if (line.length <= Math.max(2, WIDTH - margin.length)) return line;
  const inner = `${margin}  `;
  const items =
    value instanceof List
      ? value.toArray().map((item) => valueText(item, inner))
      : value.entries().map(([key, item]) => `${quoted(key)}: ${valueText(item, inner)}`);
  const [open, close] = value instanceof List ? '[]' : '{}';
  return `${open}\n${items.map((item) => `${inner}${item},\n`).join('')}${margin}${close}`;
}
