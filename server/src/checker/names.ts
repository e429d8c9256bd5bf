import { BUILTINS } from '../platform/builtins';
import type { Def, DictComprehension, ListComprehension, Name, Node, Statement } from '../syntax/ast';
import { forEachChild } from '../syntax/walk';

export type Comprehension = ListComprehension | DictComprehension;

/** The script, a function or a comprehension. Blocks make no scope. */
export interface Scope {
  readonly node: Def | Comprehension | undefined;
  readonly parent: Scope | undefined;
  /** The function whose calls hold this scope's variables; `undefined` for the script. */
  readonly owner: Def | undefined;
  readonly bindings: Map<string, Binding>;
}

export interface Binding {
  readonly name: string;
  /** `undefined` for a name that the script never sets: a built-in, a library, context, or a mistake. */
  readonly scope: Scope | undefined;
  /** Its place among the variables of its owner. */
  readonly slot: number;
  readonly writes: Write[];
  readonly reads: Read[];
}

export interface Write {
  readonly name: Name;
  /** For a parameter, the `def` that it belongs to. */
  readonly node: Node;
  readonly role: 'variable' | 'parameter' | 'function' | 'loop' | 'unsupported';
}

export interface Read {
  readonly name: Name;
  /** The function whose body reads it. */
  readonly from: Def | undefined;
  /** Whether nothing above it sets the name. */
  readonly early: boolean;
}

/** Which variable each name in a script means. That does not depend on the script's kind. */
export class Names {
  readonly script: Scope = { node: undefined, parent: undefined, owner: undefined, bindings: new Map() };
  readonly scopes = new Map<Def | Comprehension, Scope>();
  /** Every binding, set or not. */
  readonly bindings: Binding[] = [];
  private readonly unset = new Map<string, Binding>();
  private readonly byName = new Map<Name, Binding>();
  private readonly slotCounts = new Map<Def | undefined, number>();

  constructor(body: readonly Statement[]) {
    this.resolveBody(body, this.script);
  }

  /** Keywords and members name no variable, so they have none. */
  find(name: Name): Binding | undefined {
    return this.byName.get(name);
  }

  of(name: Name): Binding {
    const binding = this.find(name);
    if (!binding) throw new Error(`The name ${name.name} was not resolved.`);
    return binding;
  }

  slotCount(owner: Def | undefined): number {
    return this.slotCounts.get(owner) ?? 0;
  }

  private resolveBody(body: readonly Statement[], scope: Scope): void {
    this.declareAll(body, scope);
    const visit = (node: Node): void => this.resolve(node, scope, visit);
    body.forEach(visit);
  }

  /** As in Python, a name that is set anywhere in a function is that function's throughout. */
  private declareAll(body: readonly Statement[], scope: Scope): void {
    const visit = (node: Node): void => {
      for (const name of namesSetBy(node)) this.declare(name.name, scope);
      if (node.kind === 'if' || node.kind === 'for' || node.kind === 'unsupported-statement')
        forEachChild(node, visit);
    };
    body.forEach(visit);
  }

  private resolve(node: Node, scope: Scope, visit: (node: Node) => void): void {
    switch (node.kind) {
      case 'name':
        return this.read(node, scope);
      case 'assignment':
        if (node.augmented || node.target.kind !== 'name') visit(node.target);
        visit(node.value);
        return this.writeAll(namesSetBy(node), scope, node, 'variable');
      case 'for':
        visit(node.iterable);
        this.writeAll(node.variables, scope, node, 'loop');
        return node.body.forEach(visit);
      case 'def':
        return this.resolveDef(node, scope, visit);
      case 'list-comprehension':
      case 'dict-comprehension':
        visit(node.iterable);
        return this.resolveComprehension(node, scope);
      case 'unsupported':
      case 'unsupported-statement':
        this.writeAll(node.binds, scope, node, 'unsupported');
        node.parts.forEach(visit);
        return node.kind === 'unsupported' ? undefined : node.body.forEach(visit);
      default:
        return forEachChild(node, visit);
    }
  }

  private resolveDef(node: Def, scope: Scope, visit: (node: Node) => void): void {
    for (const { defaultValue } of node.parameters) if (defaultValue) visit(defaultValue);
    this.writeAll([node.name], scope, node, 'function');
    const inner = this.open(node, scope, node);
    const parameters = node.parameters.map(({ name }) => name);
    this.writeAll(parameters, inner, node, 'parameter');
    this.resolveBody(node.body, inner);
  }

  private resolveComprehension(node: Comprehension, scope: Scope): void {
    const inner = this.open(node, scope, scope.owner);
    const visit = (child: Node): void => this.resolve(child, inner, visit);
    for (const { variables } of [node, ...node.extraClauses]) this.writeAll(variables, inner, node, 'loop');
    const results = node.kind === 'list-comprehension' ? [node.element] : [node.entry.key, node.entry.value];
    [...results, ...node.extraClauses.map(({ value }) => value)].forEach(visit);
  }

  private open(node: Def | Comprehension, parent: Scope, owner: Def | undefined): Scope {
    const scope: Scope = { node, parent, owner, bindings: new Map() };
    this.scopes.set(node, scope);
    return scope;
  }

  private declare(name: string, scope: Scope | undefined): Binding {
    const table = scope?.bindings ?? this.unset;
    const known = table.get(name);
    if (known) return known;
    const slot = this.slotCount(scope?.owner);
    this.slotCounts.set(scope?.owner, slot + 1);
    const binding: Binding = { name, scope, slot, writes: [], reads: [] };
    table.set(name, binding);
    this.bindings.push(binding);
    return binding;
  }

  private writeAll(names: readonly Name[], scope: Scope, node: Node, role: Write['role']): void {
    for (const name of names) {
      const binding = this.declare(name.name, scope);
      binding.writes.push({ name, node, role });
      this.byName.set(name, binding);
    }
  }

  private read(name: Name, scope: Scope): void {
    const found = lookUp(name.name, scope);
    // A function sees the built-ins even where the script around it has taken one's name.
    const isHidden = found?.scope?.owner !== scope.owner && BUILTINS.has(name.name);
    const binding = found && !isHidden ? found : this.declare(name.name, undefined);
    binding.reads.push({ name, from: scope.owner, early: binding.writes.length === 0 });
    this.byName.set(name, binding);
  }
}

/** The nearest binding, whether or not sneq lets the scope see it. */
export function lookUp(name: string, scope: Scope | undefined): Binding | undefined {
  return scope && (scope.bindings.get(name) ?? lookUp(name, scope.parent));
}

export function isFunction(binding: Binding): boolean {
  return binding.writes.some(({ role }) => role === 'function');
}

/** The names that a node itself sets in the scope around it. */
export function namesSetBy(node: Node): readonly Name[] {
  switch (node.kind) {
    case 'assignment':
      return node.target.kind === 'name' ? [node.target] : [];
    case 'for':
      return node.variables;
    case 'def':
      return [node.name];
    case 'unsupported':
    case 'unsupported-statement':
      return node.binds;
    default:
      return [];
  }
}
