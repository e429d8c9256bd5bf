import type { CheckedScript } from '../checker/check';
import { kindNamedBy, kindsWithVariable } from '../checker/kind-detection';
import { BUILTINS } from '../platform/builtins';
import type { Field, Shape } from '../platform/shape';
import type { Call, Name, Node, StringLiteral } from '../syntax/ast';
import { dottedName, pathAt } from '../syntax/walk';
import { code, listed } from '../text/phrases';
import { type Span, textOf, touches } from '../text/span';
import {
  describeBuiltin,
  describeField,
  describeKind,
  describeLibrary,
  describeLibraryFunction,
} from './descriptions';
import { declaredShape, expectedShape, fieldOf } from './known-keys';
import { paragraphs } from './markdown';
import { kindExplanation } from './script-kind';

export interface Hover extends Span {
  readonly markdown: string;
}

export function hoverAt(checked: CheckedScript, offset: number): Hover | undefined {
  const directive = checked.directives.find(({ comment }) => touches(comment, offset));
  const named = directive && kindNamedBy(directive);
  if (named) return hover(directive.comment, describeKind(named.kind));

  const path = pathAt(checked.script.body, offset);
  const node = path.at(-1);
  switch (node?.kind) {
    case 'name':
      return hover(node, aboutName(checked, node));
    case 'attribute':
      if (!touches(node.member, offset)) return undefined;
      return hover(node.member, aboutLibrary(checked, checked.libraries.nameOf(node)));
    case 'call':
      return hoverOnKeyword(checked, node, offset);
    case 'string':
      return hoverOnKey(checked, node, path.slice(0, -1), offset);
    default:
      return undefined;
  }
}

function hover({ start, end }: Span, markdown: string | undefined): Hover | undefined {
  return markdown === undefined ? undefined : { start, end, markdown };
}

function aboutName(checked: CheckedScript, node: Name): string | undefined {
  const { name } = node;
  const binding = checked.names.find(node);
  const variable = checked.context.get(name);
  // A script may give a context variable a new value; until it does, the name means QReserve's.
  const isReadFirst = binding?.reads.some((read) => read.name === node && read.early);
  if (binding?.scope && (binding.scope.node || !isReadFirst)) return undefined;
  if (variable) return describeField(name, variable, 'variable');
  const builtin = BUILTINS.get(name);
  if (builtin) return describeBuiltin(builtin);
  return aboutLibrary(checked, name) ?? aboutOtherKinds(checked, name);
}

function aboutOtherKinds(checked: CheckedScript, name: string): string | undefined {
  const kinds = kindsWithVariable(name);
  if (kinds.length === 0) return undefined;
  return paragraphs(
    `Only ${listed(kinds, 'and')} scripts have ${code(name)}. This script's kind is ${code(checked.kind)}.`,
    kindExplanation(checked),
  );
}

function aboutLibrary({ libraries }: CheckedScript, name: string | undefined): string | undefined {
  if (name === undefined) return undefined;
  const signature = libraries.functions.get(name);
  if (signature) return describeLibraryFunction(signature);
  const members = libraries.under(name);
  return members.length > 0 ? describeLibrary(name, members) : undefined;
}

function hoverOnKeyword({ libraries }: CheckedScript, call: Call, offset: number): Hover | undefined {
  const keyword = call.arguments.find((each) => each.keyword && touches(each.keyword, offset))?.keyword;
  const signature = libraries.functions.get(libraries.nameOf(call.callee) ?? '');
  const parameter = keyword && signature?.parameters.get(keyword.name);
  return parameter && hover(keyword, describeField(keyword.name, parameter, 'argument'));
}

/** A key that is read by an index or a path, or written into the script's result. */
function hoverOnKey(
  checked: CheckedScript,
  key: StringLiteral,
  outer: readonly Node[],
  offset: number,
): Hover | undefined {
  const parent = outer.at(-1);
  let owner: Shape | undefined;
  if (parent?.kind === 'call') return hoverOnPath(checked, parent, key, offset);
  if (parent?.kind === 'index' && parent.index === key) owner = declaredShape(checked, parent.target);
  if (parent?.kind === 'dict' && parent.entries.some((entry) => entry.key === key))
    owner = expectedShape(checked, outer);
  const field = fieldOf(owner, key.value);
  return field && hover(key, describeField(key.value, field, 'key'));
}

/** One step of the dotted path given to `util.dicts.get`. */
function hoverOnPath(
  checked: CheckedScript,
  call: Call,
  path: StringLiteral,
  offset: number,
): Hover | undefined {
  const [dict, given] = ['d', 'path'].map(
    (name) => call.arguments.find(({ keyword }) => keyword?.name === name)?.value,
  );
  if (dottedName(call.callee) !== 'util.dicts.get' || !dict || given !== path) return undefined;
  let owner: Shape | undefined = declaredShape(checked, dict);
  let start = path.content.start;
  for (const key of textOf(checked.script.text, path.content).split('.')) {
    const field: Field | undefined = fieldOf(owner, key);
    const step = { start, end: start + key.length };
    if (touches(step, offset)) return field && hover(step, describeField(key, field, 'key'));
    owner = field?.shape;
    start = step.end + 1;
  }
  return undefined;
}
