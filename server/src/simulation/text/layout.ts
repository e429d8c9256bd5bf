import pico from 'picocolors';

export const WIDTH = 100;

/** For text that does not go to a terminal. */
export const PLAIN = pico.createColors(false);

/** A label and its text. A row without text is left out. */
export type Fact = readonly [label: string, text: string | false | null | undefined];

export function factLines(facts: readonly Fact[]): string[] {
  const shown = facts.flatMap(([label, text]) => (text ? [{ label, text }] : []));
  const width = shown.reduce((widest, { label }) => Math.max(widest, label.length), 0) + 2;
  return shown.flatMap(({ label, text }) =>
    harmless(text)
      .split('\n')
      .map((line, index) => ((index === 0 ? label : '').padEnd(width) + line).trimEnd()),
  );
}

/** A script's own text must not move the cursor or change the terminal's colours. */
export function harmless(text: string): string {
  return text.replace(/\r\n/g, '\n').replace(/[^\P{Cc}\n]/gu, ' ');
}

/** Breaks between the parts, and indents the lines after the first. */
export function wrapped(parts: readonly string[], width = WIDTH): string[] {
  const lines: string[] = [];
  for (const part of parts) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + part.length < width - 2)
      lines[lines.length - 1] = `${last} ${part}`;
    else lines.push(last === undefined ? part : `  ${part}`);
  }
  return lines;
}

export function indented(text: string): string {
  return text.replace(/^/gm, '  ');
}
