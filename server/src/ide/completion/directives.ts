import type { CheckedScript } from '../../checker/check';
import { RULES } from '../../checker/rules';
import { KIND_NAMES } from '../../platform/kinds';
import type { Span } from '../../text/span';
import { describeKind, describeRule } from '../descriptions/provided';
import { trailing } from './cursor';
import type { Completion, Text } from './item';

const ACTUAL_USAGE = 'Runs this invoice script for Actual Usage too.';
const IGNORE = 'Silences every rule on this line. `ignore[code, ...]` silences only those rules.';

/** Only a `# sneq:` comment has anything to complete. */
export function commentCompletions({ script }: CheckedScript, comment: Span, offset: number): Completion[] {
  const typed = /#\s*sneq:([^#]*)$/.exec(script.text.slice(comment.start, offset))?.[1];
  if (typed === undefined) return [];
  const word = trailing(typed, /[\w-]/);
  const start = offset - word.length;
  const end = offset + script.text.slice(offset, comment.end).search(/[^\w-]|$/);
  const earlier = typed.slice(0, typed.length - word.length);
  const isAtTop = comment.start < (script.body[0]?.start ?? Infinity);
  return wordsAfter(earlier.trim(), isAtTop).map((each) => {
    return { ...each, start, end, text: earlier === '' ? ` ${each.label}` : each.label };
  });
}

function wordsAfter(earlier: string, isAtTop: boolean): Text[] {
  if (/^ignore\s*\[[^\]]*$/.test(earlier)) {
    const given = earlier.split(/[\s,[]+/);
    return RULES.filter(({ code }) => !given.includes(code)).map((rule) => {
      return { label: rule.code, kind: 'value', detail: rule.level, markdown: describeRule(rule) };
    });
  }
  if (earlier === 'invoice' && isAtTop)
    return [{ label: 'actualusage', kind: 'value', markdown: ACTUAL_USAGE }];
  if (earlier !== '') return [];
  const kinds = KIND_NAMES.map((label): Text => ({ label, kind: 'value', markdown: describeKind(label) }));
  return [...(isAtTop ? kinds : []), { label: 'ignore', kind: 'keyword', markdown: IGNORE }];
}
