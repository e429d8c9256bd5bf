import type { DetectedKind } from '../checker/kind-detection';
import { code } from '../text/phrases';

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
