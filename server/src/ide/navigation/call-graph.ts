// Which functions each call may reach. A rename must know that for every call, but the checker follows only
// the paths that a run can take, and only while its fuel lasts. So this ignores paths: values that may ever
// share a variable, a container or a result form one pool (Steensgaard's analysis, which is near linear).
import type { Binding, Names } from '../../checker/names';
import type { ResolvedScript } from '../../checker/resolved-script';
import { BUILTINS } from '../../platform/builtins';
import type { Call, Def, Expression, Node } from '../../syntax/ast';
import { forEachChild, withoutParentheses } from '../../syntax/walk';
import { Pool } from './pool';

/** The slot for what a function returns. No parameter can have this name. */
const RESULT = 'return';
const CALLBACK_SLOTS = new Set([RESULT, ...[...BUILTINS.values()].flatMap(({ callback = [] }) => callback)]);

export class CallGraph {
  private readonly pools = new Map<Binding | Expression | Def, Pool>();
  private readonly names: Names;

  constructor(private readonly resolved: ResolvedScript) {
    this.names = resolved.names;
    for (const statement of resolved.script.body) this.visit(statement, undefined);
  }

  /** The script's own functions that the expression may stand for. */
  functionsOf(expression: Expression): ReadonlySet<Def> {
    const only = this.onlyFunction(expression);
    return only ? new Set([only]) : this.poolOf(expression).functions;
  }

  mayBeLibrary(expression: Expression): boolean {
    return !this.onlyFunction(expression) && this.poolOf(expression).hasLibrary;
  }

  /** A name that only one `def` sets means that function, whatever else is in its pool. */
  private onlyFunction(expression: Expression): Def | undefined {
    const name = withoutParentheses(expression);
    const writes = name.kind === 'name' ? this.names.of(name).writes : [];
    const [write] = writes;
    return writes.length === 1 && write?.role === 'function' && write.node.kind === 'def'
      ? write.node
      : undefined;
  }

  private poolOf(node: Expression | Def): Pool {
    const key = node.kind === 'name' ? this.names.of(node) : node;
    const pool = this.pools.get(key) ?? new Pool();
    this.pools.set(key, pool);
    return pool.root();
  }

  private mix(pool: Pool, ...expressions: readonly (Expression | undefined)[]): void {
    for (const expression of expressions) if (expression) pool.merge(this.poolOf(expression));
  }

  private visit(node: Node, owner: Def | undefined): void {
    this.connect(node, owner);
    forEachChild(node, (child) => this.visit(child, node.kind === 'def' ? node : owner));
  }

  private connect(node: Node, owner: Def | undefined): void {
    switch (node.kind) {
      case 'assignment':
        return this.mix(this.poolOf(node.target), node.value);
      case 'for':
        return this.mix(this.poolOf(node.iterable), ...node.variables);
      case 'def':
        return this.connectDef(node);
      case 'return':
        return owner && this.mix(this.poolOf(owner).slot(RESULT), node.value);
      case 'list-comprehension':
      case 'dict-comprehension':
        this.mix(this.poolOf(node.iterable), ...node.variables);
        return this.mix(
          this.poolOf(node),
          node.kind === 'list-comprehension' ? node.element : node.entry.value,
        );
      case 'list':
        return node.items.forEach((item) => this.mix(this.poolOf(node), item));
      case 'dict':
        return node.entries.forEach(({ value }) => this.mix(this.poolOf(node), value));
      case 'group':
        return this.mix(this.poolOf(node), node.value);
      case 'index':
        return this.mix(this.poolOf(node), node.target);
      case 'arithmetic':
        return node.steps.forEach(({ operand }) => this.mix(this.poolOf(node), node.first, operand));
      case 'conditional':
        return this.mix(this.poolOf(node), node.whenTrue, node.whenFalse);
      case 'attribute':
        return this.connectLibrary(node);
      case 'call':
        return this.connectCall(node);
      default:
        return;
    }
  }

  private connectDef(node: Def): void {
    this.poolOf(node).functions.add(node);
    this.mix(this.poolOf(node), node.name);
    for (const { name, defaultValue } of node.parameters)
      this.mix(this.poolOf(node).slot(name.name), name, defaultValue);
  }

  /** A library function may hand back part of an argument, as `util.dicts.get` does. */
  private connectLibrary(node: Expression): void {
    const { libraries } = this.resolved;
    const pool = this.poolOf(node);
    pool.hasLibrary = true;
    for (const name of libraries.functions.get(libraries.nameOf(node) ?? '')?.parameters.keys() ?? [])
      pool.slot(name).merge(pool.slot(RESULT));
  }

  /** Only built-ins take arguments by position. They pass the items to the function, and may return them. */
  private connectCall(node: Call): void {
    const callback = callbackOf(node);
    for (const { keyword, value } of node.arguments) {
      if (keyword) this.mix(this.poolOf(node.callee).slot(keyword.name), value);
      else if (value !== callback) this.mix(this.poolOf(node), value);
      else for (const name of CALLBACK_SLOTS) this.mix(this.poolOf(value).slot(name), node);
    }
    const { callee } = node;
    const isBuiltin = callee.kind === 'name' && !this.names.of(callee).scope;
    if (!isBuiltin) this.mix(this.poolOf(callee).slot(RESULT), node);
  }
}

/** The argument that a built-in would call. Each that takes a function takes it second. */
export function callbackOf({ arguments: [, second] }: Call): Expression | undefined {
  return second?.keyword ? undefined : second?.value;
}
