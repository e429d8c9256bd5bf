// Hovers and completion.
import {
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
  insertCompletionText,
  snippet,
} from '@codemirror/autocomplete';
import { hoverTooltip, type Tooltip } from '@codemirror/view';
import MarkdownIt from 'markdown-it';
import type { Completion as Offer } from '../../server/src/ide/completion';
import { element } from '../controls';
import { work } from '../work';
import { ask } from './ask';

/** No HTML, links or images: some of the text comes from the user's files. */
const MARKDOWN = new MarkdownIt({ html: false }).disable(['link', 'image', 'autolink', 'reference']);

export const assistance = [
  hoverTooltip((_view, offset) => hover(offset), { hideOnChange: true }),
  autocompletion({ override: [complete], icons: false }),
];

async function hover(offset: number): Promise<Tooltip | null> {
  const found = await ask('hover', { ...work.get(), offset });
  return found
    ? { pos: found.start, end: found.end, create: () => ({ dom: described(found.markdown) }) }
    : null;
}

async function complete({ state, pos, explicit }: CompletionContext): Promise<CompletionResult | null> {
  const offers = await ask('complete', {
    ...work.get(),
    script: state.doc.toString(),
    offset: pos,
    isAsked: explicit,
  });
  if (!offers?.[0]) return null;
  // Labels are bare, so an opening quote takes no part in the matching.
  const from = offers[0].start + Number(/^['"]/.test(state.sliceDoc(offers[0].start, pos)));
  return { from, options: offers.map((offer, rank) => optionFor(offer, rank, from, pos)) };
}

function optionFor(offer: Offer, rank: number, matchStart: number, cursor: number): Completion {
  const { label, detail, markdown, text } = offer;
  return {
    label,
    detail,
    sortText: String(rank).padStart(6, '0'),
    info: markdown === undefined ? undefined : () => described(markdown),
    apply(view, completion, from, to) {
      // The user may have typed on since the offer was made.
      const [start, end] = [from + offer.start - matchStart, to + offer.end - cursor];
      if (offer.snippet === undefined) view.dispatch(insertCompletionText(view.state, text, start, end));
      else snippet(offer.snippet.replace(/\$(\d+)/g, '${$1}'))(view, completion, start, end);
    },
  };
}

function described(markdown: string): HTMLElement {
  return Object.assign(element('div', 'described'), { innerHTML: MARKDOWN.render(markdown) });
}
