import type { Binding } from '../../checker/names';
import type { ResolvedScript } from '../../checker/resolved-script';
import type { Call, Def, Name } from '../../syntax/ast';
import { dottedName } from '../../syntax/walk';
import { type Span, touches } from '../../text/span';
import { CallGraph } from './call-graph';

/** A name under the cursor, and what it stands for. */
export interface Subject {
  readonly name: Name;
  /** Several for a keyword whose call may reach several functions; none for a library's own names. */
  readonly bindings: readonly Binding[];
  /** For a keyword, the call that it is in. */
  readonly call?: Call;
  /** For a name after a dot, all of it up to there: `util.dicts`. */
  readonly dotted?: string;
}

export interface Occurrence extends Span {
  readonly isWrite: boolean;
}

export interface Keyword {
  readonly name: Name;
  readonly call: Call;
}

export function subjectAt(resolved: ResolvedScript, offset: number): Subject | undefined {
  const { nodes, names } = resolved;
  const isHere = (name: Name): boolean => name.name !== '' && touches(name, offset);
  const name = nodes.all('name').find(isHere);
  if (name) return { name, bindings: [names.of(name)] };
  const attribute = nodes.all('attribute').find(({ member }) => isHere(member));
  if (attribute) return { name: attribute.member, bindings: [], dotted: dottedName(attribute) };
  const keyword = keywordsOf(resolved).find((each) => isHere(each.name));
  if (!keyword) return undefined;
  const bindings = [...new CallGraph(resolved).functionsOf(keyword.call.callee)].flatMap(({ parameters }) =>
    parameters.filter((each) => each.name.name === keyword.name.name).map((each) => names.of(each.name)),
  );
  return { ...keyword, bindings };
}

/** Where the name is first set; for a function, each `def`. */
export function definitionsAt(resolved: ResolvedScript, offset: number): Span[] {
  const bindings = subjectAt(resolved, offset)?.bindings ?? [];
  const writes = bindings.flatMap((binding) =>
    binding.writes.filter(({ role }, index) => index === 0 || role === 'function'),
  );
  return writes.map(({ name }) => name).sort((a, b) => a.start - b.start);
}

/** In source order. */
export function occurrencesAt(resolved: ResolvedScript, offset: number): Occurrence[] {
  const subject = subjectAt(resolved, offset);
  if (!subject) return [];
  const { bindings } = subject;
  const writes = new Set(bindings.flatMap((binding) => binding.writes.map(({ name }) => name)));
  const others =
    bindings.length === 0
      ? namesakes(resolved, subject)
      : [
          ...bindings.flatMap(({ reads }) => reads.map(({ name }) => name)),
          ...keywordsFor(resolved, subject.name.name, bindings).map(({ name }) => name),
        ];
  return [...new Set([...writes, ...others])]
    .map((name) => ({ start: name.start, end: name.end, isWrite: writes.has(name) }))
    .sort((a, b) => a.start - b.start);
}

/** The function that has this binding as a parameter. */
export function functionTaking({ writes: [first] }: Binding): Def | undefined {
  return first?.role === 'parameter' && first.node.kind === 'def' ? first.node : undefined;
}

export function keywordsOf({ nodes }: ResolvedScript): Keyword[] {
  return nodes
    .all('call')
    .flatMap((call) => call.arguments.flatMap(({ keyword }) => (keyword ? [{ name: keyword, call }] : [])));
}

function keywordsFor(resolved: ResolvedScript, spelling: string, bindings: readonly Binding[]): Keyword[] {
  const takers = new Set(bindings.map(functionTaking).filter((def) => def !== undefined));
  if (takers.size === 0) return [];
  const graph = new CallGraph(resolved);
  // Many calls may share one large set of functions.
  const verdicts = new Map<ReadonlySet<Def>, boolean>();
  return keywordsOf(resolved).filter(({ name, call }) => {
    if (name.name !== spelling) return false;
    const functions = graph.functionsOf(call.callee);
    const verdict = verdicts.get(functions) ?? [...functions].some((def) => takers.has(def));
    verdicts.set(functions, verdict);
    return verdict;
  });
}

/** The same library member, or the same keyword of the same callee. */
function namesakes(resolved: ResolvedScript, { name, call, dotted }: Subject): Name[] {
  const callee = call && dottedName(call.callee);
  if (callee !== undefined)
    return keywordsOf(resolved)
      .filter((each) => each.name.name === name.name && dottedName(each.call.callee) === callee)
      .map((each) => each.name);
  if (dotted === undefined) return [name];
  return resolved.nodes
    .all('attribute')
    .filter((node) => node.member.name === name.name && dottedName(node) === dotted)
    .map(({ member }) => member);
}
