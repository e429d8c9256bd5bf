import { code } from '../../text/phrases';
import { textOf } from '../../text/span';
import type { Rule } from '../rule';
import { typeFaults } from '../types/conformance';
import { shapeOfHint } from '../types/hints';
import { typeText } from '../types/type-text';

export const hintMismatch: Rule = {
  code: 'hint-mismatch',
  level: 'warning',
  summary: 'A value that contradicts its type hint.',
  explanation:
    'Hints are assumed to do nothing in a run, so this is no crash, but either the hint or the value is' +
    ' wrong. Every written number is a `dec`, so `int` fits only what `int(...)` gives.',
  bad: `limit: dec = '4'
return limit`,
  good: `limit: dec = 4
return limit`,
  check({ inference, script }, report) {
    for (const { at, hint, subject, type, via } of inference.all('hinted')) {
      const faults = typeFaults(type, shapeOfHint(hint), { subject, path: [], at });
      if (faults.every(({ kind }) => kind === 'maybe-none')) continue;
      report(
        at,
        `${subject} is hinted as ${code(textOf(script.text, hint))}, but this is ${code(typeText(type))}. Change the hint or the value.`,
        { via },
      );
    }
  },
};
