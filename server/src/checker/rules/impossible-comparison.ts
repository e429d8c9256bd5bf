import { code, didYouMean, listed } from '../../text/phrases';
import { closest } from '../../text/spelling';
import { quoted } from '../../values/print';
import type { Rule } from '../rule';

export const impossibleComparison: Rule = {
  code: 'impossible-comparison',
  level: 'warning',
  summary: 'A listed value compared with text that is not on its list.',
  explanation:
    'Some of the values that QReserve gives are always one of a few words. A comparison with any other ' +
    'word never holds.',
  bad: `if invoice_item_source == 'usage':
    return {'invoice_items': []}
return {}`,
  good: `if invoice_item_source == 'actualusage':
    return {'invoice_items': []}
return {}`,
  check({ inference }, report) {
    const shown = (text: string): string => code(quoted(text));
    for (const { at, text, choices, via } of inference.all('outside-choices')) {
      const meant = closest(text, choices);
      const suggestion = meant && quoted(meant);
      const all = listed(choices.map(shown), 'or');
      const message = `The value is never ${shown(text)}: it is always ${all}.${didYouMean(suggestion)}`;
      report(at, message, { via, suggestion });
    }
  },
};
