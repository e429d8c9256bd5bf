import { type MarkupContent, MarkupKind } from 'vscode-languageserver';
import { plainText } from '../ide/markdown';

/** `formats` are the client's, best first. One that names none is sent plain text. */
export function markup(markdown: string, formats: readonly MarkupKind[] | undefined): MarkupContent {
  return formats?.[0] === MarkupKind.Markdown
    ? { kind: MarkupKind.Markdown, value: markdown }
    : { kind: MarkupKind.PlainText, value: plainText(markdown) };
}
