// What QReserve wants at a place in a script, found by following the value to where it is used.
import type { CheckedScript } from '../../checker/check';
import { isKindOpen } from '../../checker/kind-detection';
import { KINDS } from '../../platform/kinds';
import { either, listOf, oneOf, optionsOf, type Shape } from '../../platform/shape';
import type { Arithmetic, Call, Comparison, Def, Expression, Name, Node } from '../../syntax/ast';
import { pathAt } from '../../syntax/walk';
import { calleeOf, parameterFor } from './callee';
import { dictsOf, fieldsOf } from './known-keys';

const NOTHING = either();
/** Keeps the search short in a script of any size. */
const MOST_USES = 100;

/** The shape for the last node of a path. It has no alternatives where nothing is known. */
export function expectedShape(checked: CheckedScript, path: readonly Node[]): Shape {
  return new Search(checked).at(path);
}

/** The expression that a comparison sets against `side`. */
export function otherSide({ left, right }: Comparison, side: Node | undefined): Expression {
  return side === left ? right : left;
}

export function isMembership({ operator }: Comparison): boolean {
  return ['in', 'not in', 'has'].includes(operator.text);
}

class Search {
  private readonly followed = new Set<Name>();

  constructor(private readonly checked: CheckedScript) {}

  at(path: readonly Node[]): Shape {
    const outer = path.slice(0, -1);
    const [node, parent] = [path.at(-1), outer.at(-1)];
    switch (parent?.kind) {
      case 'return': {
        const def = outer.findLast((each) => each.kind === 'def');
        if (def) return this.ofResult(def);
        const { returns } = KINDS[this.checked.kind];
        return isKindOpen(this.checked) ? either(returns, KINDS.rate.returns) : returns;
      }
      case 'assignment':
        return parent.value === node && parent.target.kind === 'name' ? this.ofUses(parent.target) : NOTHING;
      case 'def':
        return this.ofUses(parent.parameters.find(({ defaultValue }) => defaultValue === node)?.name);
      case 'call':
        return this.ofArgument(parent, node);
      case 'comparison':
        return this.ofCompared(parent, node);
      case 'group':
        return this.at(outer);
      case 'conditional':
        return parent.condition === node ? NOTHING : this.at(outer);
      case 'arithmetic':
        return this.ofMerged(parent, outer);
      case 'list':
        return itemOf(this.at(outer));
      case 'list-comprehension':
        return parent.element === node ? itemOf(this.at(outer)) : NOTHING;
      case 'dict': {
        const key = parent.entries.find(({ value }) => value === node)?.key;
        return (key?.kind === 'string' && fieldsOf(this.at(outer)).get(key.value)?.shape) || NOTHING;
      }
      default:
        return NOTHING;
    }
  }

  private ofArgument(call: Call, node: Node | undefined): Shape {
    if (this.checked.raises.has(call)) return KINDS[this.checked.kind].raises ?? NOTHING;
    const argument = call.arguments.find(({ value }) => value === node);
    const callee = argument && calleeOf(this.checked, call.callee);
    if (!callee) return NOTHING;
    if (callee.kind !== 'def') return parameterFor(callee, call, argument)?.shape ?? NOTHING;
    return this.ofUses(callee.node.parameters.find(({ name }) => name.name === argument.keyword?.name)?.name);
  }

  private ofCompared(comparison: Comparison, node: Node | undefined): Shape {
    const choices = this.checked
      .typeOf(otherSide(comparison, node))
      .flatMap((atom) => (atom.kind === 'list' ? atom.item : [atom]))
      .flatMap((atom) => (atom.kind === 'str' && atom.choices) || []);
    const listed = oneOf(...new Set(choices));
    return isMembership(comparison) ? either(listed, listOf(listed)) : listed;
  }

  /** A part of `a + b` is like the whole, and like the dicts that it is merged with. */
  private ofMerged({ first, steps }: Arithmetic, path: readonly Node[]): Shape {
    const whole = optionsOf(this.at(path)).filter(({ kind }) => kind === 'dict' || kind === 'list');
    if (whole.length > 0) return either(...whole);
    const operands = [first, ...steps.slice(0, MOST_USES).map(({ operand }) => operand)];
    return either(
      ...operands.flatMap((each) => dictsOf(this.checked.typeOf(each))).flatMap(({ shape }) => shape ?? []),
    );
  }

  private ofResult(def: Def): Shape {
    return either(
      ...this.usesOf(def.name).flatMap((path) => {
        const call = path.at(-2);
        if (call?.kind !== 'call') return [];
        const isCalled =
          call.callee === path.at(-1) || calleeOf(this.checked, call.callee)?.name === 'reduce';
        return isCalled ? this.at(path.slice(0, -1)) : [];
      }),
    );
  }

  private ofUses(name: Name | undefined): Shape {
    return name ? either(...this.usesOf(name).map((path) => this.at(path))) : NOTHING;
  }

  /** The path to each read of a variable that has not been followed yet. */
  private usesOf(name: Name): Node[][] {
    const reads = (this.checked.names.find(name)?.reads ?? [])
      .filter((read) => !this.followed.has(read.name))
      .slice(0, MOST_USES - this.followed.size);
    for (const read of reads) this.followed.add(read.name);
    return reads.map((read) => pathAt(this.checked.script.body, read.name.start));
  }
}

function itemOf(shape: Shape): Shape {
  return either(...optionsOf(shape).flatMap((option) => (option.kind === 'list' ? option.item : [])));
}
