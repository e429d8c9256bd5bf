import { positionalFault, unknownKeywordFault } from '../checker/wording';
import { type Builtin, BUILTINS, callbackFault, countFault, keywordFault } from '../platform/builtins';
import { callLibrary } from '../platform/call-library';
import type { LibraryFunction } from '../platform/library';
import { admitsType, type Field, shapeText } from '../platform/shape';
import type { Def } from '../syntax/ast';
import { LIMITS } from '../text/limits';
import { code, listed } from '../text/phrases';
import { spend } from '../values/budget';
import { Crash, LimitReached } from '../values/crash';
import { described, quoted } from '../values/print';
import { SneqFunction, typeName, type Value } from '../values/value';
import type { Execute, Frame, Run } from './frame';

type Keywords = readonly (string | undefined)[];

const STEPS_PER_CALL = 5;
const STEPS_PER_BUILTIN = 50;

export interface CompiledDef {
  readonly node: Def;
  /** Their slots are their positions. */
  readonly parameters: readonly string[];
  readonly body: Execute;
}

/** A function that the script defines. */
export class Closure extends SneqFunction {
  readonly name: string;
  readonly parameters: readonly string[];

  /** `initialSlots` has a place for every variable, and starts with the defaults. */
  constructor(
    private readonly def: CompiledDef,
    private readonly initialSlots: readonly (Value | undefined)[],
    private readonly outer: Frame,
  ) {
    super();
    this.name = def.node.name.name;
    this.parameters = def.parameters;
  }

  call(keywords: Keywords, values: readonly Value[]): Value {
    const { run } = this.outer;
    const { node, body } = this.def;
    spend(STEPS_PER_CALL);
    const slots = this.bind(keywords, values);
    if (run.stack.length > LIMITS.callDepth.value) {
      throw new LimitReached(
        `Calls are nested more than ${LIMITS.callDepth.label} deep. Does a function call itself without end?`,
      );
    }
    const frame: Frame = { run, owner: node, outer: this.outer, slots, at: node.name };
    run.stack.push(frame);
    run.recording?.enter(
      this.name,
      this.parameters.map((name, slot) => [name, slots[slot] ?? null]),
    );
    const result = body(frame);
    if (result === undefined || typeof result === 'symbol') {
      frame.at = node.name;
      throw new Crash(
        `${code(this.name)} ended without returning a value. Every path through it needs a \`return\`.`,
      );
    }
    run.recording?.leave();
    run.stack.pop();
    return result;
  }

  private bind(keywords: Keywords, values: readonly Value[]): (Value | undefined)[] {
    const slots = this.initialSlots.slice();
    for (let index = 0; index < values.length; index++) {
      const keyword = keywords[index];
      if (keyword === undefined) throw new Crash(positionalFault(this.name, this.parameters[index]));
      const slot = this.parameters.indexOf(keyword);
      if (slot < 0) throw new Crash(unknownKeywordFault(this.name, keyword, this.parameters));
      slots[slot] = values[index];
    }
    return slots;
  }
}

export class LibraryValue extends SneqFunction {
  constructor(
    readonly name: string,
    private readonly declaration: LibraryFunction | undefined,
    private readonly run: Run,
  ) {
    super();
  }

  get parameters(): readonly string[] {
    return [...(this.declaration?.parameters.keys() ?? [])];
  }

  call(keywords: Keywords, values: readonly Value[]): Value {
    const args = new Map<string, Value>();
    values.forEach((value, index) => {
      const keyword = keywords[index];
      if (keyword === undefined) throw new Crash(positionalFault(this.name, this.parameters[index]));
      args.set(keyword, value);
    });
    const { world, recording, stack } = this.run;
    const value = callLibrary(this.name, this.declaration, args, world);
    const at = stack.at(-1)?.at;
    if (at) recording?.note({ kind: 'library', name: this.name, args, value, at });
    return value;
  }
}

class BuiltinValue extends SneqFunction {
  readonly name: string;
  readonly parameters = [];
  private readonly fields: readonly (readonly [string, Field])[];

  constructor(private readonly builtin: Builtin) {
    super();
    this.name = builtin.name;
    this.fields = [...builtin.parameters];
  }

  call(keywords: Keywords, values: readonly Value[]): Value {
    spend(STEPS_PER_BUILTIN);
    const fault = this.faultOf(keywords, values);
    if (fault !== undefined) throw new Crash(fault);
    return this.builtin.run(...values);
  }

  faultOf(keywords: Keywords, values: readonly Value[]): string | undefined {
    const keyword = keywords.find((name) => name !== undefined);
    if (keyword !== undefined) return keywordFault(this.builtin, keyword);
    let fault = values.length === this.fields.length ? undefined : countFault(this.builtin, values.length);
    values.forEach((value, index) => (fault ??= this.argumentFault(value, index)));
    return fault;
  }

  private argumentFault(value: Value, index: number): string | undefined {
    const [name, field] = this.fields[index] ?? [];
    // A cast words its own failure, as QReserve's DSLTypeError.
    if (!field || field.shape.kind === 'any' || this.name === 'int' || this.name === 'dec') return undefined;
    const { shape } = field;
    const choices = shape.kind === 'str' ? shape.choices : undefined;
    if (!admitsType(shape, typeName(value)) || (choices && !choices.some((choice) => choice === value))) {
      const wanted = choices
        ? listed(
            choices.map((choice) => code(quoted(choice))),
            'or',
          )
        : code(shapeText(shape));
      return `${code(this.name)} needs ${wanted} as its ${name}, not ${described(value)}.`;
    }
    return value instanceof SneqFunction
      ? callbackFault(this.builtin, value.name, value.parameters)
      : undefined;
  }
}

export const BUILTIN_VALUES: ReadonlyMap<string, BuiltinValue> = new Map(
  [...BUILTINS].map(([name, builtin]) => [name, new BuiltinValue(builtin)]),
);
