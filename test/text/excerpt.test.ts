import assert from 'node:assert/strict';
import { excerpt } from '../../server/src/text/excerpt';
import { Lines } from '../../server/src/text/lines';

describe('an excerpt', () => {
  const TABLE = [
    ['tabs', '\tx = «no»', '    x = no', '        ^^'],
    ['wide and combining characters', '日本e\u0301 «😀»', '日本e\u0301 😀', '      ^^'],
    ['a span of several lines', 'a «bc\nd»', 'a bc', '  ^^'],
    ['the end of a line', 'if x«»\r\n', 'if x', '    ^'],
    ['a control character', '\x1b«x»', '\ufffdx', ' ^'],
    [
      'a long line',
      `${'a'.repeat(500)}«x»${'b'.repeat(500)}`,
      `…${'a'.repeat(60)}x${'b'.repeat(79)}…`,
      `${' '.repeat(61)}^`,
    ],
  ];
  for (const [name, marked, shown, marks] of TABLE) {
    it(`lines up with ${name}`, () => {
      const span = { start: marked.indexOf('«'), end: marked.indexOf('»') - 1 };
      assert.equal(
        excerpt(new Lines(marked.replace(/[«»]/g, '')), span, String),
        `   1 | ${shown}\n     | ${marks}`,
      );
    });
  }
});
