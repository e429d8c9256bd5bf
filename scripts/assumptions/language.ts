import { crashes, shows, type Topic } from './assumption';

export const LANGUAGE_TOPICS: readonly Topic[] = [
  {
    title: 'Built-ins',
    intro: 'Start with the first: many other scripts show several answers as a list.',
    assumptions: [
      shows(
        '`str` writes values as Python does.',
        "[True, None, 1.5, 'a', {'k': 1}]",
        "[True, None, 1.5, 'a', {'k': 1}]",
        'str',
      ),
      shows(
        '`str` writes a datetime as ISO 8601.',
        "reservation['start']",
        '2026-03-03T10:00:00-05:00',
        'str',
      ),
      shows(
        '`bool` is false for zero and empty text only.',
        "[bool(x) for x in [0, 2, '', 'False']]",
        '[False, True, False, True]',
        'bool',
      ),
      shows('`bool` is false for `None`.', 'bool(None)', 'False', 'bool'),
      shows('`bool` is false for an empty list or dict.', '[bool([]), bool({})]', '[False, False]', 'bool'),
      shows('`int` cuts toward zero.', '[int(2.7), int(-2.7)]', '[2, -2]', 'int'),
      shows('`int` takes a bool.', 'int(True)', '1'),
      shows('`dec` takes a bool.', 'dec(True)', '1'),
      shows('`unique` keeps first occurrences, in order.', 'unique([3, 1, 3, 2, 1])', '[3, 1, 2]', 'unique'),
      shows(
        '`sort` keeps the order of items that tie.',
        "def same(key=''):\n    return 0\nsort(['b', 'c', 'a'], same)",
        "['b', 'c', 'a']",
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
        "['75.00', '2', '4E+1']",
      ),
      shows('Rounding down is toward zero.', '-2 / 3', '-0.6666666666666666666666666666'),
      shows('There is no negative zero.', '0 * -1', '0'),
      shows('Dividing ints cuts toward zero.', 'int(-7) / int(2)', '-3'),
      crashes('Arithmetic on an `int` and a `dec` crashes.', 'int(1) + 1'),
      shows(
        "Precedence is Python's.",
        '[2 + 3 * 4, -2 ** 2, 2 ** 3 ** 2, True or True and False]',
        '[14, -4, 512, True]',
      ),
      shows('`not` binds more loosely than a comparison.', 'not 1 == 2', 'True'),
    ],
  },
  {
    title: 'Text, lists and dicts',
    assumptions: [
      shows(
        "Escapes are Python's.",
        String.raw`['\\', '\'', '\"', '\n', '\r', '\t', '\u00e9']`,
        String.raw`['\\', "'", '"', '\n', '\r', '\t', 'é']`,
      ),
      shows('An unknown escape keeps its backslash.', String.raw`'a\qb'`, String.raw`a\qb`),
      shows('Text is ordered by code point.', "sort(['a', 'B', 'é', 'z'])", "['B', 'a', 'z', 'é']"),
      shows('An index may be a whole `dec`.', '[7, 8][1.0]', '8'),
      shows('An index may be an `int`.', '[7, 8][int(1)]', '8'),
      shows('A negative index counts from the end.', '[7, 8][-1]', '8'),
      crashes('An index out of range crashes.', '[7, 8][2]'),
      crashes('An index with decimals crashes.', '[7, 8][0.5]'),
      crashes('A missing key crashes.', "{'a': 1}['b']"),
      shows(
        'A key that `+` overwrites stays where it was.',
        "{'a': 1, 'b': 2} + {'a': 3}",
        "{'a': 3, 'b': 2}",
      ),
    ],
  },
  {
    title: 'Comparisons',
    assumptions: [
      shows(
        'Inside containers, different types are just unequal.',
        "[[1] == ['1'], {'a': 1} == {'a': '1'}]",
        '[False, False]',
      ),
      shows("A dict's order does not count.", "{'a': 1, 'b': 2} == {'b': 2, 'a': 1}", 'True'),
      crashes('`None` cannot be ordered.', 'None < None'),
      shows('With two containers, `a in b` looks inside `b`.', '[1] in [[1]]', 'True'),
      shows('With two containers, `b has a` looks inside `b`.', '[[1]] has [1]', 'True'),
      crashes("The value looked for must have the items' type.", "'1' in [1, 2]"),
      shows('`None` may be looked for in any list.', 'None in [1, 2]', 'False'),
      shows('`and` stops at `False`.', 'False and 1 / 0 == 1', 'False'),
      shows('`or` stops at `True`.', 'True or 1 / 0 == 1', 'True'),
    ],
  },
  {
    title: 'Statements and names',
    assumptions: [
      crashes('A condition must be a bool.', "if 1:\n    return Exception('taken')\n'not taken'"),
      { claim: 'A script that ends without `return` crashes.', script: 'x = 1', gives: ['it crashes'] },
      shows('A call whose result is not assigned runs (`unused-result`).', "len([])\n'ran'", 'ran'),
      shows('A tab counts as two columns (`mixed-indentation`).', 'if True:\n  x = 1\n\tx = 2\nx', '2'),
      shows(
        "Hints on parameters have Python's forms.",
        'def f(x: list[str] | None = None):\n    return 1\nf()',
        '1',
      ),
      shows('A result may have a hint.', 'def f() -> dec:\n    return 1\nf()', '1'),
      shows('A variable may have a hint.', 'x: dec = 1\nx', '1'),
      shows('A wrong hint does nothing in a run (`hint-mismatch`).', 'x: str = 1\nx', '1'),
      shows("A comprehension's variable stays inside it.", 'x = 1\n_ = [x for x in [2]]\nx', '1'),
      shows("A variable may take a context variable's name.", 'reservation = 1\nreservation', '1'),
      shows("A variable may take a built-in's name.", 'len = 1\nlen', '1'),
      shows(
        'A function sees an outer function (`outer-function`).',
        'def one():\n    return 1\ndef two():\n    return one() + 1\ntwo()',
        '2',
      ),
      shows(
        'A function sees itself (`outer-function`).',
        "def down(n=0):\n    if n == 0:\n        return 'done'\n    return down(n=n - 1)\ndown(n=1)",
        'done',
      ),
      crashes('A function of your own takes no positional argument.', 'def f(x=0):\n    return x\nf(1)'),
    ],
  },
];
