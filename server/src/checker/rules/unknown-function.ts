import { similarFunction } from '../../platform/libraries';
import { code, didYouMean } from '../../text/phrases';
import { wholeAttributes } from '../libraries';
import type { Rule } from '../rule';

export const unknownFunction: Rule = {
  code: 'unknown-function',
  level: 'warning',
  summary: 'A library function that this tool does not know.',
  explanation:
    'QReserve has more functions than its public pages show, so this may be right. If it is, declare it' +
    ' under `functions` in `sneq.json`, and give the fixture a stub so that the script runs here.',
  bad: `return datetime.begin_of(dt=datetime.now(), unit='day')`,
  good: `return datetime.start_of(dt=datetime.now(), unit='day')`,
  check({ nodes, libraries }, report) {
    for (const node of wholeAttributes(nodes)) {
      const name = libraries.nameOf(node);
      if (name === undefined || libraries.functions.has(name)) continue;
      const suggestion = similarFunction(name, [...libraries.functions.keys()]);
      const advice =
        didYouMean(suggestion) || ' If QReserve has it, declare it under `functions` in sneq.json.';
      report(node, `${code(name)} is not a function that this tool knows.${advice}`, { suggestion });
    }
  },
};
