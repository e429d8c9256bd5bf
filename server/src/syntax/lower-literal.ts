import { textOf } from '../text/span';
import type { Expression, StringLiteral, UnsupportedExpression } from './ast';
import { nameOf, unsupported } from './lowering';
import { KEYWORDS, type Token } from './tokens';

const ESCAPES: Readonly<Record<string, string>> = {
  '\\': '\\',
  "'": "'",
  '"': '"',
  n: '\n',
  r: '\r',
  t: '\t',
};
const PLAIN_NUMBER = /^(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

export function lowerNumber({ start, end, text }: Token): Expression {
  return PLAIN_NUMBER.test(text)
    ? { kind: 'number', start, end, text }
    : unsupported('number-form', { start, end }, []);
}

export function lowerString(source: string, token: Token): StringLiteral | UnsupportedExpression {
  const { start, end, content = token } = token;
  const opening = source.slice(start, content.start);
  const raw = textOf(source, content);
  if (/f/i.test(opening)) return unsupported('f-string', token, namesInBraces(raw, content.start));
  if (/^[a-z]/i.test(opening)) return unsupported('string-prefix', token, []);
  const quote = opening === '"' || opening === "'''" || opening === '"""' ? opening : "'";
  return { kind: 'string', start, end, value: decode(raw), quote, content };
}

function decode(raw: string): string {
  return raw.replace(/\r\n?/g, '\n').replace(/\\(u[\da-fA-F]{4}|[^])/g, (whole, escape: string) => {
    if (escape.length > 1) return String.fromCharCode(parseInt(escape.slice(1), 16));
    return escape === '\n' ? '' : (ESCAPES[escape] ?? whole);
  });
}

/** The variables that an f-string reads. The string is refused anyway, so nothing more is needed of it. */
function namesInBraces(raw: string, offset: number): Expression[] {
  const fields = [...raw.matchAll(/\{\{|\{([^{}:!]*)/g)];
  return fields.flatMap(({ index: brace, 1: field = '' }) =>
    [...field.matchAll(/'[^']*'|"[^"]*"|[.\d]\p{XIDC}*|([_\p{XIDS}]\p{XIDC}*)(=(?!=|$))?/gu)].flatMap(
      ({ index, 1: text, 2: keywordMark }) => {
        if (!text || keywordMark || KEYWORDS.has(text)) return [];
        const start = offset + brace + 1 + index;
        return [nameOf({ kind: 'name', start, end: start + text.length, text })];
      },
    ),
  );
}
