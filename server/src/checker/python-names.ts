export interface PythonName {
  readonly advice: string;
  /** The sneq name, where there is one to swap in. */
  readonly instead?: string;
}

function swap(instead: string): PythonName {
  return { advice: `Write \`${instead}\`.`, instead };
}

const NAMES: Readonly<Record<string, PythonName | string>> = {
  true: swap('True'),
  TRUE: swap('True'),
  false: swap('False'),
  FALSE: swap('False'),
  none: swap('None'),
  null: swap('None'),
  NULL: swap('None'),
  nil: swap('None'),
  undefined: swap('None'),
  float: swap('dec'),
  Decimal: swap('dec'),
  string: swap('str'),
  sorted: swap('sort'),
  reversed: swap('reverse'),
  ValueError: swap('Exception'),
  Error: swap('Exception'),
  print: 'To see values, use `sneq run --trace`. To tell the user something, write `return Exception(...)`.',
  range: 'Write the list out, as in `[0, 1, 2]`, or loop over the items themselves.',
  round: '`dec(int(x * 200) - int(x * 100)) / 100` rounds to two decimals, halves away from zero.',
  min: 'Write `sort([a, b])[0]`.',
  max: 'Write `sort([a, b])[-1]`.',
  sum: 'Add the items up in a `for` loop, or with `reduce`.',
  abs: 'Write `sort([x, -x])[-1]`, or test `x < 0` with an `if`.',
  pow: 'Write `a ** b`.',
  any: 'Write `True in [test for x in items]`.',
  all: 'Write `not False in [test for x in items]`.',
  map: 'Write `[f(x=x) for x in items]`.',
  enumerate: 'Keep a counter, as in `n = n + 1`, or use the `idx` of `reduce`.',
  zip: 'Keep a counter, and index the second list with it.',
  list: 'Write `[]` for an empty list, or `[x for x in items]`.',
  dict: 'Write `{}` for an empty dict.',
  set: 'Write `unique(items)`.',
  tuple: 'Write a list: `[a, b]`.',
  type: "Write `isinstance(x, 'dec')`, with the type's name in quotes.",
  format: 'Join text with `+` and `str(...)`.',
  math: '`dec(int(x))` drops the decimals of a number, and `x ** 0.5` is its square root.',
  timedelta: 'Write `datetime.add(dt=..., hours=...)`.',
  date: 'Write `datetime.from_date_and_time(year=..., month=..., day=...)`.',
  time: 'Write `datetime.now()`.',
  random: 'Write `util.random.choice(lst=...)`.',
  re: "Write `util.strings.match(s=..., test='*text*')`.",
};

/** Names from Python and its kin that authors reach for, each with the sneq way. */
export const PYTHON_NAMES: ReadonlyMap<string, PythonName> = new Map(
  Object.entries(NAMES).map(([name, entry]) => [name, typeof entry === 'string' ? { advice: entry } : entry]),
);
