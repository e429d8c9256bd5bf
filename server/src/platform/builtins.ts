import { code, counted } from '../text/phrases';
import { toBool, toDec, toInt } from '../values/casts';
import { order, scalarKey } from '../values/compare';
import { spend } from '../values/budget';
import { Crash } from '../values/crash';
import { Decimal } from '../values/decimal';
import { Dict } from '../values/dict';
import { characters } from '../values/indexing';
import { List } from '../values/list';
import { described, toStr } from '../values/print';
import { SneqFunction, TYPE_NAMES, typeName, type Value } from '../values/value';
import type { Signature } from './library';
import {
  ANY,
  BOOL,
  DEC,
  either,
  type Field,
  FUNCTION,
  INT,
  listOf,
  mapOf,
  NONE,
  oneOf,
  optional,
  required,
  STR,
  wholeDec,
} from './shape';

/** A function that takes its arguments by position. */
export interface Builtin extends Signature {
  /** The keywords that a function passed to it must take. */
  readonly callback?: readonly string[];
  /** The arguments have been checked against `parameters`. */
  run(...args: Value[]): Value;
}

/** Further keywords that `reduce` passes, if its function declares them. */
export const POSITION_KEYWORDS = ['idx', 'idx_to_end'];

const LIST = listOf(ANY);
const ITEMS = required(LIST, 'The list.');
const TEST = required(FUNCTION, 'Called with `key=item`. It must return a bool.');
const CASTABLE = required(either(DEC, INT, STR, BOOL), 'A number, a bool, or text that spells a number.');

function builtin(
  name: string,
  parameters: Record<string, Field>,
  rest: Omit<Builtin, 'name' | 'parameters' | 'complete'>,
): Builtin {
  return { name, parameters: new Map(Object.entries(parameters)), complete: true, ...rest };
}

const DECLARED: readonly Builtin[] = [
  builtin(
    'bool',
    { value: required(ANY, 'Any value.') },
    {
      doc: 'Turns a value into `True` or `False`.',
      assumed: 'Zero, `None`, and empty text, lists and dicts give `False`, as in Python.',
      returns: BOOL,
      run: toBool,
    },
  ),
  builtin(
    'str',
    { value: required(ANY, 'Any value.') },
    {
      doc: 'Turns a value into text. A dec keeps its trailing zeros.',
      assumed: 'Numbers, lists and dicts look as they do in Python, and a datetime is ISO 8601.',
      returns: STR,
      run: toStr,
    },
  ),
  builtin(
    'int',
    { value: CASTABLE },
    {
      doc: 'Turns a value into an int. An int does not mix with a dec, and every written number is a dec.',
      assumed: 'Decimals are cut off, toward zero.',
      returns: INT,
      run: toInt,
    },
  ),
  builtin('dec', { value: CASTABLE }, { doc: 'Turns a value into a dec.', returns: DEC, run: toDec }),
  builtin(
    'len',
    { items: required(either(LIST, STR, mapOf(ANY)), 'A list. Text and dicts are undocumented.') },
    {
      doc: 'The number of items in a list.',
      returns: wholeDec(0),
      run: (items: List | Dict | string) => Decimal.whole(sizeOf(items)),
    },
  ),
  builtin(
    'unique',
    { items: required(LIST, 'A list that holds no lists, dicts or functions.') },
    {
      doc: 'The list without its repeats.',
      assumed: 'First occurrences are kept, in order.',
      returns: LIST,
      run: unique,
    },
  ),
  builtin(
    'isinstance',
    {
      value: required(ANY, 'Any value.'),
      type: required(oneOf(...TYPE_NAMES), 'The name of a type, in quotes.'),
    },
    {
      doc: 'Whether the value has the named type.',
      returns: BOOL,
      run: (value: Value, type: string) => typeName(value) === type,
    },
  ),
  builtin(
    'find',
    { items: ITEMS, test: TEST },
    {
      doc: 'The first item that passes the test, or `None` if none does.',
      callback: ['key'],
      returns: ANY,
      run: (items: List, test: SneqFunction) =>
        items.toArray().find((item) => passes('find', test, item)) ?? null,
    },
  ),
  builtin(
    'filter',
    { items: ITEMS, test: TEST },
    {
      doc: 'The items that pass the test.',
      callback: ['key'],
      returns: LIST,
      run: (items: List, test: SneqFunction) =>
        new List(items.toArray().filter((item) => passes('filter', test, item))),
    },
  ),
  builtin(
    'reduce',
    {
      items: ITEMS,
      step: required(
        FUNCTION,
        'Called with `acc` (the result so far) and `val` (the item), and with `idx` and `idx_to_end` if it declares them.',
      ),
      start: required(ANY, 'The first `acc`.'),
    },
    {
      doc: 'Folds a list into one value, such as a total.',
      callback: ['acc', 'val'],
      returns: ANY,
      run: reduce,
    },
  ),
  builtin(
    'sort',
    {
      items: ITEMS,
      by: optional(either(FUNCTION, NONE), 'Called with `key=item`. It returns the value to sort by.'),
    },
    {
      doc: 'The list in rising order.',
      assumed: 'Items that tie keep their order.',
      callback: ['key'],
      returns: LIST,
      run: sort,
    },
  ),
  builtin(
    'reverse',
    { items: ITEMS },
    {
      doc: 'The list, last item first.',
      returns: LIST,
      run: (items: List) => new List(items.toArray().reverse()),
    },
  ),
  builtin(
    'Exception',
    { value: required(ANY, 'The conflict to show, or a dict of changes to the booking.') },
    {
      doc: '`return Exception(value)` ends the whole script with that value, even from inside a function.',
      returns: ANY,
      // The interpreter handles `return Exception(...)` itself, so only a misuse gets here.
      run: () => {
        throw new Crash('An `Exception` must be returned: write `return Exception(...)`.');
      },
    },
  ),
];

