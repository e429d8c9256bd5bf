import type { CheckedScript } from '../../checker/check';
import { type Binding, lookUp } from '../../checker/names';
import { POSITION_KEYWORDS } from '../../platform/builtins';
import type { Call, Def } from '../../syntax/ast';
import { code } from '../../text/phrases';
import { applyEdits, encloses, type Span, type TextEdit } from '../../text/span';
import { argumentNamed } from '../lookup/callee';
import { type Fix, insert, type Site } from './fix';
import { linesOfStatement, moveAbove } from './layout';

/** A name that a function reads from outside. */
interface Passing {
  readonly name: string;
  /** `undefined` for a context variable. */
  readonly binding: Binding | undefined;
  /** The function that stands where the name is known. */
  readonly outermost: Def;
  /** The functions inside it that must hand the value on. */
  readonly inner: readonly Def[];
}

export function passIn(site: Site): Fix[] {
  const passing = passingAt(site);
  if (!passing) return [];
  const { name, binding, outermost, inner } = passing;
  const handOn = inner.map((def) => addParameter(def, `${name}=${name}`));
  const asDefault: Fix = {
    title: `Pass ${code(name)} in as a parameter`,
    edits: [addParameter(outermost, `${name}=${name}`), ...handOn],
    safe: isSettled(site, passing),
  };
  const writes = binding?.writes ?? [];
  if (writes.every((write) => write.name.start < outermost.start)) return [asDefault];

  // A default is worked out at the `def`, so it would miss what is set below.
  const isSetAbove =
    site.checked.context.has(name) || writes.some((write) => write.name.start < outermost.start);
  return [
    ...atEachCall(site.checked, passing, handOn),
    ...belowTheValue(site, passing, asDefault.edits),
    ...(isSetAbove
      ? [{ ...asDefault, title: `Pass in the value that ${code(name)} has at the \`def\`` }]
      : []),
  ];
}

function passingAt({ node, path, checked }: Site): Passing | undefined {
  if (node?.kind !== 'name') return undefined;
  const { name } = node;
  const around = path.filter((each) => each.kind === 'def').filter((def) => node.start >= def.headerEnd);
  const reader = around.at(-1);
  const binding = reader && lookUp(name, checked.names.scopes.get(reader)?.parent);
  const defs = around.slice(around.findIndex((def) => def === binding?.scope?.owner) + 1);
  const [outermost, ...inner] = defs;
  const isBarred = (def: Def): boolean =>
    def.name.name === name ||
    def.parameters.some((parameter) => parameter.starred || parameter.name.name === name) ||
    // A built-in would put its own value in such a parameter.
    (['key', 'acc', 'val', ...POSITION_KEYWORDS].includes(name) && !callsOf(checked, def));
  return outermost && !defs.some(isBarred) ? { name, binding, outermost, inner } : undefined;
}

/** Whether the name surely has a value at the `def`, and keeps it. */
function isSettled({ checked, path }: Site, { name, binding, outermost, inner }: Passing): boolean {
  if ([outermost, ...inner].some((def) => checked.names.scopes.get(def)?.bindings.has(name))) return false;
  if (!binding) {
    const variable = checked.context.get(name);
    return variable !== undefined && !variable.source && !variable.optional;
  }
  const body = binding.scope?.owner?.body ?? checked.script.body;
  const loops = path.filter((node) => node.kind === 'for' && encloses(node, outermost));
  return (
    binding.writes.every(
      (write) => write.name.start < outermost.start && !loops.some((loop) => encloses(loop, write.name)),
    ) &&
    binding.writes.some(
      ({ role, node }) => role === 'parameter' || (role !== 'loop' && body.some((each) => each === node)),
    )
  );
}

function atEachCall(checked: CheckedScript, { name, outermost }: Passing, handOn: TextEdit[]): Fix[] {
  const calls = callsOf(checked, outermost);
  if (!calls?.length) return [];
  const edits = calls
    .filter((call) => !argumentNamed(call, name))
    .map((call) => append(call.arguments, call.inside.start, `${name}=${name}`));
  return [
    {
      title: `Pass ${code(name)} in at each call`,
      edits: [addParameter(outermost, `${name}=None`), ...handOn, ...edits],
      safe: false,
    },
  ];
}

/** For a function that `filter` or its kin call, as they pass nothing extra. */
function belowTheValue(site: Site, { name, binding, outermost }: Passing, edits: readonly TextEdit[]): Fix[] {
  const { checked } = site;
  const body = binding?.scope?.owner?.body ?? checked.script.body;
  const [use] = checked.names.of(outermost.name).reads;
  const user = use && body.find((statement) => encloses(statement, use.name));
  const isSetBetween = binding?.writes.some(
    (write) => user && write.name.start > outermost.end && write.name.start < user.start,
  );
  if (!user || !isSetBetween || !body.includes(outermost)) return [];
  const from = linesOfStatement(checked, outermost);
  const text = applyEdits(checked.script.text.slice(0, from.end), edits).slice(from.start);
  const title = `Move ${code(outermost.name.name)} down to where it is used, and pass ${code(name)} in`;
  return [{ title, edits: moveAbove(checked, from, text, user), safe: false }];
}

/** `undefined` if the function is also handed around as a value. */
function callsOf({ names, nodes }: CheckedScript, def: Def): Call[] | undefined {
  const binding = names.of(def.name);
  const calls = nodes
    .all('call')
    .filter(({ callee }) => callee.kind === 'name' && names.find(callee) === binding);
  return calls.length === binding.reads.length ? calls : undefined;
}

function addParameter({ parameters, parameterList }: Def, text: string): TextEdit {
  return append(parameters, parameterList.start + 1, text);
}

function append(items: readonly Span[], opening: number, text: string): TextEdit {
  const last = items.at(-1);
  return last ? insert(last.end, `, ${text}`) : insert(opening, text);
}
