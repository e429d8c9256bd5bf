// A report is written once, as blocks of plain text, and laid out for a terminal or as Markdown.
import type { Colors } from 'picocolors/types';
import { aligned, oneLine } from './replay-text';

export type Block =
  | { readonly heading: string }
  /** In these two, backticks enclose code. */
  | { readonly paragraph: string }
  | { readonly items: readonly string[]; readonly title: string }
  /** The first row is the header. The first column holds names, and the others figures. */
  | { readonly table: readonly string[][] };

/** A word in which GitHub would find a mention, an issue, a link, an emoji or a formula, even if it is escaped. */
const LIVE_WORD = /(?<![^\s`|])(?=[^\s`|]*(?:[@#$]|:\/\/|www\.|(?<!\d):[\w+-]+:|GH-\d))[^\s`|]+/;
const MARKS = /[\\`*_[\]<>&~|]|^[-+](?!\d)|(?<=^\d+)[.)](?= |$)/;
const IN_NAME = new RegExp(`(${LIVE_WORD.source})|${MARKS.source}`, 'gi');
const IN_SENTENCE = new RegExp(`\`([^\`]+)\`|(${LIVE_WORD.source})|${MARKS.source}`, 'gi');

export function asText(blocks: readonly Block[], { bold }: Colors): string {
  return laidOut(blocks, (block) => {
    if ('heading' in block) return [bold(oneLine(block.heading))];
    if ('paragraph' in block) return [oneLine(block.paragraph)];
    if ('table' in block) return aligned(block.table, 1).map((line) => `  ${line}`);
    return [`${block.title}:`, ...block.items.map((item) => `  - ${oneLine(item)}`)];
  });
}

export function asMarkdown(blocks: readonly Block[]): string {
  return laidOut(blocks, (block) => {
    if ('heading' in block) return [`### ${escapedName(block.heading)}`];
    if ('paragraph' in block) return [escapedSentence(block.paragraph)];
    if ('items' in block)
      return [`**${block.title}**`, '', ...block.items.map((item) => `- ${escapedSentence(item)}`)];
    const [header = [], ...rows] = block.table.map((row) => row.map(escapedName));
    const rule = header.map((_, index) => (index === 0 ? '---' : '--:'));
    return [header, rule, ...rows].map((row) => `| ${row.join(' | ')} |`);
  });
}

function laidOut(blocks: readonly Block[], linesOf: (block: Block) => string[]): string {
  return blocks.map((block) => `${linesOf(block).join('\n')}\n`).join('\n');
}

/** A bar is never put in code, where it would still end a table's cell. */
function escapedName(text: string): string {
  return oneLine(text)
    .trim()
    .replace(IN_NAME, (mark, word?: string) => (word ? `\`${word}\`` : `\\${mark}`));
}

function escapedSentence(text: string): string {
  return oneLine(text)
    .trim()
    .replace(IN_SENTENCE, (mark, span?: string, word?: string) =>
      (span ?? word) ? `\`${span ?? word}\`` : `\\${mark}`,
    );
}
