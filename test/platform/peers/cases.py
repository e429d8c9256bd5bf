"""Prints seeded cases with Python's answers, one JSON array a line: [group, operation, inputs, answer]."""

import json
import random
import re
import sys
from fnmatch import fnmatchcase

import date_cases
import decimal_cases


def pattern_cases(rng):
    for _ in range(30_000):
        text = "".join(rng.choices("aab-]!😀\n", k=rng.randrange(4)))
        pieces = ["*", "?", "[a-b]", "[!a]", *"[[]]!-ab^\\😀"]
        pattern = "".join(rng.choices(pieces, k=rng.randrange(6)))
        # Python drops a backwards range, and then mistakes a `!` after it for the set's negation.
        if any(low > high for low, high in re.findall(r"(?=\[(.)-(.)!)", pattern)):
            continue
        yield "util.strings.match", {"s": text, "test": pattern}, fnmatchcase(text, pattern)


rng = random.Random(int(sys.argv[1]))
for group, cases in [("decimal", decimal_cases.cases), ("pendulum", date_cases.cases), ("fnmatch", pattern_cases)]:
    for case in cases(rng):
        print(json.dumps([group, *case]))
