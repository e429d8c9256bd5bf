/** Joins blocks of Markdown, leaving out the absent and the empty. */
export function paragraphs(...blocks: readonly (string | false | undefined)[]): string {
  return blocks.filter(Boolean).join('\n\n');
}

export function sneqBlock(source: string): string {
  return `\`\`\`sneq\n${source}\n\`\`\``;
}

export function bullets(items: readonly string[]): string {
  return items.map((item) => `- ${item}`).join('\n');
}

/** Our Markdown without its fences and bold. Backticks stay, as in messages. */
export function plainText(markdown: string): string {
  return markdown.replace(/^```\w*\n([^]*?)\n```$/gm, '$1').replace(/\*\*(\w[^*\n]*)\*\*/g, '$1');
}

const CODE_BLOCK = /(?<![^\n])```\w*\n(?:(?![ \t]*```)[^\r\n]*\n)*```(?![^\n])/;
const CODE_SPAN = /(?<!`)`[^`\r\n]+`(?!`)/;
/** What could start HTML, a link, a table or other code, or undo an escape. */
const ACTIVE = /[\\`~<@$]|(?<=\])[(:]|:(?=\/\/)|(?<=www)\.|(?<=-:? ?)\||\|(?= ?:?-)/;
const CODE_OR_ACTIVE = new RegExp(`(${CODE_BLOCK.source}|${CODE_SPAN.source})|${ACTIVE.source}`, 'gi');

/** Markdown in which HTML and links show as text, as some of it comes from a user's files. */
export function withoutLinks(markdown: string): string {
  return markdown.replace(CODE_OR_ACTIVE, (found, code?: string) => code ?? `\\${found}`);
}
