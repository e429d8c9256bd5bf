import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { DISK } from '../../server/src/host/disk';
import { previewScript } from '../../server/src/workspace/preview';
import { folder } from '../support/folder';

function preview(kind, text, fixture = undefined, chosen = undefined, patience = Infinity) {
  const path = fixture && join(folder({ 'a.fixture.json': fixture }), 'a.sneq');
  return previewScript(DISK, { text, kind, path, chosen }, patience);
}

/** What a reader sees, on one line. */
function words(markup) {
  return markup
    .replace(/<[^>]*>/g, ' ')
    .replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code))
    .replace(/&(lt|gt|quot);/g, (_, name) => ({ lt: '<', gt: '>', quot: '"' })[name])
    .replace(/\s+/g, ' ');
}

const perUse = (rate) => `{'rate': ${rate}, 'rate_unit': 'per use', 'rate_basis': 'per unit'}`;

describe('the preview', () => {
  for (const [kind, script, expected] of [
    ['reservation', 'return True', /Allowed Booking .* Time .*\(2 hours\)/],
    ['reservation', "return Exception('Closed: ask us')", /Blocked Closed: ask us\. Booking/],
    [
      'reservation',
      "return Exception({'alert': {'title': 'Stop', 'text': 'Why', 'type': 'error', 'confirmText': 'OK'}, 'times': {'lockStart': True}})",
      /Locked start \(until the conflict is cleared\) Alert error Stop Why OK .*Assumed:/,
    ],
    [
      'reservation',
      "if reservation['note'] == 'x':\n    return True\nreturn Exception({'note': 'x'})",
      /Allowed, with changes .*Note x Rounds Round 1 sets the note to 'x' Round 2 allowed/,
    ],
    ['reservation', "return Exception({'note': 'x'})", /Never settles .*Problems error .*conflict-loop/],
    ['rate', `return ${perUse(9)}`, /Estimated price 9\.00 Rate 9\.00 per use.*Sample values used/],
    ['rate', 'return 5', /Invalid result .*Problems error/],
    [
      'invoice',
      "return {'invoice_items': [{'item': 'Gas', 'units': 2, 'unit_rate': 5, 'tax_rate': 130000}]}",
      /Item Units Rate Tax Amount Gas 2 5\.00 13% 10\.00 Subtotal 10\.00 Tax 13% of 10\.00 1\.30 Total 11\.30/,
    ],
    ['approver', "return {'approvers': [{'approver_user_id': 'u1'}]}", /Goes to 1 approver User 'u1'/],
    ['approver', "return Exception('no')", /No effect to show .*not documented/],
    ['workflow', "return {'list': {'items': [1]}}", /No task is skipped Every later task gets 1/],
    ['form', 'return False', /The field is hidden/],
    ['plain', 'return [6 * 7]', /Finished .*Returned value From line 1 \[42\]/],
    [
      'plain',
      'def f(n=0):\n    return 1 / n\nreturn f()',
      /1 failed.*Crashed .*zero.* Stack line 2 in f return 1 \/ n line 3 in <script> return f\(\)/,
    ],
  ]) {
    it(`draws ${kind}: ${script.slice(0, 50)}`, () =>
      assert.match(words(preview(kind, script).page), expected));
  }

  it('links a frame to its line and column', () => {
    assert.match(preview('plain', 'n = 0\nreturn [n][3]').page, /data-line="2" data-column="\d+">line 2</);
  });

  it('has no page for a script that does not parse', () => {
    assert.match(words(preview('plain', 'x = 1\nreturn (').obstacle), /The script cannot run On line 2/);
  });

  const CASES = { cases: { a: {}, b: { expect: { returns: 2 } }, c: {} } };

  it('draws the chosen case, or else the first that fails', () => {
    const drawn = (chosen) => preview('plain', 'return 1', CASES, chosen).chosen.name;
    assert.deepEqual([{ name: 'c' }, { name: 'gone' }, undefined].map(drawn), ['c', 'b', 'b']);
    assert.match(
      words(preview('plain', 'return 1', CASES).page),
      /3 cases 2 with no expectation, 1 failed .*– a 1 ✗ b 1 – c 1 .*Not as expected .*Expected Actual result 2 1/,
    );
  });

  it('tells apart cases of one name in two fixtures', () => {
    const root = folder({ 'a.fixture.json': {}, 'a.more.fixture.json': {} });
    const chosen = { name: 'default', fixture: join(root, 'a.more.fixture.json') };
    const output = previewScript(DISK, { text: 'return 1', path: join(root, 'a.sneq'), chosen });
    assert.deepEqual(output.chosen, chosen);
    assert.match(words(output.page), /default a\.fixture\.json .*default a\.more\.fixture\.json/);
  });

  it('runs only the chosen case once its patience is over', () => {
    const { page } = preview('plain', 'return 1', CASES, { name: 'c' }, 0);
    assert.match(words(page), /1 with no expectation, 2 not run.*too slow/);
  });

  it('lists 200 of 1,000 cases, with the chosen one and those that fail', () => {
    const cases = Object.fromEntries(Array.from({ length: 1000 }, (_, index) => [`n${index}`, {}]));
    cases.n900 = { expect: { returns: 2 } };
    const { page } = preview('plain', 'return 1', { cases }, { name: 'n999' });
    assert.equal(page.match(/role="option"/g).length, 200);
    assert.match(words(page), /999 with no expectation, 1 failed .*✗ n900 1 – n999 1 800 more not listed/);
  });

  const HUGE = `ten = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]\nmany = []\ntext = 'word '\nfor a in ten:\n    text = text + text + text\n    for b in ten:\n        many = many + ten\n`;
  for (const [kind, result] of [
    ['plain', '[many, text]'],
    ['reservation', "{'disclaimer_top': text}"],
    ['reservation', 'Exception(text)'],
    ['invoice', "{'invoice_items': [{'item': 'x', 'unit_rate': n} for n in many]}"],
    ['approver', "{'approvers': [{'automatic': True} for n in many]}"],
    ['workflow', "{'list': {'items': [{'for_task_id': str(n)} for n in many]}}"],
  ]) {
    it(`cuts a huge ${kind} result short: ${result}`, () => {
      const { page } = preview(kind, `${HUGE}return ${result}`);
      assert.match(words(page), /1 with no expectation.*…/);
      assert.ok(page.length < 50_000, `${page.length} characters`);
    });
  }
});

