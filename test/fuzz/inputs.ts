import { readdirSync, readFileSync } from 'node:fs';
import { RULES } from '../../server/src/checker/rules';
import { corpus } from '../checker/corpus/corpus';
import { program } from '../support/programs';
import type { Dice } from './fuzz';

export const EXAMPLES = readdirSync('examples')
  .filter((name) => name.endsWith('.sneq'))
  .map((name) => ({
    script: readFileSync(`examples/${name}`, 'utf8'),
    fixture: readFileSync(`examples/${name.replace('.sneq', '.fixture.json')}`, 'utf8'),
  }));

const SOUND = [...EXAMPLES.map(({ script }) => script), ...corpus.map(({ text }) => text)];
const FAULTY = [
  ...corpus.flatMap(({ slips }) => slips.map(({ text }) => text)),
  ...RULES.map(({ bad }) => bad),
];

const JUNK = [
  ...'()[]{}\'":,=.+-*/%<>!@\\#;$` \t\n\r\f\0“”‘’–…é😀𝑥\u00a0\u200b\u2028\ufeff\ud83d',
  ...['if ', 'else', 'elif ', 'for ', ' in ', 'def ', 'return ', 'not ', ' is ', 'lambda ', 'try', 'import '],
  ...['\n  ', ':\n', "'''", '//', '**', '\\\n', '\r\n', '&&', '->', ':=', '+=', '[1:]', '.x', '()', ' # c\n'],
];
const PYTHON = [
  ...['import math', 'from a import b', 'while x:', 'try:', 'except E as e:', 'finally:', 'with a as b:'],
  ...['class A:', '@wrap', 'else:', 'elif x:', 'else: pass', 'pass', 'break', 'continue', 'return', 'del x'],
  ...['x += 1', 'x, y = 1, 2', 'x = y = 1', 'x: int = 1', "x['a'][0] = 1", 'x.append(1)', 'global x', 'a; b'],
  ...[
    "raise Exception('No.')",
    "Exception('No.')",
    'assert x',
    'print(x)',
    'def f(a, *b, **c):',
    '"""Doc."""',
  ],
  ...['# sneq: ignore', '# sneq: rate', '# note', '', '```python', '>>> x', 'if (x) {', '}', 'x = \\'],
];
const VALUES = [
  ...['0', '1', '-1', '0.5', '1e9', '1e9999', '99999999999999999999', 'int(2)', 'True', 'None', "''", "'😀'"],
  ...[
    "'constructor'",
    "'__proto__'",
    '[]',
    '{}',
    "[1, 'a']",
    '[None]',
    "{'a': []}",
    'len',
    'datetime',
    'util',
  ],
  ...["f'{x}'", '(1, 2)', '{1}', 'x[1:]', 'lambda a: a', '1 < x < 2', 'x.y', 'toString', "'''a\n b'''"],
];
const OPERATORS = '+ - * / // % ** == != < <= > >= and or in has is'.split(' ');
const JSON_VALUES = [
  ...['null', 'true', '0', '-1', '0.5', '1e30', '1e99999', '-1e12', '253402300799', '""', '"😀"', '[]', '{}'],
  ...[
    '[null]',
    '[{}]',
    '[[]]',
    '"0001-01-01 00:00"',
    '"9999-12-31 23:59"',
    '"2026-03-08 02:30"',
    '"2026-02-30"',
  ],
  ...[
    '"Pacific/Apia"',
    '{"$int": 1}',
    '{"$datetime": 1}',
    '{"$dict": {}}',
    '{"__proto__": {}}',
    '{"data": []}',
  ],
];
const JSON_KEYS = (
  'extends cases expect stubs site now timezone seed start end duration units reservation actualusage rate ' +
  'reservable reservation_children resources reservations form_values returns when constructor __proto__'
).split(' ');