export const BUILTINS: ReadonlyMap<string, Builtin> = new Map(DECLARED.map((entry) => [entry.name, entry]));

/** `reduce(items, step, start)` */
export function usageOf({ name, parameters }: Builtin): string {
  return `${name}(${[...parameters.keys()].join(', ')})`;
}

/** What is wrong with giving the built-in this many arguments, if anything. */
export function countFault(called: Builtin, given: number): string | undefined {
  const most = called.parameters.size;
  const fewest = [...called.parameters.values()].filter((parameter) => !parameter.optional).length;
  if (given >= fewest && given <= most) return undefined;
  const wanted = `${fewest < most ? `${fewest} or ` : ''}${counted(most, 'argument')}`;
  return `${code(called.name)} takes ${wanted}, not ${given}: write ${code(usageOf(called))}.`;
}

export function keywordFault(called: Builtin, keyword: string): string {
  return `${code(called.name)} takes its arguments by position. Remove ${code(`${keyword}=`)}: ${code(usageOf(called))}.`;
}

/** What is wrong with passing the built-in a function with these parameters, if anything. */
export function callbackFault(
  called: Builtin,
  name: string,
  parameters: readonly string[],
): string | undefined {
  const wanted = called.callback ?? [];
  const lacking = wanted.find((keyword) => !parameters.includes(keyword));
  if (lacking === undefined) return undefined;
  const example = `def ${name.includes('.') || BUILTINS.has(name) ? 'f' : name}(${wanted.map((keyword) => `${keyword}=None`).join(', ')}):`;
  return `${code(called.name)} passes ${code(`${lacking}=`)}, but ${code(name)} has no such parameter. Write ${code(example)}.`;
}

function sizeOf(items: List | Dict | string): number {
  if (items instanceof List) return items.length;
  return items instanceof Dict ? items.size : characters(items).length;
}

function unique(items: List): List {
  const firsts = new Map<string, Value>();
  for (const item of items.toArray()) {
    const key = scalarKey(item);
    if (key === undefined)
      throw new Crash(`\`unique\` takes no lists, dicts or functions as items, but got ${described(item)}.`);
    if (!firsts.has(key)) firsts.set(key, item);
  }
  return new List([...firsts.values()]);
}

function passes(caller: string, test: SneqFunction, item: Value): boolean {
  const answer = test.call(['key'], [item]);
  if (typeof answer === 'boolean') return answer;
  throw new Crash(
    `The function given to ${code(caller)} must return a bool, but ${code(test.name)} returned ${described(answer)}.`,
  );
}

function reduce(items: List, step: SneqFunction, start: Value): Value {
  const positions = POSITION_KEYWORDS.filter((keyword) => step.parameters.includes(keyword));
  const keywords = ['acc', 'val', ...positions];
  return items.toArray().reduce((acc: Value, val, index) => {
    const counts = positions.map((keyword) =>
      Decimal.whole(keyword === 'idx' ? index : items.length - 1 - index),
    );
    return step.call(keywords, [acc, val, ...counts]);
  }, start);
}

function sort(items: List, by: Value = null): List {
  const keyed = items
    .toArray()
    .map((item) => ({ item, key: by instanceof SneqFunction ? by.call(['key'], [item]) : item }));
  spend(4 * keyed.length);
  return new List(keyed.sort((a, b) => order(a.key, b.key)).map(({ item }) => item));
}
