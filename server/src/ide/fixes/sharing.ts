// In Python a change to a list or a dict shows through everything that holds it. A new value for one name does not.
import type { CheckedScript } from '../../checker/check';
import type { Binding } from '../../checker/names';
import type { Assignment, Call, Expression, Name, Node, Statement } from '../../syntax/ast';
import { clausesOf, walk, withoutParentheses } from '../../syntax/walk';
import { encloses, type Span } from '../../text/span';
import type { Site } from './fix';

/** The way from a variable to a part of its value. `undefined` is a key that is not written out. */
type Keys = readonly (string | undefined)[];

interface Change {
  readonly site: Site;
  readonly statement: Statement;
  readonly binding: Binding;
  /** They lead to the list or dict that changes. */
  readonly keys: Keys;
}

type Parents = Map<Node, Node | undefined>;

/** Every change in a script looks at every use of its variable. */
const PARENTS = new WeakMap<CheckedScript, Parents>();
const PLAIN_KINDS = new Set(['dec', 'int', 'str', 'bool', 'none', 'datetime']);
/** They give a new list of the same items. */
const COPYING_BUILTINS = new Set(['sort', 'reverse', 'unique', 'filter']);

/** Whether the list or dict that the statement changes can surely be reached in no other way. */
export function isUnshared(site: Site, statement: Statement, changed: Expression): boolean {
  const keys: (string | undefined)[] = [];
  let root = changed;
  for (; root.kind === 'index'; root = root.target) keys.unshift(keyOf(root.index));
  if (root.kind !== 'name') return false;
  const binding = site.checked.names.of(root);
  const owner = site.path.findLast((node) => node.kind === 'def');
  if (binding.scope?.owner !== owner || binding.reads.some(({ from }) => from !== owner)) return false;

  const change = { site, statement, binding, keys };
  const origin = originOf(change);
  if (!origin && !owner && site.checked.context.has(root.name)) return false;
  // What stands below the change comes before it in the next round of a loop.
  const loop = site.path.find((node) => isLoop(node) && !(origin && encloses(node, origin)));
  const history: Span = { start: origin?.start ?? 0, end: (loop ?? statement).end };
  const writes = binding.writes.filter(({ name }) => encloses(history, name));
  return (
    writes.length > 0 &&
    writes.every(({ node }) => node.kind === 'assignment' && isNew(change, node.value, keys)) &&
    binding.reads.every(({ name }) => !encloses(history, name) || !isSharedBy(change, name))
  );
}

/** The last assignment that surely runs before the change, and owes nothing to the name's earlier value. */
function originOf({ site, statement, binding }: Change): Assignment | undefined {
  const blocks = [site.checked.script, ...site.path.flatMap(clausesOf)].map(({ body }) => body);
  const assignments = new Set(binding.writes.map(({ node }) => node));
  const readsItself = ({ augmented, value }: Assignment): boolean => {
    let found = augmented !== undefined;
    walk([value], (node) => (found ||= node.kind === 'name' && site.checked.names.find(node) === binding));
    return found;
  };
  return blocks
    .filter((block) => block.some((each) => encloses(each, statement)))
    .flat()
    .filter((each) => each.kind === 'assignment')
    .findLast((each) => each.end <= statement.start && assignments.has(each) && !readsItself(each));
}

function isLoop(node: Node): boolean {
  return node.kind === 'for' || (node.kind === 'unsupported-statement' && node.construct === 'while');
}

/** Whether the expression makes the value, and each part of it along the keys, itself. */
function isNew(change: Change, expression: Expression, keys: Keys): boolean {
  const value = withoutParentheses(expression);
  const holdsNew = (items: readonly Expression[]): boolean =>
    keys.length === 0 || items.every((item) => isNew(change, item, keys.slice(1)));
  switch (value.kind) {
    case 'list':
      return holdsNew(value.items);
    case 'dict':
      return holdsNew(value.entries.flatMap((each) => (differ(keyOf(each.key), keys[0]) ? [] : each.value)));
    case 'list-comprehension':
      return holdsNew([value.element]);
    case 'dict-comprehension':
      return holdsNew([value.entry.value]);
    case 'conditional':
      return isNew(change, value.whenTrue, keys) && isNew(change, value.whenFalse, keys);
    case 'arithmetic':
      return (
        keys.length === 0 ||
        [value.first, ...value.steps.map(({ operand }) => operand)].every(
          (operand) => isVariable(change, operand) || isNew(change, operand, keys),
        )
      );
    default:
      return isPlain(change, value) || (keys.length === 0 && isCopy(change, value));
  }
}

