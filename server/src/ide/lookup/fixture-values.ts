// Follows an expression back to the fixtures' data, without running anything.
import type { CheckedScript } from '../../checker/check';
import type { Write } from '../../checker/names';
import type { Case } from '../../fixtures/case';
import type { Call, Def, Expression, Name } from '../../syntax/ast';
import { Dict } from '../../values/dict';
import { List } from '../../values/list';
import type { Value } from '../../values/value';
import { argumentNamed, calleeOf, resultsOf } from './callee';

/** These keep the search short, whatever the size of the script and its fixtures. */
const MOST_NAMES = 200;
const MOST_VALUES = 1000;

/** The parts of the fixtures that an expression may give. */
export function fixtureValues(
  checked: CheckedScript,
  expression: Expression,
  cases: readonly Case[],
): Value[] {
  return cases.length === 0 ? [] : new Search(checked, cases).of(expression);
}

export function valuesUnder(values: readonly Value[], key: string): Value[] {
  return values.flatMap((value) => {
    const inner = value instanceof Dict ? value.get(key) : undefined;
    return inner === undefined ? [] : [inner];
  });
}

/** The items of the lists, and the values of the dicts. */
export function itemsIn(values: readonly Value[]): Value[] {
  return values.flatMap((value) => {
    if (value instanceof List) return value.toArray().slice(0, MOST_VALUES);
    return value instanceof Dict ? value.entries().map(([, item]) => item) : [];
  });
}

export function contextValues(cases: readonly Case[], name: string): Value[] {
  return valuesUnder(
    cases.flatMap(({ contexts }) => contexts.map(({ given }) => given)),
    name,
  );
}

function listWith(items: readonly Value[]): Value[] {
  return items.length === 0 ? [] : [new List(items.slice(0, MOST_VALUES))];
}

class Search {
  private readonly known = new Map<Name, Value[]>();

  constructor(
    private readonly checked: CheckedScript,
    private readonly cases: readonly Case[],
  ) {}

  of(node: Expression | undefined): Value[] {
    return node ? [...new Set(this.candidates(node))].slice(0, MOST_VALUES) : [];
  }

  private ofAll(nodes: readonly (Expression | undefined)[]): Value[] {
    return nodes.flatMap((node) => this.of(node));
  }

  private candidates(node: Expression): Value[] {
    switch (node.kind) {
      case 'name':
        return this.once(node, () => this.ofName(node));
      case 'group':
        return this.of(node.value);
      case 'conditional':
        return this.ofAll([node.whenTrue, node.whenFalse]);
      case 'arithmetic':
        return this.ofAll([node.first, ...node.steps.map(({ operand }) => operand)]);
      case 'list':
        return listWith(this.ofAll(node.items));
      case 'list-comprehension':
        return listWith(this.of(node.element));
      case 'dict':
        return node.entries
          .slice(0, MOST_NAMES)
          .flatMap(({ key, value }) =>
            key.kind === 'string' ? this.of(value).map((item) => Dict.from([[key.value, item]])) : [],
          );
      case 'index': {
        const owners = this.of(node.target);
        return node.index.kind === 'string' ? valuesUnder(owners, node.index.value) : itemsIn(owners);
      }
      case 'call':
        return this.ofCall(node);
      default:
        return [];
    }
  }

  private once(name: Name, find: () => Value[]): Value[] {
    const known = this.known.get(name);
    if (known || this.known.size >= MOST_NAMES) return known ?? [];
    // Set first, so that a value made from itself ends the search.
    this.known.set(name, []);
    const values = find();
    this.known.set(name, values);
    return values;
  }

  private ofName(node: Name): Value[] {
    const binding = this.checked.names.find(node);
    const isContext = !binding?.scope || binding.reads.some((read) => read.name === node && read.early);
    return [
      ...(isContext ? contextValues(this.cases, node.name) : []),
      ...(binding?.writes ?? []).slice(0, MOST_NAMES).flatMap((write) => this.ofWrite(write)),
    ];
  }

  private ofWrite({ name, node, role }: Write): Value[] {
    if (node.kind === 'assignment') return this.of(node.value);
    if (node.kind === 'def') return role === 'parameter' ? this.ofParameter(node, name) : [];
    return 'iterable' in node && node.variables.at(-1) === name ? itemsIn(this.of(node.iterable)) : [];
  }

  private ofParameter(def: Def, name: Name): Value[] {
    const uses = new Set<Expression>(this.checked.names.find(def.name)?.reads.map((read) => read.name));
    const takesItems = name.name === 'key' || name.name === 'val';
    const passed = this.checked.nodes.all('call').flatMap((call) => {
      if (uses.has(call.callee)) return this.of(argumentNamed(call, name.name));
      const [items, callback] = call.arguments;
      return takesItems && callback && uses.has(callback.value) ? itemsIn(this.of(items?.value)) : [];
    });
    return [...this.of(def.parameters.find((each) => each.name === name)?.defaultValue), ...passed];
  }

  private ofCall(call: Call): Value[] {
    const callee = calleeOf(this.checked, call.callee);
    if (callee?.kind === 'def') return this.once(callee.node.name, () => this.ofAll(resultsOf(callee.node)));
    const name = callee?.name ?? this.checked.libraries.nameOf(call.callee) ?? '';
    const stubbed = this.cases.flatMap(({ stubs }) => stubs.get(name) ?? []).map(({ returns }) => returns);
    return [...stubbed, ...this.ofProvided(name, call)];
  }

  private ofProvided(name: string, call: Call): Value[] {
    const first = call.arguments[0]?.value;
    switch (name) {
      case 'filter':
      case 'sort':
      case 'reverse':
      case 'unique':
        return this.of(first);
      case 'find':
        return itemsIn(this.of(first));
      case 'util.list.sublist':
        return this.of(argumentNamed(call, 'lst'));
      case 'util.random.choice':
        return itemsIn(this.of(argumentNamed(call, 'lst')));
      case 'util.dicts.get': {
        const path = argumentNamed(call, 'path');
        if (path?.kind !== 'string') return [];
        return path.value.split('.').reduce(valuesUnder, this.of(argumentNamed(call, 'd')));
      }
      case 'util.reservations.all': {
        const bookings = contextValues(this.cases, 'reservation');
        return [...listWith(bookings), ...valuesUnder(bookings, 'reservation_children')];
      }
      case 'util.forms.form_response_value_from_form_id_and_field_id': {
        const field = argumentNamed(call, 'field_id');
        const forms = itemsIn(this.cases.map(({ formValues }) => formValues));
        return field?.kind === 'string' ? valuesUnder(forms, field.value) : [];
      }
      case 'api.reservations.fetch':
        return this.cases.flatMap(({ site }) => listWith(site().givenBookings));
      case 'api.resources.from_id':
        return this.cases.flatMap(({ site }) => site().resources);
      default:
        return [];
    }
  }
}
