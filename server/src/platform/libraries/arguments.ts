import { code } from '../../text/phrases';
import { asDecimal, typeName, type TypeName, type Value, type ValueOfType } from '../../values/value';
import type { Field } from '../shape';
import type { World } from '../world';

/** The arguments of a call, or a dict. */
export interface Named {
  get(name: string): Value | undefined;
}

export function parameters(byName: Readonly<Record<string, Field>>): ReadonlyMap<string, Field> {
  return new Map(Object.entries(byName));
}

/** The value, if there is one of that type. */
export function given<T extends TypeName>(values: Named, name: string, type: T): ValueOfType[T] | undefined {
  const value = values.get(name);
  return value !== undefined && typeName(value) === type ? (value as ValueOfType[T]) : undefined;
}

/** A value that its declaration requires, and that has been checked against it. */
export function checked<T extends TypeName>(values: Named, name: string, type: T): ValueOfType[T] {
  const value = given(values, name, type);
  if (value === undefined) throw new Error(`${name} was not checked to be of type ${type}.`);
  return value;
}

export function checkedChoice<T extends string>(values: Named, name: string, choices: readonly T[]): T {
  const choice = choices.find((candidate) => candidate === values.get(name));
  if (choice === undefined) throw new Error(`${name} was not checked against its choices.`);
  return choice;
}

/** An int or a dec, as a JavaScript number: for positions and dates, never for money. */
export function givenNumber(values: Named, name: string): number | undefined {
  return asDecimal(values.get(name))?.toNumber();
}

export function givenTexts(values: Named, name: string): string[] | undefined {
  return given(values, name, 'list')
    ?.toArray()
    .filter((item) => typeof item === 'string');
}

/** `reason` is a sentence that says why, and what happened instead. */
export function reportIgnored(world: World, functionName: string, argument: string, reason: string): void {
  world.report({
    code: 'ignored-argument',
    severity: 'warning',
    message: `This run could not honour ${code(argument)} in ${code(functionName)}. ${reason} For an exact answer, add a stub to the fixture.`,
  });
}

/** Reports each argument that fixtures cannot model, unless it has the value that makes no difference. */
export function reportUnmodelled(
  world: World,
  functionName: string,
  args: Named,
  harmless: Readonly<Record<string, boolean | undefined>>,
): void {
  for (const [name, value] of Object.entries(harmless)) {
    if (args.get(name) !== undefined && args.get(name) !== value) {
      reportIgnored(world, functionName, name, 'A fixture has no way to describe it, so it was left out.');
    }
  }
}
