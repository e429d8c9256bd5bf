import type { Comprehension } from '../checker/names';
import type { Node } from '../syntax/ast';
import { forEachChild } from '../syntax/walk';

/** The steps of each kind of node, without its parts. The other kinds take one. */
const STEPS: Partial<Record<Node['kind'], number>> = {
  group: 0,
  assignment: 4,
  list: 3,
  dict: 7,
  'list-comprehension': 8,
  'dict-comprehension': 16,
  index: 4,
  attribute: 12,
  call: 6,
  comparison: 3,
  for: 8,
  def: 25,
};
const STEPS_PER_OPERATOR = 3;
const STEPS_PER_ENTRY = 4;

/** The steps that a node takes whenever it runs. A part that may be skipped or repeated pays when it runs. */
export function costOf(node: Node): number {
  const own = STEPS[node.kind] ?? 1;
  switch (node.kind) {
    case 'if':
    case 'logical':
      return own;
    case 'conditional':
      return own + costOf(node.condition);
    case 'for':
    case 'list-comprehension':
    case 'dict-comprehension':
      return own + costOf(node.iterable);
    case 'def':
      return node.parameters.reduce(
        (sum, { defaultValue }) => sum + (defaultValue ? costOf(defaultValue) : 0),
        own,
      );
    case 'arithmetic':
      return STEPS_PER_OPERATOR * node.steps.length + costOfParts(node);
    case 'assignment':
      return own + (node.augmented ? STEPS_PER_OPERATOR : 0) + costOfParts(node);
    case 'dict':
      return own + STEPS_PER_ENTRY * node.entries.length + costOfParts(node);
    default:
      return own + costOfParts(node);
  }
}

/** The steps of one pass of a comprehension. */
export function costOfPass(node: Comprehension): number {
  if (node.kind === 'list-comprehension') return costOf(node.element);
  return STEPS_PER_ENTRY + costOf(node.entry.key) + costOf(node.entry.value);
}

function costOfParts(node: Node): number {
  let sum = 0;
  forEachChild(node, (part) => (sum += costOf(part)));
  return sum;
}
