// Which of an edit's changes a run came across, so that two causes of a difference are told apart.
import type { CheckedScript } from '../checker/check';
import type { Node } from '../syntax/ast';
import { headsOf, walk } from '../syntax/walk';
import { textOf, type Span } from '../text/span';
import type { Observation } from './observation';

/** Past this, the script was rewritten, and its changed lines say nothing about a cause. */
const MOST_EDITS = 6;

interface Head {
  /** As a recording knows it. */
  readonly node: Span;
  readonly text: string;
  readonly sets: string | undefined;
}

export class Edits {
  /** For each changed statement, the places at which it has an effect. */
  private readonly places: readonly (readonly Span[])[];

  constructor(old: CheckedScript, now: CheckedScript) {
    const [before, after] = [headsIn(old), headsIn(now)];
    const known = new Set(before.map(({ text }) => text));
    const changed = after.filter(({ text }) => !known.has(text));
    // A setting at the top always runs, but counts only where it is used.
    const usesOf = ({ node, sets }: Head): Span[] =>
      sets === undefined
        ? [node]
        : after
            .filter((head) => head.node !== node && head.text.split(/[^\p{L}\p{N}_]+/u).includes(sets))
            .map((head) => head.node);
    this.places = changed.length > MOST_EDITS ? [] : changed.map(usesOf);
  }

  involvedIn(observation: Observation): number[] {
    return this.places.flatMap((nodes, index) =>
      nodes.some((node) => observation.reached(node)) ? [index] : [],
    );
  }
}

function headsIn({ script }: CheckedScript): Head[] {
  const heads: Head[] = [];
  walk(script.body, (node: Node, parent) => {
    const isSetting =
      !parent && node.kind === 'assignment' && node.target.kind === 'name' && node.value.kind === 'number';
    headsOf(node).forEach((span, index) => {
      const own = node.kind === 'if' ? (node.branches[index] ?? node) : node;
      const text = textOf(script.text, span).replace(/\s+/g, ' ');
      heads.push({ node: own, text, sets: isSetting ? textOf(script.text, node.target) : undefined });
    });
  });
  return heads;
}
