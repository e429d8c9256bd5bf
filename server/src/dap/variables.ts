import type { DebugProtocol } from '@vscode/debugprotocol';
import { Dict } from '../values/dict';
import { List } from '../values/list';
import { quoted, show } from '../values/print';
import { typeName, type Value } from '../values/value';
import type { ReplayFrame } from './replay';

interface Container {
  readonly value: List | Dict;
  /** The expression that gives it; `undefined` for a scope, whose keys are names. */
  readonly expression: string | undefined;
}

const LONGEST_VALUE = 200;

/** The values that the editor can open, by the numbers that it was given for them at this stop. */
export class VariableTree {
  private readonly containers = new Map<number, Container>();
  /** Never goes back, as an editor may still hold a number from an earlier stop. */
  private lastReference = 0;

  reset(): void {
    this.containers.clear();
  }

  scopes({ isScript, variables, world }: ReplayFrame): DebugProtocol.Scope[] {
    const scope = (name: string, values: ReadonlyMap<string, Value>): DebugProtocol.Scope => ({
      name,
      expensive: false,
      variablesReference: this.referTo({ value: Dict.from(values), expression: undefined }),
    });
    const own = { ...scope(isScript ? 'Script' : 'Locals', variables), presentationHint: 'locals' };
    return world && world.context.size > 0
      ? [own, scope('Context', new Map(world.context.entries()))]
      : [own];
  }

  children({
    variablesReference,
    filter,
    start = 0,
    count,
  }: DebugProtocol.VariablesArguments): DebugProtocol.Variable[] {
    const container = this.containers.get(variablesReference);
    if (!container || filter === (container.value instanceof List ? 'named' : 'indexed')) return [];
    const { value, expression } = container;
    const members =
      value instanceof List ? value.toArray().map((item, index) => [index, item] as const) : value.entries();
    return members.slice(start, count ? start + count : undefined).map(([key, member]) => {
      const step = `[${typeof key === 'string' ? quoted(key) : key}]`;
      const evaluateName = expression === undefined ? String(key) : expression + step;
      return { name: String(key), evaluateName, ...this.described(member, evaluateName) };
    });
  }

  described(value: Value, expression: string, room = LONGEST_VALUE): Omit<DebugProtocol.Variable, 'name'> {
    const hasParts = (value instanceof List && value.length > 0) || (value instanceof Dict && value.size > 0);
    return {
      value: show(value, room),
      type: typeName(value),
      variablesReference: hasParts ? this.referTo({ value, expression }) : 0,
      indexedVariables: value instanceof List ? value.length : undefined,
    };
  }

  private referTo(container: Container): number {
    this.containers.set(++this.lastReference, container);
    return this.lastReference;
  }
}
