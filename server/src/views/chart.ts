import { moneyText } from '../simulation/text/quantities';
import type { Lines } from '../text/lines';
import { counted } from '../text/phrases';
import {
  bulleted,
  type Content,
  html,
  type Html,
  leftOut,
  MOST_ROWS,
  placeLink,
  prose,
  section,
} from './html';
import { DAY_MINUTES, HOUR_MINUTES, type PriceCurve, type PricePoint } from '../simulation/price-curve';

const TITLE = 'Price against duration';
const SIZE = { width: 480, height: 180 };
const PLOT = { left: 52, right: 462, top: 10, bottom: 156 };
const DURATION_TICKS = 6;
const PRICE_TICKS = 4;
const HIGHEST_PRICE = 1e300;
const MOST_HOLES = 10;
/** Narrower, and a hole of one minute could not be seen. */
const NARROWEST_HOLE = 4;

/** Neighbouring points that have something in common. */
interface Stretch {
  readonly first: PricePoint;
  last: PricePoint;
  readonly points: PricePoint[];
}

export function chartHtml(curve: PriceCurve | undefined, lines: Lines): Content {
  if (!curve)
    return section(TITLE, html`<p class="quiet">The script is too slow to run for many durations.</p>`);
  if (!curve.points.some(({ price, hole }) => price ?? hole)) return undefined;
  const holes = stretches(curve.points, ({ hole }) => hole?.at.start).filter(({ first }) => first.hole);
  const holeRows = holes.map((stretch) => {
    const { hole } = stretch.first;
    return (
      hole &&
      html`<span class="tag error">hole</span>${spanText(stretch)}, ${placeLink(hole.at, lines)}:
        ${prose(hole.message)}`
    );
  });
  return section(TITLE, [
    curve.points.some(({ price }) => price) && drawing(curve, holes),
    html`<div class="plain">${bulleted(holeRows, MOST_HOLES)}</div>`,
    tierTable(curve),
  ]);
}

function stretches(points: readonly PricePoint[], keyOf: (point: PricePoint) => unknown): Stretch[] {
  const all: Stretch[] = [];
  for (const point of points) {
    const current = all.at(-1);
    if (current && keyOf(current.first) === keyOf(point)) {
      current.points.push(point);
      current.last = point;
    } else all.push({ first: point, last: point, points: [point] });
  }
  return all;
}

function drawing({ points, longest, own }: PriceCurve, holes: readonly Stretch[]): Html {
  const ticks = priceTicks(points.map(heightOf));
  const [low, high] = [Math.min(...ticks), Math.max(...ticks)];
  const x = (minutes: number): number => between(PLOT.left, PLOT.right, minutes / longest);
  const y = (price: number): number => between(PLOT.bottom, PLOT.top, (price - low) / (high - low));
  const place = (point: PricePoint): [number, number] => [x(point.minutes), y(heightOf(point))];

  const priceAxis = ticks.map(
    (price) =>
      html`<path class="grid" d="M${PLOT.left} ${y(price)}H${PLOT.right}" />
        <text x="${PLOT.left - 6}" y="${y(price) + 4}" text-anchor="end">${tickText(price)}</text>`,
  );
  const durationAxis = Array.from({ length: DURATION_TICKS + 1 }, (_, index) => {
    const minutes = (longest * index) / DURATION_TICKS;
    return html`<text x="${x(minutes)}" y="${PLOT.bottom + 17}" text-anchor="middle"
      >${index === 0 ? 0 : durationText(minutes)}</text
    >`;
  });
  const bands = holes.map(({ first, last }) => {
    const width = Math.max(NARROWEST_HOLE, x(last.minutes) - x(first.minutes));
    const middle = (x(first.minutes) + x(last.minutes)) / 2;
    return html`<rect
        class="hole"
        x="${middle - width / 2}"
        y="${PLOT.top}"
        width="${width}"
        height="${PLOT.bottom - PLOT.top}"
      />
      <path class="cross" d="M${middle - 4} ${PLOT.bottom - 4}l8 8m0 -8l-8 8" />`;
  });
  const curves = stretches(points, ({ price }) => !price)
    .filter(({ first }) => first.price)
    // Starting twice makes a dot of a stretch that has one point.
    .map((stretch) => [stretch.first, ...stretch.points].map((point) => html`${place(point).join(',')} `))
    .map((places) => html`<polyline class="curve" points="${places}" />`);
  const dots = points
    .filter(({ minutes, price }) => minutes === own && price)
    .map(place)
    .map(
      ([cx, cy]) => html`<circle class="own" cx="${cx}" cy="${cy}" r="4"><title>This case</title></circle>`,
    );

  const label = `${TITLE}, up to ${durationText(longest)}, with ${counted(holes.length, 'hole')}. The table below has the figures.`;
  return html`<svg role="img" aria-label="${label}" viewBox="0 0 ${SIZE.width} ${SIZE.height}">
    ${[priceAxis, durationAxis, bands, curves, dots]}
  </svg>`;
}

