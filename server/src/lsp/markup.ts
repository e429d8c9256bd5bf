import { type MarkupContent, MarkupKind } from 'vscode-languageserver';
import { plainText, withoutLinks } from '../ide/descriptions/markdown';

/** `formats` are the client's, best first. One that names none is sent plain text. */
export function markup(markdown: string, formats: readonly MarkupKind[] | undefined): MarkupContent {
  return formats?.[0] === MarkupKind.Markdown
    ? { kind: MarkupKind.Markdown, value: withoutLinks(markdown) }
    : { kind: MarkupKind.PlainText, value: plainText(markdown) };
}

/** For the fields that also take a bare string, which is all that some clients can read. */
export function documentation(
  markdown: string | undefined,
  formats: readonly MarkupKind[] | undefined,
): MarkupContent | string | undefined {
  if (!markdown) return undefined;
  return formats ? markup(markdown, formats) : plainText(markdown);
}