/** Whether this use of the variable lets something else hold what changes, or puts in what something else holds. */
function isSharedBy(change: Change, name: Name): boolean {
  const parents = parentsIn(change.site.checked);
  let [part, keys]: [Node, Keys] = [name, change.keys];
  for (let user = parents.get(name); user; part = user, user = parents.get(user)) {
    if (user.kind === 'group') continue;
    const outer = parents.get(user);
    if (user.kind === 'attribute' && outer?.kind === 'call' && outer.callee === user)
      return isSharedByMethod(change, outer, parents.get(outer), keys);
    if (user.kind !== 'attribute' && (user.kind !== 'index' || user.target !== part))
      return isKeptBy(change, user, part, outer, keys);
    const key = user.kind === 'index' ? keyOf(user.index) : user.member.name;
    if (keys.length === 0 || differ(key, keys[0])) return false;
    keys = keys.slice(1);
  }
  return true;
}

function parentsIn(checked: CheckedScript): Parents {
  const known = PARENTS.get(checked);
  if (known) return known;
  const parents: Parents = new Map();
  walk(checked.script.body, (node, parent) => parents.set(node, parent));
  PARENTS.set(checked, parents);
  return parents;
}

function isSharedByMethod(change: Change, call: Call, user: Node | undefined, keys: Keys): boolean {
  if (user?.kind === 'for') return isKeptBy(change, user, call, undefined, keys);
  if (keys.length === 0) return false;
  const anyKeys = keys.map(() => undefined);
  return user?.kind !== 'expression' || !call.arguments.every(({ value }) => isNew(change, value, anyKeys));
}

/** `keys` is what is left of the way from `part` to what changes. A copy of `part` shares only what is inside it. */
function isKeptBy(change: Change, user: Node, part: Node, outer: Node | undefined, keys: Keys): boolean {
  const isInside = keys.length > 0;
  switch (user.kind) {
    case 'assignment':
      return user.target !== part || !isNew(change, user.value, keys);
    case 'return':
    case 'if':
    case 'comparison':
    case 'unary':
      return false;
    case 'for':
      return isInside || (encloses(user, change.statement) && !setsOwnKey(change, user.variables[0]));
    case 'arithmetic':
      return isInside && !(outer?.kind === 'assignment' && isVariable(change, outer.target));
    case 'list-comprehension':
    case 'dict-comprehension':
      return isInside || user.iterable !== part;
    case 'call':
      return !isPlain(change, user) && (isInside || !isCopy(change, user));
    case 'unsupported':
      return user.construct !== 'f-string' && (isInside || !isCopy(change, user));
    default:
      return true;
  }
}

/** As `d[key] = ...` in a loop over `d`, which no later round of the loop can notice. */
function setsOwnKey({ statement }: Change, key: Name | undefined): boolean {
  if (statement.kind !== 'assignment' || statement.target.kind !== 'index') return false;
  const { index } = statement.target;
  return index.kind === 'name' && index.name === key?.name;
}

function isVariable({ site, binding }: Change, value: Expression): boolean {
  return value.kind === 'name' && site.checked.names.find(value) === binding;
}

function isPlain({ site }: Change, value: Expression): boolean {
  const type = site.checked.typeOf(value);
  return type.length > 0 && type.every(({ kind }) => PLAIN_KINDS.has(kind));
}

function isCopy({ site }: Change, value: Expression): boolean {
  if (value.kind === 'unsupported') return value.construct === 'slice';
  if (value.kind !== 'call' || value.callee.kind !== 'name') return false;
  return COPYING_BUILTINS.has(value.callee.name) && !site.hides(value.callee.name);
}

function keyOf(index: Expression): string | undefined {
  return index.kind === 'string' ? index.value : undefined;
}

function differ(a: string | undefined, b: string | undefined): boolean {
  return a !== undefined && b !== undefined && a !== b;
}
