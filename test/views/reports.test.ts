import assert from 'node:assert/strict';
import { compareReplays } from '../../server/src/replay/compare';
import { Decimal } from '../../server/src/values/decimal';
import { barsHtml } from '../../server/src/views/bars';
import { comparisonHtml } from '../../server/src/views/comparison';
import { html } from '../../server/src/views/html';
import { replayHtml } from '../../server/src/views/replay';
import { replayComparisonHtml } from '../../server/src/views/replay-comparison';

const MARKUP = '"><img src=x>';
const COUNTS = { rows: 1, ran: 1, skipped: 0, unreadable: 0, blocked: 0, changed: 0, failed: 0 };
const VERSIONS = { old: MARKUP, new: MARKUP, bookings: MARKUP };

/** Each row has a person and a cause of its own, and markup wherever a text can be. */
function reportOf(prices) {
  const rows = prices.map((price, index) => ({
    line: index + 2,
    id: MARKUP,
    user: `${MARKUP} ${index}`,
    resource: MARKUP,
    account: null,
    start: null,
    end: null,
    status: 'blocked',
    reason: `\`${MARKUP}\` ${index}`,
    price: Decimal.whole(price),
    recordedPrice: null,
  }));
  const totalsOf = (price) => ({
    ...COUNTS,
    priceChange: null,
    price: Decimal.whole(price),
    recordedPrice: null,
  });
  return {
    kind: 'rate',
    by: 'person',
    columns: { [MARKUP]: MARKUP },
    totals: totalsOf(prices.reduce((sum, price) => sum + price, 0)),
    groups: rows.map(({ user }, index) => ({ name: user, ...totalsOf(prices[index]) })),
    rows,
    problems: [{ code: 'x', severity: 'warning', message: MARKUP, rows: 1, line: 2 }],
    notes: [MARKUP],
  };
}

function replayed(prices) {
  return replayHtml({ script: MARKUP, bookings: MARKUP }, reportOf(prices)).markup;
}

function compared(old, now) {
  const report = reportOf(now);
  return replayComparisonHtml(VERSIONS, compareReplays(reportOf(old), report), report).markup;
}

const textOf = (markup) => markup.replace(/<[^>]+>/g, ' ').replace(/\s+/g, ' ');
const countOf = (markup, part) => markup.split(part).length - 1;

describe('the views of reports', () => {
  it('keep every text as text', () => {
    const differences = [{ change: 'money', message: MARKUP, example: { name: MARKUP } }];
    const searched = comparisonHtml(VERSIONS, { runs: 1, differences, obstacles: [MARKUP] }).markup;
    for (const page of [replayed([1, 2]), compared([1, 2], [3, 4]), searched]) {
      assert.match(page, /&#60;img/);
      assert.doesNotMatch(page, /<img/);
    }
  });

  it('draw a bounded part of a huge report, and say what is left out', () => {
    const prices = Array.from({ length: 5000 }, (_, index) => index);
    for (const page of [
      replayed(prices),
      compared(
        prices,
        prices.map((price) => price + 1),
      ),
    ]) {
      assert.equal(countOf(page, 'data-action="open"'), 100);
      assert.equal(countOf(page, 'scope="row"'), 100);
      assert.equal(countOf(page, '4900 more not shown'), 2);
      assert.match(page, /first 12 of 5000/);
    }
  });

  it('give the totals before and after, and list only those who are affected', () => {
    const text = textOf(compared([10, 20, 30], [10, 25, 28]));
    assert.match(text, /2 rows differ Before: 60\.00 .* After: 63\.00 .* Change: \+3\.00/);
    assert.match(text, /20\.00 25\.00 \+5\.00 .* 30\.00 28\.00 -2\.00 1 of 3 not affected/);
  });

  it('name the rows on which both versions fail, which are no difference', () => {
    const report = reportOf([1]);
    report.rows[0] = { ...report.rows[0], status: 'failed', reason: 'Division by zero.', price: null };
    const page = replayComparisonHtml(VERSIONS, compareReplays(report, report), report).markup;
    assert.match(
      textOf(page),
      /No row differs .* neither version could take failed 1 row\. Division by zero/,
    );
  });

  it('never take an empty search for a proof', () => {
    const text = textOf(comparisonHtml(VERSIONS, { runs: 900, differences: [], obstacles: [] }).markup);
    assert.match(text, /No difference found 900 bookings tried\. Another booking may still show one/);
  });

  it('draw bars to scale, on both sides of zero', () => {
    const chart = (sizes) =>
      html`${barsHtml(
        'Price',
        sizes.map((size) => ({ name: 'a', bars: [{ size, text: '' }] })),
      )}`.markup;
    const edges = [...chart([30, 15, -10]).matchAll(/<rect[^>]*\sx="(\d+)"[^>]*width="(\d+)"/g)];
    assert.deepEqual(
      edges.map(([, x, width]) => [Number(x), Number(width)]),
      [
        [200, 180],
        [200, 90],
        [140, 60],
      ],
    );
    assert.equal(chart([0, 0]), '');
    assert.doesNotMatch(chart([Infinity, 1]), /NaN/);
  });
});
