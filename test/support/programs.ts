import fc from 'fast-check';
import { seededRandom } from '../../server/src/simulation/random';

const NAMES = {
  dec: ['a', 'b', 'c'],
  str: ['s', 't'],
  bool: ['p', 'q'],
  list: ['xs', 'ys'],
  dict: ['d', 'e'],
  any: ['u', 'v'],
};
const TYPES = Object.keys(NAMES);

/** `<type>` is an expression of that type. The first few forms of each type hold no others. */
const LEAVES = {
  dec: ['0', '1', '2', '2.5', '3', '-1', "reservation['units']", "reservation['duration'] / 3600"],
  str: ["'x'", "'y'", "''", "reservation['note']"],
  bool: ['True', 'False', "reservation['cancelled']", "'external_email' in reservation"],
  list: ['[]', '[1, 2]', '[3]', "[len(k) for k in reservation['blocks']]"],
  dict: ["{'x': 1}", "{'x': 2, 'y': 'y'}", '{}'],
  any: ['None', "util.dicts.get(d=reservation, path='external_email')", "reservation['extra']", 'int(2)'],
};
const FORMS = {
  dec: [
    '<dec> + <dec>',
    '(<dec> - <dec>)',
    '(<dec>) * 2',
    '(<dec>) / 4',
    '-(<dec>)',
    '(<dec>) % 2',
    'len(<list>)',
    'dec(int(<dec>))',
    "(<dict>)['x']",
    'f(a=<dec>)',
    'reduce(<list>, add, <dec>)',
    '(<dec> if <bool> else <dec>)',
  ],
  str: ['<str> + <str>', 'str(<any>)', 'str(<dec>)'],
  bool: [
    '<dec> < <dec>',
    '<dec> >= 2',
    '<dec> <= 2',
    '<dec> == 2',
    '<dec> != <dec>',
    '<str> == <str>',
    "<str> in ['x', 'y']",
    '(<bool> and <bool>)',
    '(<bool> or <bool>)',
    '(not (<bool>))',
    '<any> == None',
    '<any> != None',
    "isinstance(<any>, 'str')",
    "isinstance(<any>, 'dec')",
    "'y' in <dict>",
    '<list> == []',
    '<dec> in [1, 2]',
    'bool(<any>)',
  ],
  list: [
    '<list> + [<dec>]',
    '(<list> - [<dec>])',
    '[<dec>, <dec>]',
    '[k + <dec> for k in <list>]',
    'filter(<list>, big)',
    'sort(<list>)',
    'reverse(<list>)',
    'unique(<list>)',
  ],
  dict: [
    "<dict> + {'x': <dec>}",
    "<dict> + {'y': <any>}",
    '<dict> + {<str>: <dec>}',
    '<dict> + <dict>',
    "{'x': <dec>, 'y': <list>}",
    '{k: w for k, w in <dict>}',
  ],
  any: [
    '<dec>',
    '<str>',
    '<list>',
    '<dict>',
    'find(<list>, big)',
    "util.dicts.get(d=<dict>, path='y')",
    "(<dict>)['y']",
    'f(a=<dec>, u=<any>)',
    '(<any> if <bool> else <any>)',
  ],
};

/** Reservation scripts that parse and are mostly well typed, so that runs get deep and still sometimes crash. */
export const programs = fc.noShrink(fc.nat()).map((seed) => program(seededRandom(seed)));

export function program(random: () => number) {
  const pick = (options) => options[Math.floor(random() * options.length)];
  let inFunction = false;

  function expression(wanted, depth = 2) {
    const type = random() < 0.02 ? pick(TYPES) : wanted;
    const roll = random();
    const form =
      roll < 0.35 ? pick(NAMES[type]) : pick(depth === 0 || roll < 0.5 ? LEAVES[type] : FORMS[type]);
    if (inFunction && /\bf\(/.test(form)) return expression(wanted, depth);
    return form.replace(/<(\w+)>/g, (_, part) => {
      const text = expression(part, depth - 1);
      return /^[\w.']+$/.test(text) ? text : `(${text})`;
    });
  }

  function block(depth, inLoop) {
    const lines = Array.from({ length: 1 + Math.floor(random() * 3) }, () => statement(depth, inLoop)).flat();
    if (random() < 0.2)
      lines.push(
        pick([
          `return ${expression('dec')}`,
          "return Exception('No.')",
          ...(inLoop ? ['break', 'continue'] : []),
        ]),
      );
    return lines.map((line) => `    ${line}`);
  }

  function statement(depth, inLoop) {
    const roll = random();
    if (depth === 0 || roll < 0.55) {
      const type = pick(TYPES);
      return [`${pick(NAMES[type])} = ${expression(type)}`];
    }
    if (roll > 0.95) return [`for s, u in ${expression('dict')}:`, ...block(depth - 1, true)];
    if (roll > 0.82) return [`for ${pick(NAMES.dec)} in ${expression('list')}:`, ...block(depth - 1, true)];
    const headers = [
      `if ${expression('bool')}:`,
      ...pick([[], [], ['else:'], [`elif ${expression('bool')}:`, 'else:']]),
    ];
    return headers.flatMap((header) => [header, ...block(depth - 1, inLoop)]);
  }

  const names = TYPES.flatMap((type) => NAMES[type].map((name) => ({ name, type })));
  const starts = names
    .filter(({ name }) => name !== 'c' || random() < 0.7)
    .map(({ name, type }) => `${name} = ${pick(LEAVES[type])}`);
  const parameters = ['reservation', 'add', 'big', ...names.map(({ name }) => name)].map(
    (name) => `${name}=${name === 'c' ? 0 : name}`,
  );
  inFunction = true;
  const body = block(2, false);
  inFunction = false;
  return [
    '# sneq: reservation',
    ...starts,
    'def add(acc=0, val=0):\n    return acc + val',
    'def big(key=0):\n    return key > 1',
    `def f(${parameters.join(', ')}):`,
    ...body,
    '    return a',
    ...Array.from({ length: 5 }, () => statement(3, false)).flat(),
    'return True\n',
  ].join('\n');
}
