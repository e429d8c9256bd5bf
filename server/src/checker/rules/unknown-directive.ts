import { KIND_NAMES } from '../../platform/kinds';
import { code, didYouMean, listed } from '../../text/phrases';
import { closest } from '../../text/spelling';
import { kindDirective, kindNamedBy } from '../kind-detection';
import type { Rule } from '../rule';

export const unknownDirective: Rule = {
  code: 'unknown-directive',
  level: 'warning',
  summary: 'A `# sneq:` comment that does nothing.',
  explanation:
    "`# sneq: KIND` sets the script's kind, and must stand before the first statement. To hide the problems" +
    ' of a line, end it with `# sneq: ignore`, or with `# sneq: ignore[code, ...]` for only some rules.',
  bad: `# sneq: reservaton
return True`,
  good: `# sneq: reservation
return True`,
  check({ directives, script }, report) {
    const effective = kindDirective(script, directives);
    for (const directive of directives) {
      if (directive === effective || directive.ignores) continue;
      const suggestion = closest(directive.text, [...KIND_NAMES, 'invoice actualusage', 'ignore']);
      if (kindNamedBy(directive))
        report(
          directive,
          "Only one comment sets the script's kind, and it must stand before the first statement. Move or remove this one.",
        );
      else
        report(
          directive,
          `This comment does nothing.${didYouMean(suggestion) || ` After \`sneq:\`, write ${listed([...KIND_NAMES, 'ignore'].map(code), 'or')}.`}`,
          { suggestion },
        );
    }
  },
};
