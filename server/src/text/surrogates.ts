// An emoji is two UTF-16 units. Neovim and Emacs drop a whole message that holds one without the other.

/** As `slice` with offsets from the start, but an offset inside a character moves to before it. */
export function cut(text: string, start: number, end: number): string {
  const boundary = (offset: number): number => offset - Number((text.codePointAt(offset - 1) ?? 0) > 0xffff);
  return text.slice(boundary(start), boundary(end));
}

/** As `JSON.stringify`, with U+FFFD for half a character, which a script can make with an escape. */
export function wellFormedJson(data: unknown, indent?: number): string {
  // `JSON.stringify` escapes a surrogate only if it is alone.
  const json = JSON.stringify(data, null, indent);
  if (!json.includes('\\ud')) return json;
  return json.replace(/\\(?:\\|ud[89a-f]..)/g, (escape) => (escape === '\\\\' ? escape : '\ufffd'));
}
