import type { CheckedScript } from '../checker/check';
import { directivesOf } from '../checker/directives';
import { type DetectedKind, kindDirective } from '../checker/kind-detection';
import { KIND_NAMES, KINDS } from '../platform/kinds';
import { code } from '../text/phrases';
import type { TextEdit } from '../text/span';
import { lineEndOf } from './fixes/layout';

/** All that a `# sneq:` comment can set, each with a sentence of plain text. */
export const KIND_CHOICES = KIND_NAMES.flatMap((kind) => [
  { kind, description: KINDS[kind].doc.replace(/(?<=\.) .*/, '') },
  ...(kind === 'invoice'
    ? [{ kind: 'invoice actualusage', description: 'An invoice script that also runs for Actual Usage.' }]
    : []),
]);

/** Rewrites the comment that sets the kind, or a misspelt try at one. Without either, adds a first line. */
export function kindEdit(checked: CheckedScript, label: string): TextEdit {
  const { script } = checked;
  const directives = directivesOf(script);
  const firstStatement = script.body[0]?.start ?? Infinity;
  const present =
    kindDirective(script, directives) ??
    directives.find(({ start, text }) => start < firstStatement && !text.startsWith('ignore'));
  if (!present) return { start: 0, end: 0, text: `# sneq: ${label}${lineEndOf(checked)}` };
  const { start, end } = present;
  return { start, end, text: script.text[start - 1] === ':' ? ` ${label}` : label };
}

/** As a `# sneq:` comment spells it. */
export function kindLabel({ kind, actualUsage }: DetectedKind): string {
  return actualUsage ? `${kind} actualusage` : kind;
}

/** Why the script has its kind, and how to change that. */
export function kindExplanation(detected: DetectedKind): string {
  const comment = code(`# sneq: ${kindLabel(detected)}`);
  switch (detected.kindSource) {
    case 'option':
      return 'This kind was set by `--kind`.';
    case 'comment':
      return 'This kind is set by the `# sneq:` comment at the top of the script.';
    case 'file name':
      return `This kind is set by the file's name. A first line such as ${comment} would override it.`;
    case 'content':
      return `This kind is guessed from the script's content. To set it, add a first line such as ${comment}.`;
  }
}
