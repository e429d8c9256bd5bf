import { code } from '../../text/phrases';
import { quoted } from '../../values/print';
import type { Rule } from '../rule';

export const duplicateKey: Rule = {
  code: 'duplicate-key',
  level: 'warning',
  summary: 'The same key twice in one dict.',
  explanation: 'The later value wins, so the earlier one does nothing.',
  bad: `return {'day': 20, 'night': 12, 'day': 15}`,
  good: `return {'day': 20, 'night': 12, 'weekend': 15}`,
  check({ nodes }, report) {
    for (const { entries } of nodes.all('dict')) {
      const seen = new Set<string>();
      for (const { key } of entries) {
        if (key.kind !== 'string') continue;
        if (seen.has(key.value))
          report(
            key,
            `${code(quoted(key.value))} is already in this dict, and this value replaces the first. Remove one.`,
          );
        seen.add(key.value);
      }
    }
  },
};