const NAME = /\b(?!(?:if|elif|else|for|in|def|return|and|or|not)\b)[a-z_]\w*\b(?!['"(=.])/gi;
const LITERAL = /'[^'\n]*'|\b\d[\d.]*|\b(?:True|False|None)\b/g;
const OPERAND = /(?<=[=(,] ?|return )[\w.]+(?:\[[^[\]]*\]|\([^()]*\))*(?![\w=(.])/g;
const OPERATOR = /(?<= )(?:[-+*/%<>]|[<>=!]=|and|or|in)(?= )/g;
const TOKEN = /\w+|[^]/g;
const LINE = /^.*\n/gm;
const JSON_KEY = /"[^"\n]*"(?=:)/g;
const JSON_VALUE = /(?<=: )(?:"[^"\n]*"|[\w.-]+|\{[^{}]*\}|\[[^[\]]*\])/g;

type Mutation = (text: string, dice: Dice) => string;

function replacing(
  pattern: RegExp,
  replacement: (found: string, dice: Dice, text: string) => string,
): Mutation {
  return (text, dice) => {
    const match = dice.pick([...text.matchAll(pattern)]);
    if (!match) return text;
    return (
      text.slice(0, match.index) +
      replacement(match[0], dice, text) +
      text.slice(match.index + match[0].length)
    );
  };
}

const swapping = (pattern: RegExp) => replacing(pattern, (_, dice, text) => dice.pick(text.match(pattern)));
const marginOf = (line: string) => /^[ \t]*/.exec(line)[0];

/** These mostly leave a script that runs. */
const SLIPS: Mutation[] = [
  ...[NAME, LITERAL, OPERAND, LINE].map(swapping),
  ...[LITERAL, OPERAND].map((pattern) => replacing(pattern, (_, dice) => dice.pick(VALUES))),
  replacing(OPERATOR, (_, dice) => dice.pick(OPERATORS)),
  replacing(
    OPERAND,
    (found, dice) => `${dice.pick(['str', 'int', 'dec', 'len', 'not ', '-', ''])}(${found})`,
  ),
  replacing(LINE, () => ''),
  replacing(LINE, (line, dice, text) => `${marginOf(line)}${dice.pick(text.match(LINE)).trim()}\n${line}`),
];

/** What typing, pasting and saving do to any file. */
const DAMAGE: Mutation[] = [
  replacing(TOKEN, () => ''),
  replacing(TOKEN, (_, dice) => dice.pick(JUNK)),
  replacing(TOKEN, (token, dice) => token + dice.pick(JUNK)),
  replacing(LINE, (line, dice) => dice.pick(['', ' ', '\t', '    ']) + line.trimStart()),
  (text, dice) => text.slice(0, dice.below(text.length)),
  (text, dice) =>
    dice.pick([
      () => text.replaceAll('\n', '\r\n'),
      () => text.replaceAll('\n', '\r'),
      () => text.replaceAll('    ', '\t'),
      () => text.replaceAll('    ', '\u00a0 '),
      () => text.replace(/^ +/gm, ''),
      () => text.replace(/['"](.*?)['"]/g, '‘$1’'),
      () => text.replace(/^/gm, (_, at) => `${text.slice(0, at).split('\n').length} `),
      () => `\ufeff${text}`,
    ])(),
];

const SCRIPT_MUTATIONS: Mutation[] = [
  ...SLIPS,
  ...DAMAGE,
  ...DAMAGE,
  replacing(LINE, (line, dice) => `${marginOf(line)}${dice.pick(PYTHON)}\n${line}`),
  replacing(LINE, (line, dice) => `${marginOf(line)}${dice.pick(PYTHON)}\n  ${line}`),
  replacing(/[,([{]/g, (mark, dice) => mark + dice.pick(['\n', ' # note\n', '\n# note\n', '\\\n'])),
];

const FIXTURE_MUTATIONS: Mutation[] = [
  ...[JSON_KEY, JSON_VALUE].map(swapping),
  replacing(JSON_VALUE, (_, dice) => dice.pick(JSON_VALUES)),
  replacing(JSON_KEY, (_, dice) => `"${dice.pick(JSON_KEYS)}"`),
  replacing(JSON_KEY, (key, dice) => `"${dice.pick(JSON_KEYS)}": ${dice.pick(JSON_VALUES)}, ${key}`),
  replacing(/\d+/g, (_, dice) => dice.pick(['0', '00', '1', '13', '24', '31', '60', '9999', '1000000'])),
  (text, dice) => dice.pick(DAMAGE)(text, dice),
];

function mutated(original: string, mutations: Mutation[], dice: Dice): string {
  let text = original;
  for (let left = dice.pick([1, 1, 2, 4]); left > 0; left--) text = dice.pick(mutations)(text, dice);
  return text;
}

function script(dice: Dice): string {
  return dice.below(8) === 0 ? program(dice.random) : dice.pick(dice.pick([SOUND, SOUND, FAULTY]));
}

export function scriptWithSlips(dice: Dice): string {
  return mutated(script(dice), SLIPS, dice);
}

export function anyText(dice: Dice): string {
  if (dice.below(8) > 0) return mutated(script(dice), SCRIPT_MUTATIONS, dice);
  return Array.from({ length: dice.below(12) }, () =>
    dice.pick(dice.pick([JUNK, JUNK, PYTHON, VALUES])),
  ).join('');
}

export function scriptWithAnyFixture(dice: Dice) {
  const { script, fixture } = dice.pick(EXAMPLES);
  return { script, fixture: mutated(fixture, FIXTURE_MUTATIONS, dice) };
}
