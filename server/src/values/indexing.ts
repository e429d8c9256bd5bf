import { code, counted, didYouMean, listed } from '../text/phrases';
import { closest } from '../text/spelling';
import { spend, spendOnText } from './budget';
import { Crash } from './crash';
import { Dict } from './dict';
import { List } from './list';
import { keyAdvice, type Operand, valueOperand } from './mismatch';
import { quoted, show } from './print';
import { asWhole, type TypeName, type Value } from './value';

/** The types that may stand in the brackets, for each type that can be indexed. */
export const INDEX_TYPES: Readonly<Partial<Record<TypeName, readonly TypeName[]>>> = {
  dict: ['str'],
  list: ['dec', 'int'],
  str: ['dec', 'int'],
};

/** `target[index]` */
export function itemAt(target: Value, index: Value): Value {
  if (target instanceof Dict && typeof index === 'string') {
    const value = target.get(index);
    if (value === undefined) throw new Crash(missingKey(index, target.keys()));
    return value;
  }
  const items = typeof target === 'string' ? characters(target) : target;
  const position = asWhole(index);
  if (
    !(items instanceof List || typeof items === 'string' || Array.isArray(items)) ||
    position === undefined
  ) {
    throw new Crash(indexMismatch(valueOperand(target), valueOperand(index)));
  }
  const item =
    position < -items.length ? undefined : items.at(position < 0 ? position + items.length : position);
  if (item === undefined) throw new Crash(outOfRange(show(index), items.length));
  return item;
}

/** By code point. Most text has one UTF-16 unit for each, and serves as it is. */
export function characters(text: string): string | string[] {
  spendOnText(text);
  if (!/[\ud800-\udbff]/.test(text)) return text;
  return Array.from(text, (character) => {
    spend(1);
    return character;
  });
}

export function indexMismatch(target: Operand, index: Operand): string {
  if (target.type === 'dict') return keyMismatch(index);
  if (target.type === 'list' && index.type === 'str') {
    return `A list has no keys, so ${index.phrase} cannot index it. Pick an item first, as in \`items[0]['key']\`, or loop over the list.`;
  }
  if (target.type in INDEX_TYPES)
    return `The position in a ${target.type} must be a whole number, not ${index.phrase}.`;
  const advice: Partial<Record<TypeName, string>> = {
    none: ' Test for `None` first, with `!= None`.',
    datetime: " For a part of it, write `datetime.info(dt=...)['hour']`.",
    function: ' Call the function first, as in `f()[...]`.',
  };
  return `Only a list or a dict can be indexed, not ${target.phrase}.${advice[target.type] ?? ''}`;
}

export function keyMismatch(key: Operand): string {
  return `The key of a dict must be a str, not ${key.phrase}. ${keyAdvice(key.type)}`;
}

export function outOfRange(index: string, length: number): string {
  const advice = length > 0 ? `Positions run from 0 to ${length - 1}.` : 'Test `len(...) > 0` first.';
  return `There is no position ${index} among ${counted(length, 'item')}. ${advice}`;
}

/** For a weekday that is looked for among the parts that `datetime.info` gives. */
export function weekdayAdvice(key: string, keys: readonly string[]): string | undefined {
  const isWeekday = /week_?day|day_?(of_?)?(the_?)?week|day_?name|^(dow|wday)$/i.test(key);
  return isWeekday && ['year', 'month', 'day', 'hour'].every((part) => keys.includes(part))
    ? "For the weekday, write `datetime.format(dt=..., fmt='dddd')`, which gives `'Monday'` to `'Sunday'`."
    : undefined;
}

export function missingKey(key: string, keys: readonly string[]): string {
  const suggestion = closest(key, keys);
  const problem = `This dict has no key ${code(show(key, 60))}.`;
  const weekday = weekdayAdvice(key, keys);
  if (weekday) return `${problem} ${weekday}`;
  if (suggestion !== undefined) return problem + didYouMean(quoted(suggestion));
  const known =
    keys.length > 0 && keys.length <= 8
      ? ` It has ${listed(
          keys.map((name) => code(show(name, 40))),
          'and',
        )}.`
      : '';
  return `${problem}${known} If the key may be absent, test with \`in\` first, or use \`util.dicts.get\`.`;
}
