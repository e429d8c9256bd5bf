import type { Call, Expression } from '../syntax/ast';
import type { Names } from './names';

export function isExceptionCall(expression: Expression, names: Names): boolean {
  if (expression.kind !== 'call' || expression.callee.kind !== 'name') return false;
  return expression.callee.name === 'Exception' && !names.of(expression.callee).scope;
}

/** The `Exception(...)` calls that a `return` of this expression hands straight back. */
export function returnedExceptions(value: Expression | undefined, names: Names): Call[] {
  if (value?.kind === 'group') return returnedExceptions(value.value, names);
  if (value?.kind === 'conditional') {
    return [value.whenTrue, value.whenFalse].flatMap((side) => returnedExceptions(side, names));
  }
  return value?.kind === 'call' && isExceptionCall(value, names) ? [value] : [];
}
