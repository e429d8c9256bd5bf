import { cut } from '../text/surrogates';
import { spend } from './budget';
import { DateTime, offsetText, padded } from './datetime';
import { Decimal } from './decimal';
import { Dict } from './dict';
import { List } from './list';
import { aType, requireTextRoom, SneqFunction, typeName, type Value } from './value';

const ESCAPES: Readonly<Record<string, string>> = { '\\': '\\\\', '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** A string literal for the text, quoted as Python would. */
export function quoted(text: string): string {
  const quote = text.includes("'") && !text.includes('"') ? '"' : "'";
  const escaped = text.replace(/[\\'\p{Cc}]/gu, (character) => {
    if (character === "'") return quote === "'" ? "\\'" : character;
    return ESCAPES[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  });
  return quote + escaped + quote;
}

/** ISO 8601, always with a numeric offset: `2026-03-02T17:30:00-05:00`. */
export function isoText(moment: DateTime): string {
  const date = `${padded(moment.year, 4)}-${padded(moment.month, 2)}-${padded(moment.day, 2)}`;
  const time = `${padded(moment.hour, 2)}:${padded(moment.minute, 2)}:${padded(moment.second, 2)}`;
  const fraction = moment.millisecond ? `.${padded(moment.millisecond * 1000, 6)}` : '';
  return `${date}T${time}${fraction}${offsetText(moment.offset)}`;
}

/** What `str(value)` gives. */
export function toStr(value: Value): string {
  if (typeof value === 'string') return value;
  const text = literal(value, Infinity, (number) => number.toString());
  requireTextRoom(text.length);
  return text;
}

/** A value as its author would write it, on one line, cut with `…` past `room` characters. */
export function show(value: Value, room = Infinity): string {
  const text = literal(value, room, (number) => number.toPlainString());
  return text.length > room ? `${cut(text, 0, room - 1)}…` : text;
}

/** A value inside a message: ``the str `'two'` ``. */
export function described(value: Value): string {
  return value === null ? aType('none') : `the ${typeName(value)} \`${show(value, 60)}\``;
}

/** Stops soon after `room` characters, as shared parts can make a small value's text enormous. */
function literal(root: Value, room: number, numberText: (number: Decimal) => string): string {
  let text = '';
  const write = (value: Value): void => {
    if (value instanceof List) writeItems('[', value.toArray(), write, ']');
    else if (value instanceof Dict) writeItems('{', value.entries(), writeEntry, '}');
    else if (value instanceof Decimal) text += numberText(value);
    else text += scalarText(typeof value === 'string' ? cut(value, 0, room) : value);
  };
  const writeEntry = ([key, value]: [string, Value]): void => {
    text += `${quoted(key)}: `;
    write(value);
  };
  const writeItems = <T>(open: string, items: T[], writeItem: (item: T) => void, close: string): void => {
    text += open;
    for (const [index, item] of items.entries()) {
      if (text.length > room) return;
      requireTextRoom(text.length);
      spend(10);
      if (index > 0) text += ', ';
      writeItem(item);
    }
    text += close;
  };
  write(root);
  spend(text.length >> 3);
  return text;
}

function scalarText(value: Exclude<Value, List | Dict | Decimal>): string {
  if (typeof value === 'string') return quoted(value);
  if (typeof value === 'boolean') return value ? 'True' : 'False';
  if (value instanceof DateTime) return isoText(value);
  if (value instanceof SneqFunction) return `<function ${value.name}>`;
  return value === null ? 'None' : value.toString();
}
