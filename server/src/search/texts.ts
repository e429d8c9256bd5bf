// Texts that a script's tests would tell apart.
import { Dict } from '../values/dict';
import { List } from '../values/list';
import type { Value } from '../values/value';
import type { Choice, Input } from './input';
import type { Hint } from './observation';

export const ORDINARY = 'other';
/** What people type where a number is wanted. */
export const NUMBER_LIKE: readonly Choice[] = [1, 0, 2.5, 'a few', -1, 3, 100];
const MOST_ROWS = 40;

/** What a hint asks for, in place of `own`. */
export function wantedBy({ wanted, as }: Hint, own: string): Choice[] {
  if (as === 'number') return [...NUMBER_LIKE];
  const texts = textsIn(wanted);
  if (as === 'whole') return texts;
  const examples = as === 'pattern' ? texts.flatMap(examplesOf) : texts;
  // Joined, the text still passes the tests that it passed before.
  return own === ''
    ? examples
    : [...examples, ...examples.slice(0, 1).flatMap((each) => [`${own} ${each}`, `${each} ${own}`])];
}

function textsIn(value: Value): string[] {
  const items = value instanceof Dict ? value.keys() : value instanceof List ? value.toArray() : [value];
  return items.slice(0, MOST_ROWS).filter((item) => typeof item === 'string');
}

/** Texts that fit a pattern of `util.strings.match`, the plainest first. */
export function examplesOf(pattern: string): string[] {
  const fillings = [
    ['', 0],
    ['x', -1],
    ['1', 1],
    ['.5', 0],
  ] as const;
  const examples = fillings.map(([filling, position]) =>
    pattern.replace(
      /\*+|\?|\[(!?)(.[^\]]*)\]/g,
      (whole, negated: string | undefined, members: string | undefined) => {
        if (members === undefined) return whole === '?' ? filling.charAt(0) || 'A' : filling;
        const set = members.replace(/(.)-(.)/g, (_, low: string, high: string) => lettersFrom(low, high));
        return negated
          ? ([...'x1A #'].find((each) => !set.includes(each)) ?? '~')
          : (set.at(position) ?? set.charAt(0));
      },
    ),
  );
  return [...new Set(examples)];
}

function lettersFrom(low: string, high: string): string {
  const length = Math.max(0, Math.min(high.charCodeAt(0) - low.charCodeAt(0) + 1, 64));
  return Array.from({ length }, (_, index) => String.fromCharCode(low.charCodeAt(0) + index)).join('');
}

/** As the input could really hold it: an email has its parts, and nobody and nothing is without an id or a name. */
export function fitted({ name, choices }: Input, choice: Choice): Choice[] {
  if (choices || choice === null) return [choice];
  if (name.endsWith('email')) return typeof choice === 'string' ? emailsWith(choice.replaceAll(' ', '')) : [];
  if (!/(_id|\.name|display_name|tags|related)$/.test(name) || name.startsWith('form')) return [choice];
  return typeof choice !== 'string' || choice.trim() !== '' ? [choice] : [];
}

function emailsWith(text: string): string[] {
  const [local = '', domain, more] = text.split('@');
  if (more !== undefined || text === '') return [];
  if (domain !== undefined) return [`${local || 'user'}@${wholeDomain(domain)}`];
  return [...(text.includes('.') ? [] : [`${text}@example.com`]), `user@${wholeDomain(text)}`];
}

function wholeDomain(part: string): string {
  const named = part.replace(/^(?=\.|$)/, 'example').replace(/\.$/, '');
  return named.includes('.') ? named : `${named}.org`;
}