describe('text in the preview', () => {
  const MARKUP = '"><script>alert(1)</script><img src=x onerror=alert(1)>';
  const TEXT = `'${MARKUP}'`;

  for (const [kind, result] of [
    ['reservation', `{'disclaimer_top': ${TEXT}, 'disclaimer_resource': ${TEXT}, ${TEXT}: 1}`],
    [
      'reservation',
      `Exception({'conflict': ${TEXT}, 'note': ${TEXT}, 'alert': {'title': ${TEXT}, 'text': ${TEXT}, 'confirmText': ${TEXT}}})`,
    ],
    ['rate', `${perUse(1)} + {'rate_description': ${TEXT}}`],
    ['rate', `{}[${TEXT}]`],
    [
      'invoice',
      `{'invoice': {${TEXT}: ${TEXT}}, 'invoice_items': [{'item': ${TEXT}, 'description': ${TEXT}}]}`,
    ],
    ['approver', `{'approvers': [{'approver_user_id': ${TEXT}}]}`],
    ['workflow', `{'skip': ${TEXT}, 'list': {'items': [{'for_task_id': ${TEXT}}]}}`],
  ]) {
    it(`stays text in ${kind}: ${result.slice(0, 20)}`, () => {
      const { page } = preview(kind, `return ${result}`, {
        cases: { [MARKUP]: { expect: { returns: MARKUP } } },
      });
      assert.doesNotMatch(page, /<(script|img)/);
      assert.ok(words(page).includes(MARKUP));
    });
  }

  it('draws Markdown, but nothing that loads or can be followed', () => {
    const markdown =
      '# Rules\\n**Bold** [a](command:x) <https://a.test> [b](javascript:x) ![map](m.png)\\n\\n| n |\\n|--:|\\n| 1 |';
    const { page } = preview('reservation', `return {'disclaimer_top': '${markdown}'}`);
    assert.match(
      page,
      /<h4>Rules<\/h4>\s*<p><strong>Bold<\/strong> <span class="link" title="command:x">a<\/span>/,
    );
    assert.match(page, /Image: map[^]*<td class="right">1/);
    assert.doesNotMatch(page, /<a\b|<img|href=|src=|style=/);
  });
});