/** A decimal can be larger than any float. */
function heightOf({ price }: PricePoint): number {
  return Math.max(-HIGHEST_PRICE, Math.min(HIGHEST_PRICE, price?.toNumber() ?? 0));
}

function between(from: number, to: number, share: number): number {
  return Math.round((from + (to - from) * share) * 10) / 10;
}

/** Round prices that take in zero and every price. */
function priceTicks(prices: readonly number[]): number[] {
  const [low, high] = [Math.min(0, ...prices), Math.max(0, ...prices)];
  const rough = (high - low || 1) / PRICE_TICKS;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 2.5, 5].find((factor) => factor * power >= rough) ?? 10);
  const first = Math.floor(low / step);
  const steps = Math.max(1, Math.ceil(high / step) - first);
  return Array.from({ length: steps + 1 }, (_, index) => (first + index) * step);
}

function tickText(price: number): string {
  const size = Math.abs(price);
  if (size >= 1e15) return price.toExponential(1);
  return price.toLocaleString('en-US', {
    notation: size < 1e5 ? 'standard' : 'compact',
    maximumSignificantDigits: 4,
  });
}

/** The chart in words: a row for each stretch in which the script takes one path. */
function tierTable({ points }: PriceCurve): Html {
  const tiers = stretches(points, ({ path }) => path);
  const rows = tiers.slice(0, MOST_ROWS).map(
    (tier) =>
      html`<tr>
        <td>${spanText(tier)}</td>
        <td class="right">${pricesText(tier)}</td>
      </tr>`,
  );
  return html`<details id="tiers">
    <summary>The chart as a table</summary>
    <table>
      <thead>
        <tr>
          <th scope="col">Duration</th>
          <th scope="col" class="right">Price</th>
        </tr>
      </thead>
      <tbody>
        ${rows}
      </tbody>
    </table>
    ${leftOut(tiers.length)}
  </details>`;
}

function pricesText({ first, last }: Stretch): string {
  if (!first.price || !last.price) return first.hole ? 'Hole: no rate' : 'No estimate';
  return [...new Set([first.price, last.price].map(moneyText))].join(' to ');
}

function spanText({ first, last }: Stretch): string {
  const from = durationText(first.minutes);
  return first === last ? `Exactly ${from}` : `${from} to ${durationText(last.minutes)}`;
}

/** `4 h 1 min`. Hours read better than days until there are more than three. */
function durationText(minutes: number): string {
  const days =
    minutes > 3 * DAY_MINUTES || minutes % DAY_MINUTES === 0 ? Math.floor(minutes / DAY_MINUTES) : 0;
  const rest = minutes - days * DAY_MINUTES;
  const parts = {
    d: days,
    h: Math.floor(rest / HOUR_MINUTES),
    min: Number((rest % HOUR_MINUTES).toFixed(2)),
  };
  return Object.entries(parts)
    .flatMap(([unit, count]) => (count > 0 ? `${count} ${unit}` : []))
    .join(' ');
}
