import { code, didYouMean } from '../../text/phrases';
import { type Span, textOf } from '../../text/span';
import { closest, nearMiss } from '../../text/spelling';
import { missingKey, weekdayAdvice } from '../../values/indexing';
import { quoted } from '../../values/print';
import type { Rule } from '../rule';
import { knownKeys } from '../types/from-shape';

export const unknownKey: Rule = {
  code: 'unknown-key',
  level: 'error',
  summary: 'A key that the dict does not have.',
  explanation:
    "An error on a dict that the script built. QReserve's own dicts have more keys than it publishes, " +
    'so on those, and in a path of `util.dicts.get`, it is a warning, given only for a key one slip ' +
    'away from a known one. A weekday that is read from `datetime.info` gets a hint.',
  bad: `prices = {'day': 20, 'night': 12}
return prices['nigth']`,
  good: `prices = {'day': 20, 'night': 12}
return prices['night']`,
  check({ inference, script }, report) {
    const respelt = (at: Span, key: string, meant: string | undefined): string | undefined => {
      const literal = /^(['"])(.*)\1$/.exec(textOf(script.text, at));
      if (!literal || meant === undefined) return undefined;
      const [, quote = '', path = ''] = literal;
      const steps = path === key ? [path] : path.split('.');
      return quote + steps.map((step) => (step === key ? meant : step)).join('.') + quote;
    };
    for (const { at, key, dict, via } of inference.all('absent-key')) {
      const keys = knownKeys(dict);
      report(at, missingKey(key, keys), { via, suggestion: respelt(at, key, closest(key, keys)) });
    }
    for (const { at, key, dict, via } of inference.all('unlisted-key')) {
      const keys = knownKeys(dict);
      const problem = `This dict ${dict.shape ? 'is not known to have the' : 'has no'} key ${code(quoted(key))}.`;
      const [meant, weekday] = [nearMiss(key, keys), weekdayAdvice(key, keys)];
      if (weekday) report(at, `${problem} ${weekday}`, { via, severity: 'hint' });
      else if (meant !== undefined)
        report(at, problem + didYouMean(quoted(meant)), {
          via,
          severity: 'warning',
          suggestion: respelt(at, key, meant),
        });
    }
  },
};