describe('the price chart', () => {
  const HOURS = "hours = reservation['duration'] / 3600\n";
  const chart = (script) => words(preview('rate', HOURS + script).page);

  it('gives the tiers of a table in words', () => {
    assert.match(
      chart(readFileSync('examples/tiered-rate.sneq', 'utf8')),
      /1 min to 4 h 1\.00 to 240\.00 4 h 1 min to 8 h 240\.75 to 420\.00 8 h 1 min to 12 h 420\.50 to 540\.00/,
    );
  });

  for (const [name, script, expected] of [
    [
      'one minute wide',
      `if hours < 1.55:\n    n = 1\nif hours > 1.55:\n    n = 2\nreturn ${perUse('n')}`,
      /hole Exactly 1 h 33 min, line 6 .*1 min to 1 h 32 min 1\.00 Exactly 1 h 33 min Hole: no rate 1 h 34 min to 6 h 2\.00/,
    ],
    [
      'between two tiers',
      `if hours <= 4:\n    n = 1\nif hours >= 5:\n    n = 2\nreturn ${perUse('n')}`,
      /hole 4 h 1 min to 4 h 59 min/,
    ],
    [
      'far past the case, with an invalid result',
      `if hours / 24 > 7:\n    return 5\nreturn ${perUse(1)}`,
      /hole 7 d 1 min to 12 d, line 3/,
    ],
  ]) {
    it(`finds a hole ${name}`, () => assert.match(chart(script), expected));
  }

  it('finds a turn at a time of day', () => {
    const late =
      "datetime.format(dt=reservation['end'], fmt='HH:mm') == '00:00' or datetime.info(dt=reservation['end'])['hour'] >= 13";
    assert.match(chart(`return ${perUse(`2 if ${late} else 1`)}`), /1 min to 2 h 59 min 1\.00 3 h to/);
  });

  it('breaks the line at a hole, and describes itself', () => {
    const { page } = preview('rate', `${HOURS}return ${perUse('1 / (hours - 3)')}`);
    assert.equal(page.match(/<polyline/g).length, 2);
    assert.match(page, /aria-label="Price against duration, up to 6 h, with 1 hole\./);
  });

  for (const rate of ['0', '-5', '10 ** 400', '10 ** -400']) {
    it(`can draw a rate of ${rate}`, () => {
      assert.doesNotMatch(preview('rate', `return ${perUse(rate)}`).page, /NaN|Infinity/);
    });
  }

  it('says so, and shows no hole, when time runs out', () => {
    const { page } = preview('rate', `return ${perUse(1)}`, undefined, undefined, 0);
    assert.match(words(page), /too slow to run for many durations/);
    assert.doesNotMatch(page, /hole/);
  });

  it('only lists the hole when no duration has a price', () => {
    const { page } = preview('rate', 'return 5');
    assert.match(words(page), /hole 1 min to 6 h, line 1/);
    assert.doesNotMatch(page, /<svg/);
  });

  it('is left out where no price can be estimated', () => {
    const text = chart("return {'rate': 1, 'rate_unit': 'per month', 'rate_basis': 'per unit'}");
    assert.match(text, /No price estimate/);
    assert.doesNotMatch(text, /Price against duration/);
  });
});
