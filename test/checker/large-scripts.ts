const lines = (count: number, line: (index: number) => string) =>
  `${Array.from({ length: count }, (_, index) => line(index)).join('\n')}\n`;
const HOURS = "h = reservation['duration'] / 3600\n";

/** Scripts of about `size` lines in the shapes that can make a checker slow. Each ends in one type mismatch. */
export const LARGE_SCRIPTS: Record<string, (size: number) => string> = {
  tiers: (size) =>
    `${HOURS}${lines(size / 2, (i) => `if h >= ${i} and h < ${i + 1}:\n  r = ${i}`)}if h >= ${size / 2}:\n  r = 0\nreturn r + 'a'`,
  'unrelated tests': (size) =>
    `t = 0\n${lines(size / 2, (i) => `if input_task['k${i}'] > 1:\n  t = t + ${i}`)}return t + 'a'`,
  'early returns': (size) =>
    `${lines(size / 2, (i) => `if input_task['k${i}'] > 1:\n  return ${i}`)}return 1 + 'a'`,
  'calls that double': (size) =>
    `def f0(n=0):\n  return n\n${lines(size / 2, (i) => `def f${i + 1}(n=0, g=f${i}):\n  return g(n=n) + g(n=n + 1) + 1`)}return f${size / 2}(n=input_task['n']) + 'a'`,
  'nested loops': (size) =>
    `t = 0\n${lines(size / 50, () => `${lines(49, (i) => `${' '.repeat(i)}for x${i} in input_task['xs']:`)}${' '.repeat(49)}t = t + 1`)}return t + 1 + 'a'`,
  merges: (size) => `d = {}\n${lines(size, (i) => `d = d + {'k${i}': d}`)}return d + 'a'`,
};

/** As deep as a run allows, with the mismatch at the bottom. */
export const DEEPEST_CALLS = `def f0(n=0):\n  return n + 'a'\n${lines(198, (i) => `def f${i + 1}(n=0, g=f${i}):\n  return g(n=n)`)}return f198(n=1)`;
