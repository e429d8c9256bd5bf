import type { ArithmeticOperator, ComparisonOperator } from '../syntax/ast';
import { described } from './print';
import { typeName, type TypeName, type Value } from './value';

// The wording of type mismatches, shared by the checker (which knows types) and a run (which knows values).

export interface Operand {
  readonly type: TypeName;
  /** How a sentence names it: `a dec`, or ``the dec `2` ``. */
  readonly phrase: string;
}

export const READ_A_KEY = "To use one value of a dict, read its key: `d['key']`.";
const TEST_FOR_NONE = 'Test for `None` first, with `!= None`.';
const CALL_IT = 'To use what a function returns, call it, as in `f()`.';

export function valueOperand(value: Value): Operand {
  return { type: typeName(value), phrase: described(value) };
}

export function operandMismatch(
  operator: ArithmeticOperator | ComparisonOperator,
  left: Operand,
  right: Operand,
): string {
  return `\`${operator}\` cannot be used on ${left.phrase} and ${right.phrase}. ${advice(operator, left.type, right.type)}`;
}

export function memberMismatch(member: Operand, itemType: TypeName): string {
  return `Cannot look for ${member.phrase} in a list of ${itemType} items. ${advice('==', member.type, itemType)}`;
}

export const MIXED_LIST_FAULT = '`in` and `has` need a list whose items are all of one type.';

export function signMismatch(sign: '-' | '+', operand: Operand): string {
  return `A leading \`${sign}\` needs a number, not ${operand.phrase}.`;
}

export function conditionMismatch(user: string, operand: Operand, mayBeNone = false): string {
  const tests: Partial<Record<TypeName, string>> = {
    str: "x != ''",
    dec: 'x != 0',
    int: 'x != int(0)',
    list: 'len(x) > 0',
    dict: 'x != {}',
  };
  const instead =
    operand.type === 'function'
      ? 'Call the function, as in `f()`.'
      : `Write the test out, as in \`${(mayBeNone ? undefined : tests[operand.type]) ?? 'x != None'}\`.`;
  return `\`${user}\` needs a bool, not ${operand.phrase}. ${instead}`;
}

/** For a key that is not text. `str` would take any value, but few then spell a key that is there. */
export function keyAdvice(type: TypeName): string {
  const cures: Partial<Record<TypeName, string>> = {
    none: TEST_FOR_NONE,
    function: CALL_IT,
    dict: READ_A_KEY,
    list: 'Pick one item, as in `items[0]`, or loop over the list.',
    datetime: "Turn it into text with `datetime.format(dt=..., fmt='YYYY-MM-DD')`.",
  };
  return cures[type] ?? 'Write `str(...)` around it.';
}

function advice(operator: ArithmeticOperator | ComparisonOperator, left: TypeName, right: TypeName): string {
  const either = (type: TypeName): boolean => left === type || right === type;
  const hasNumber = either('dec') || either('int');
  const computes = ['+', '-', '*', '/', '//', '%', '**'].includes(operator);
  if (['in', 'not in', 'has'].includes(operator)) {
    if (either('dict')) return `The keys of a dict are text. ${keyAdvice(left === 'dict' ? right : left)}`;
    return either('none') ? TEST_FOR_NONE : 'One side must be a list or a dict.';
  }
  if (operator === '-' && left === 'list') return 'To drop one item, put it in brackets: `items - [item]`.';
  if (either('none')) return TEST_FOR_NONE;
  if (either('function')) return CALL_IT;
  if (either('int') && either('dec')) {
    return 'Every written number is a dec, and an int does not mix with it: wrap the int in `dec(...)`.';
  }
  if (operator === '+' && left === 'list')
    return 'To add one item to a list, put it in brackets: `items + [item]`.';
  if (operator === '+' && either('str')) return joiningAdvice(left, right);
  if (operator === '+' && right === 'list')
    return 'Only a list can be joined to a list: start from `[]`, not from another value.';
  if (either('datetime')) return datetimeAdvice(operator, computes, left === right);
  if (either('bool') && either('str') && !computes) return 'Write `True` and `False` without quotes.';
  if (either('str') && computes) return textAdvice(operator);
  if (either('str') && hasNumber) return 'Convert one side with `dec(...)` or `str(...)`.';
  if (either('dict')) return READ_A_KEY;
  if ((operator === '==' || operator === '!=') && either('list'))
    return 'To look for an item in a list, write `item in items`; for its size, `len(items)`.';
  if (either('list')) return 'Use `len(...)` for the size of a list, or `items[0]` for an item.';
  return computes ? 'Both sides must be numbers.' : 'Both sides must have the same type.';
}

function joiningAdvice(left: TypeName, right: TypeName): string {
  const other = left === 'str' ? right : left;
  if (other === 'dec' || other === 'int') {
    const add = `To add, turn the text into a number with \`${other}(...)\`.`;
    const join = 'To join, turn the number into text with `str(...)`.';
    return left === 'str' ? `${join} ${add}` : `${add} ${join}`;
  }
  if (other === 'dict') return READ_A_KEY;
  return other === 'datetime'
    ? "Turn the datetime into text with `datetime.format(dt=..., fmt='LLL')` or `str(...)`."
    : 'Turn the other side into text with `str(...)`.';
}

function datetimeAdvice(operator: string, computes: boolean, both: boolean): string {
  if (!computes) {
    return "Compare it with `datetime.from_date_and_time(...)`, or read a part: `datetime.info(dt=...)['hour']`.";
  }
  return both || (operator !== '+' && operator !== '-')
    ? 'For the time between two datetimes, write `datetime.difference(dt1=..., dt2=...)`.'
    : 'To move a datetime, write `datetime.add(dt=..., hours=...)`.';
}

function textAdvice(operator: string): string {
  if (operator === '%') return 'Build text with `+` and `str(...)`.';
  return 'Only numbers can be used here: turn text into one with `dec(...)`.';
}
