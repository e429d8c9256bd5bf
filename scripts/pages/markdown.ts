import { paragraphs } from '../../server/src/ide/descriptions/markdown';

export function page(title: string, ...blocks: string[]): string {
  return `${paragraphs('<!-- Made by `npm run generate`. Edit the code, not this page. -->', `# ${title}`, ...blocks)}\n`;
}

export function table(head: readonly string[], rows: readonly (readonly string[])[]): string {
  const line = (cells: readonly string[]) =>
    `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return [line(head), `|${'---|'.repeat(head.length)}`, ...rows.map(line)].join('\n');
}

/** As GitHub derives it. */
export function anchorOf(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-');
}

export function link(heading: string, file = ''): string {
  return `[${heading}](${file}#${anchorOf(heading)})`;
}
