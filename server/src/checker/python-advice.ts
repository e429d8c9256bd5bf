import type {
  ArithmeticOperator,
  Attribute,
  Expression,
  ExtraClause,
  UnsupportedExpression,
  UnsupportedStatement,
} from '../syntax/ast';
import { abridged, code } from '../text/phrases';
import { textOf } from '../text/span';

// What to write in place of each piece of Python that sneq lacks.

export const STATEMENT_ADVICE: Readonly<
  Record<Exclude<UnsupportedStatement['construct'], 'unreadable'>, string>
> = {
  while: 'sneq has no `while`. Loop over a list with `for`.',
  import: 'sneq has no `import`. Remove this line: `datetime`, `util` and `api` are always there.',
  class: 'sneq has no `class`. Keep data in a dict, and write functions with `def`.',
  try: 'sneq has no `try`. Test first with `if`, or read a key that may be absent with `util.dicts.get`.',
  raise: 'sneq has no `raise`. Write `return Exception(...)`.',
  with: 'sneq has no `with`. Assign the value with `=`.',
  del: 'sneq has no `del`. Build a new dict without the key, or drop items from a list with `items - [item]`.',
  assert: 'sneq has no `assert`. Write `if not ...:` and `return Exception(...)`.',
  global: 'A function cannot set a variable outside it. Return the value, and assign it at the call.',
  decorator: 'sneq has no decorators. Remove this line.',
  'for-else': 'A `for` takes no `else` in sneq. Set a variable in the loop, and test it afterwards.',
  unpacking: 'sneq sets one name at a time. Write a line for each, as in `a = pair[0]`.',
  'chained-assignment': 'sneq sets one name at a time. Write a line for each.',
  'bare-hint': 'A type hint needs a value too, as in `total: dec = 0`.',
  semicolon: 'sneq has no `;`. Put each statement on a line of its own.',
};

export const EXPRESSION_ADVICE: Readonly<Record<UnsupportedExpression['construct'], string>> = {
  slice: 'sneq has no slices. Write `util.list.sublist(lst=..., start=..., end=...)`.',
  'chained-comparison': 'Comparisons do not chain in sneq. Join them with `and`, as in `a < b and b < c`.',
  'double-not': '`not` cannot follow `not` in sneq. Remove both.',
  lambda: 'sneq has no `lambda`. Write the function with `def` above this line, and pass its name.',
  'f-string':
    "sneq has no f-strings. Join the parts with `+` and `str(...)`, as in `'Total: ' + str(total)`.",
  'string-prefix': 'Text takes no letter before its quote in sneq. Remove it.',
  'number-form': 'A number is plain digits in sneq, as in `1000` or `2.5`.',
  tuple: 'sneq has no tuples. Write a list, as in `[a, b]`, or remove a stray comma.',
  set: "sneq has no sets. Write a list, as in `[a, b]`, or a dict, as in `{'a': 1}`.",
  generator: 'sneq has no generators. Put the comprehension in square brackets.',
  star: 'sneq has no `*` or `**` before a value. Join lists and dicts with `+`, and name each argument.',
  bitwise: 'sneq has no bit operators. Write `and`, `or` or `not`, `**` for a power, or `+` to merge dicts.',
  walrus: 'sneq has no `:=`. Assign the value on a line of its own.',
};

export const CLAUSE_ADVICE: Readonly<Record<ExtraClause['keyword'], string>> = {
  if: 'A comprehension takes no `if` in sneq. Pick the items first with `filter(items, test)`.',
  for: 'A comprehension takes one `for` in sneq. Write the loops out, and add to a list with `+`.',
};

export const STAR_PARAMETER_ADVICE =
  'sneq has no `*args` or `**kwargs`. Name each parameter, or take one list or dict.';

/** What to write for `name += value` and its kin, with no operator that is undocumented too. */
export function augmentedAdvice(
  name: string,
  operator: ArithmeticOperator,
  value: Expression,
  source: string,
): string {
  const text = textOf(source, value);
  const written = text.length > 40 || /[\r\n`]/.test(text) ? '...' : text;
  const isCompound = ['arithmetic', 'comparison', 'logical', 'conditional'].includes(value.kind);
  const operand = isCompound ? `(${written})` : written;
  const quotient = `dec(int(${name} / ${operand}))`;
  const spelt: Partial<Record<ArithmeticOperator, string>> = {
    '//': quotient,
    '%': `${name} - ${operand} * ${quotient}`,
  };
  return `Write ${code(`${name} = ${spelt[operator] ?? `${name} ${operator} ${operand}`}`)}.`;
}

/** `$` stands for the value before the dot. */
const METHODS: ReadonlyMap<string, string> = new Map([
  ['append', '$ = $ + [item]'],
  ['extend', '$ = $ + items'],
  ['remove', '$ = $ - [item]'],
  ['update', "$ = $ + {'key': value}"],
  ['get', "util.dicts.get(d=$, path='key')"],
  ['items', 'for key, value in $'],
  ['keys', '[key for key, value in $]'],
  ['values', '[value for key, value in $]'],
  ['sort', '$ = sort($)'],
  ['reverse', '$ = reverse($)'],
  ['startswith', "util.strings.match(s=$, test='text*')"],
  ['endswith', "util.strings.match(s=$, test='*text')"],
  ['format', "'text ' + str(value)"],
  ['strftime', "datetime.format(dt=$, fmt='YYYY-MM-DD')"],
  ['weekday', "datetime.format(dt=$, fmt='dddd')"],
  ['isoweekday', "datetime.format(dt=$, fmt='E')"],
  ['date', "datetime.start_of(dt=$, unit='day')"],
  ['total_seconds', 'datetime.difference(dt1=..., dt2=...)'],
]);

const DATETIME_PARTS = ['year', 'month', 'day', 'hour', 'minute', 'second'];

export function methodAdvice({ target, member }: Attribute, source: string): string {
  const instead = METHODS.get(member.name)?.replaceAll('$', () => asKeys(target, source));
  const advice = instead
    ? `Write ${code(instead)}.`
    : 'Use an operator, a built-in, or a function of `util` or `datetime`.';
  return `sneq has no methods such as ${code(`.${member.name}()`)}. ${advice}`;
}

export function attributeAdvice(node: Attribute, source: string): string {
  const { target, member } = node;
  const instead = DATETIME_PARTS.includes(member.name)
    ? `datetime.info(dt=${asKeys(target, source)})['${member.name}']`
    : asKeys(node, source);
  return `sneq has no attributes. Write ${code(instead)}.`;
}

/** `a['b']['c']` for `a.b.c`. */
function asKeys(node: Expression, source: string): string {
  if (node.kind === 'attribute') return `${asKeys(node.target, source)}['${node.member.name}']`;
  return abridged(textOf(source, node), 50);
}
