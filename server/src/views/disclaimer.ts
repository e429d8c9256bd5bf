import MarkdownIt from 'markdown-it';
import { clipped } from '../text/phrases';
import { escaped, html, Html } from './html';

const LONGEST_DISCLAIMER = 10_000;
/** The page's own headings come above a disclaimer's. */
const HEADING_DEPTH = 3;

const markdown = new MarkdownIt({ html: false });
const { rules } = markdown.renderer;

// A link looks like one and tells where it would lead, but cannot be followed. An image is never fetched.
rules.link_open = (tokens, index) =>
  `<span class="link" title="${escaped(tokens[index]?.attrGet('href') ?? '')}">`;
rules.link_close = () => '</span>';
rules.image = (tokens, index) =>
  `<span class="image">Image: ${escaped(tokens[index]?.content || 'no description')}</span>`;

markdown.core.ruler.push('fit_the_page', ({ tokens }) => {
  for (const token of tokens) {
    if (token.type.startsWith('heading_'))
      token.tag = `h${Math.min(6, Number(token.tag.slice(1)) + HEADING_DEPTH)}`;
    // A column's alignment comes as an inline style, which the page's policy forbids.
    const alignment = token.attrGet('style')?.replace('text-align:', '');
    if (alignment) token.attrs = [['class', alignment]];
  }
});

export function disclaimerHtml(source: string): Html {
  return html`<div class="disclaimer">
    ${new Html(markdown.render(clipped(source, LONGEST_DISCLAIMER)))}
  </div>`;
}
