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
