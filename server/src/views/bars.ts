import { abridged } from '../text/phrases';
import { type Content, html, type Html } from './html';

export interface Bar {
  readonly size: number;
  readonly text: string;
}

/** One bar, or two for before and after. */
export interface BarGroup {
  readonly name: string;
  readonly bars: readonly Bar[];
}

const WIDTH = 480;
const PLOT = { left: 140, right: 380 };
const BAR = { height: 12, step: 15, gap: 7 };
const MOST_GROUPS = 12;
const NAME_LENGTH = 20;
/** A decimal can be larger than any float. */
const LARGEST = 1e300;

/** The first groups, as bars from zero. Of two bars the first is hollow, so that colour need not tell them apart. */
export function barsHtml(title: string, groups: readonly BarGroup[]): Content {
  const shown = groups.slice(0, MOST_GROUPS);
  const bounded = (size: number): number => Math.max(-LARGEST, Math.min(LARGEST, size));
  const sizes = shown.flatMap(({ bars }) => bars.map(({ size }) => bounded(size)));
  const [low, high] = [Math.min(0, ...sizes), Math.max(0, ...sizes)];
  if (low === high) return undefined;
  const x = (size: number): number =>
    Math.round(PLOT.left + ((PLOT.right - PLOT.left) * (bounded(size) - low)) / (high - low));
  const count = sizes.length / shown.length;
  const step = count * BAR.step + BAR.gap;

  const barHtml = ({ size, text }: Bar, top: number, isBefore: boolean): Html => {
    const [from, to] = [x(Math.min(0, size)), x(Math.max(0, size))];
    return html`<rect
        class="bar ${isBefore && 'before'}"
        x="${from}"
        y="${top}"
        width="${to - from}"
        height="${BAR.height}"
      />
      <text x="${to + 6}" y="${top + BAR.height - 2}">${text}</text>`;
  };
  const rows = shown.map(({ name, bars }, row) => {
    const top = row * step + BAR.gap / 2;
    return [
      html`<text x="${PLOT.left - 8}" y="${top + (count * BAR.step) / 2 + 3}" text-anchor="end"
        >${abridged(name, NAME_LENGTH)}</text
      >`,
      bars.map((bar, index) => barHtml(bar, top + index * BAR.step, index < count - 1)),
    ];
  });
  const caption = [
    title,
    groups.length > shown.length ? `, for the first ${shown.length} of ${groups.length}` : '',
    count > 1 ? '. Hollow bars are before, and solid bars after.' : '.',
  ].join('');
  return html`<p class="quiet">${caption}</p>
    <svg
      role="img"
      aria-label="${caption} The table below has the figures."
      viewBox="0 0 ${WIDTH} ${shown.length * step}"
    >
      <path class="grid" d="M${x(0)} 0V${shown.length * step}" />
      ${rows}
    </svg>`;
}
