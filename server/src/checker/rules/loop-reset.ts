import type { Assignment, Expression, For, Node } from '../../syntax/ast';
import { code } from '../../text/phrases';
import { encloses } from '../../text/span';
import type { Binding } from '../names';
import type { Rule } from '../rule';

export const loopReset: Rule = {
  code: 'loop-reset',
  level: 'warning',
  summary: 'A total that its own loop resets on every pass.',
  explanation: 'The total ends up holding the last pass only. Move the line that resets it above the loop.',
  bad: `units = 0
for part in util.reservations.all():
    units = 0
    units = units + part['units']
return units <= 4`,
  good: `units = 0
for part in util.reservations.all():
    units = units + part['units']
return units <= 4`,
  check({ nodes, names }, report) {
    for (const loop of nodes.all('for')) {
      for (const reset of loop.body) {
        if (reset.kind !== 'assignment' || reset.target.kind !== 'name') continue;
        if (reset.augmented || !isStartingValue(reset.value)) continue;
        const binding = names.of(reset.target);
        if (!isAddedTo(binding, reset, loop) || !isReadAfter(binding, loop)) continue;
        report(
          reset,
          `${code(binding.name)} starts again on every pass, so after the loop it holds only the last. Move this line above the \`for\`.`,
        );
      }
    }
  },
};

function isStartingValue(value: Expression): boolean {
  if (value.kind === 'list') return value.items.length === 0;
  if (value.kind === 'dict') return value.entries.length === 0;
  if (value.kind === 'call')
    return value.arguments.length === 1 && value.arguments[0]?.value.kind === 'number';
  return value.kind === 'number' || value.kind === 'string';
}

function isAddedTo({ name, writes }: Binding, reset: Assignment, loop: For): boolean {
  const rest = { start: reset.end, end: loop.end };
  return writes.some(({ node }) => encloses(rest, node) && buildsOn(node, name));
}

function buildsOn(node: Node, name: string): boolean {
  if (node.kind !== 'assignment') return false;
  if (node.augmented) return true;
  if (node.value.kind !== 'arithmetic') return false;
  const operands = [node.value.first, ...node.value.steps.map(({ operand }) => operand)];
  return operands.some((operand) => operand.kind === 'name' && operand.name === name);
}

/** Whether what the loop leaves is read before anything replaces it. */
function isReadAfter({ reads, writes }: Binding, loop: For): boolean {
  const read = reads.find(({ name }) => name.start >= loop.end);
  const write = writes.find(({ name }) => name.start >= loop.end);
  return (
    read !== undefined &&
    (!write || read.name.start < (write.role === 'variable' ? write.node.end : write.name.start))
  );
}
