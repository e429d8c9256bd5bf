import { type Kind, KINDS } from '../platform/kinds';
import type { Def } from '../syntax/ast';
import { code, didYouMean, listed } from '../text/phrases';
import { closest } from '../text/spelling';
import type { Operand } from '../values/mismatch';
import { kindsWithVariable } from './kind-detection';
import { PYTHON_NAMES } from './python-names';
import type { ResolvedScript } from './resolved-script';

// Faults that both a rule and a crash describe, so that the two say the same.

export const BARE_RETURN_FAULT = '`return` needs a value, as in `return True` or `return None`.';

export function positionalFault(callee: string, parameter: string | undefined): string {
  return `Every argument of ${code(callee)} must be named: write ${code(`${parameter ?? 'name'}=`)} before this one.`;
}

export function unknownKeywordFault(callee: string, keyword: string, parameters: readonly string[]): string {
  const takes =
    parameters.length > 0 ? ` It takes ${listed(parameters.map(code), 'and')}.` : ' It takes none.';
  return `${code(callee)} has no parameter ${code(keyword)}.${didYouMean(closest(keyword, parameters)) || takes}`;
}

export function notCallableFault({ phrase, type }: Operand): string {
  const advice =
    type === 'list' || type === 'dict'
      ? 'To read an item, use square brackets.'
      : 'Is an operator missing before the `(`?';
  return `Only a function can be called, not ${phrase}. ${advice}`;
}

export function iterationFault({ phrase, type }: Operand): string {
  const special: Partial<Record<Operand['type'], string>> = {
    none: 'Test for `None` first, with `!= None`.',
    function: 'Call the function, as in `f()`.',
  };
  const advice = special[type] ?? 'Write out a list, as in `for n in [1, 2, 3]:`.';
  return `\`for\` goes through a list or a dict, not ${phrase}. ${advice}`;
}

export function unquotedTypeFault(name: string): string {
  return `\`isinstance\` takes the name of a type in quotes. Write ${code(`'${name}'`)}.`;
}

export function outerVariableFault(name: string, inside: Def): string {
  const parameter = code(`${name}=${name}`);
  return `A function cannot see ${code(name)} from outside it. Pass it in: add the parameter ${parameter} to ${code(inside.name.name)}.`;
}

export function undefinedNameFault(name: string, suggestion: string | undefined): string {
  const python = PYTHON_NAMES.get(name);
  if (python) return `sneq has no ${code(name)}. ${python.advice}`;
  return `${code(name)} is not defined.${didYouMean(suggestion) || ' Set it above this line, or put it in quotes if it is text.'}`;
}

/** For a context variable that this run lacks. `undefined` if no kind has one of that name. */
export function unavailableVariableFault(
  name: string,
  { kind, context }: ResolvedScript,
): string | undefined {
  const source = context.get(name)?.source;
  if (source) {
    const other = source === 'reservation' ? 'Actual Usage' : 'a reservation';
    return `${code(name)} is not there when ${other} is invoiced. Read it under ${code(`if invoice_item_source == '${source}':`)}.`;
  }
  const owners = kindsWithVariable(name);
  if (owners.length === 0 || context.has(name)) return undefined;
  const own =
    context.size > 0 ? `has ${listed([...context.keys()].map(code), 'and')}` : 'has no context variables';
  return `Only ${listed(owners, 'and')} scripts have ${code(name)}. This ${kind} script ${own}. If its kind is wrong, start it with ${code(`# sneq: ${owners[0]}`)}.`;
}

export function unavailableLibraryFault(library: string, kind: Kind): string | undefined {
  if (!KINDS[kind].lacksLibraries.includes(library)) return undefined;
  return `QReserve gives ${kind} scripts no ${code(library)} library. Make this test in a reservation script.`;
}
