import { fails, shows, type Topic } from './assumption';

export const LANGUAGE_TOPICS: readonly Topic[] = [
  {
    title: 'Built-ins',
    intro: 'Start with the first: many other scripts show several answers as a list.',
    assumptions: [
      shows('`str` writes values as Python does.', "[True, None, 1.5, 'a', {'k': 1}]", 'str'),
      shows('`str` writes a datetime as ISO 8601.', "reservation['start']", 'str'),
      shows(
        '`bool` is false for zero and empty text only.',
        "[bool(x) for x in [0, 2, '', 'False']]",
        'bool',
      ),
      shows('`bool` is false for `None`.', 'bool(None)', 'bool'),
      shows('`bool` is false for an empty list or dict.', '[bool([]), bool({})]', 'bool'),
      shows('`int` cuts toward zero.', '[int(2.7), int(-2.7)]', 'int'),
      shows('`int` takes a bool.', 'int(True)'),
      shows('`dec` takes a bool.', 'dec(True)'),
      shows('`unique` keeps first occurrences, in order.', 'unique([3, 1, 3, 2, 1])', 'unique'),
      shows(
        '`sort` keeps the order of items that tie.',
        "def same(key=''):\n    return 0\nsort(['b', 'c', 'a'], same)",
        'sort',
      ),
    ],
  },
  {
    title: 'Numbers',
    assumptions: [
      shows(
        "A `dec` keeps its digits as in Python's `decimal`.",
        '[str(75.00), str(7200 / 3600), str(100 / 2.50)]',
      ),
      shows('Rounding down is toward zero.', '-2 / 3'),
      shows('There is no negative zero.', '0 * -1'),
      shows('Dividing ints cuts toward zero.', 'int(-7) / int(2)'),
      fails('Arithmetic on an `int` and a `dec` crashes.', 'int(1) + 1'),
      shows("Precedence is Python's.", '[2 + 3 * 4, -2 ** 2, 2 ** 3 ** 2, True or True and False]'),
      shows('`not` binds more loosely than a comparison.', 'not 1 == 2'),
    ],
  },
  {
    title: 'Text, lists and dicts',
    assumptions: [
      shows("Escapes are Python's.", String.raw`['\\', '\'', '\"', '\n', '\r', '\t', '\u00e9']`),
      shows('An unknown escape keeps its backslash.', String.raw`'a\qb'`),
      shows('Text is ordered by code point.', "sort(['a', 'B', 'é', 'z'])"),
      shows('An index may be a whole `dec`.', '[7, 8][1.0]'),
      shows('An index may be an `int`.', '[7, 8][int(1)]'),
      shows('A negative index counts from the end.', '[7, 8][-1]'),
      fails('An index out of range crashes.', '[7, 8][2]'),
      fails('An index with decimals crashes.', '[7, 8][0.5]'),
      fails('A missing key crashes.', "{'a': 1}['b']"),
      shows('A key that `+` overwrites stays where it was.', "{'a': 1, 'b': 2} + {'a': 3}"),
    ],
  },
  {
    title: 'Comparisons',
    assumptions: [
      shows('Inside containers, different types are just unequal.', "[[1] == ['1'], {'a': 1} == {'a': '1'}]"),
      shows("A dict's order does not count.", "{'a': 1, 'b': 2} == {'b': 2, 'a': 1}"),
      fails('`None` cannot be ordered.', 'None < None'),
      shows('With two containers, `a in b` looks inside `b`.', '[1] in [[1]]'),
      shows('With two containers, `b has a` looks inside `b`.', '[[1]] has [1]'),
      fails("The value looked for must have the items' type.", "'1' in [1, 2]"),
      shows('`None` may be looked for in any list.', 'None in [1, 2]'),
      shows('`and` stops at `False`.', 'False and 1 / 0 == 1'),
      shows('`or` stops at `True`.', 'True or 1 / 0 == 1'),
    ],
  },
  {
    title: 'Statements and names',
    assumptions: [
      fails('A condition must be a bool.', "if 1:\n    return Exception('taken')\n'not taken'"),
      { claim: 'A script that ends without `return` crashes.', script: 'x = 1', fails: true },
      shows('A call whose result is not assigned runs (`unused-result`).', "len([])\n'ran'"),
      shows('A tab counts as two columns (`mixed-indentation`).', 'if True:\n  x = 1\n\tx = 2\nx'),
      shows(
        "Hints on parameters have Python's forms.",
        'def f(x: list[str] | None = None):\n    return 1\nf()',
      ),
      shows('A result may have a hint.', 'def f() -> dec:\n    return 1\nf()'),
      shows('A variable may have a hint.', 'x: dec = 1\nx'),
      shows('A wrong hint does nothing in a run (`hint-mismatch`).', 'x: str = 1\nx'),
      shows("A comprehension's variable stays inside it.", 'x = 1\n_ = [x for x in [2]]\nx'),
      shows("A variable may take a context variable's name.", 'reservation = 1\nreservation'),
      shows("A variable may take a built-in's name.", 'len = 1\nlen'),
      shows(
        'A function sees an outer function (`outer-function`).',
        'def one():\n    return 1\ndef two():\n    return one() + 1\ntwo()',
      ),
      shows(
        'A function sees itself (`outer-function`).',
        "def down(n=0):\n    if n == 0:\n        return 'done'\n    return down(n=n - 1)\ndown(n=1)",
      ),
      fails('A function of your own takes no positional argument.', 'def f(x=0):\n    return x\nf(1)'),
    ],
  },
];
