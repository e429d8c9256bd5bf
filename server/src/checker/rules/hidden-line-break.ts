import { textOf } from '../../text/span';
import { asSeen, characterName, LINE_SEPARATOR } from '../../text/unseen';
import type { Rule } from '../rule';

export const hiddenLineBreak: Rule = {
  code: 'hidden-line-break',
  level: 'warning',
  summary: 'A comment that goes on after an invisible line separator.',
  explanation:
    'Text from a document or a web page may hold a line separator, such as U+2028. Some programs start a ' +
    'new line there, so what follows looks like code, yet it is part of the comment and does not run.',
  bad: `fee = 10
# From this term\u2028fee = 20
return fee`,
  good: `fee = 10
# From this term
fee = 20
return fee`,
  check({ script }, report) {
    for (const comment of script.comments) {
      const text = textOf(script.text, comment);
      const index = text.search(LINE_SEPARATOR);
      if (index < 0 || asSeen(text.slice(index)).trim() === '') continue;
      const start = comment.start + index;
      report(
        { start, end: comment.end },
        `This comment holds ${characterName(text.charAt(index))}. What follows may look like a new line, but it is part of the comment and does not run. Type a line break or a space instead.`,
      );
    }
  },
};
