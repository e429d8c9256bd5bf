import type { CheckedScript } from '../checker/check';
import { KINDS } from '../platform/kinds';
import { either, type Field, optionsOf, type Shape } from '../platform/shape';
import type { Expression, Node } from '../syntax/ast';

/** What is declared about a key, in whichever alternative of the shape has it. */
export function fieldOf(shape: Shape | undefined, key: string): Field | undefined {
  return (
    shape && optionsOf(shape).flatMap((option) => (option.kind === 'dict' && option.fields.get(key)) || [])[0]
  );
}

/** The shapes of QReserve's dicts that an expression may hold. */
export function declaredShape(checked: CheckedScript, expression: Expression): Shape {
  return either(...checked.typeOf(expression).flatMap((atom) => (atom.kind === 'dict' && atom.shape) || []));
}

/** The shape that QReserve expects of the last node of a path, if that is written inside the script's result. */
export function expectedShape(checked: CheckedScript, path: readonly Node[]): Shape | undefined {
  const outerPath = path.slice(0, -1);
  const [node, parent] = [path.at(-1), outerPath.at(-1)];
  const { returns, raises } = KINDS[checked.kind];
  switch (parent?.kind) {
    case 'return':
      return path.some(({ kind }) => kind === 'def') ? undefined : returns;
    case 'call':
      return checked.raises.has(parent) ? raises : undefined;
    case 'group':
    case 'conditional':
      return expectedShape(checked, outerPath);
    case 'list':
    case 'list-comprehension':
      return itemOf(expectedShape(checked, outerPath));
    case 'dict': {
      const key = parent.entries.find(({ value }) => value === node)?.key;
      return key?.kind === 'string'
        ? fieldOf(expectedShape(checked, outerPath), key.value)?.shape
        : undefined;
    }
    default:
      return undefined;
  }
}

function itemOf(shape: Shape | undefined): Shape | undefined {
  return shape && optionsOf(shape).find((option) => option.kind === 'list')?.item;
}
