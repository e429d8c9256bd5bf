import type { Def, Expression } from '../../syntax/ast';
import type { Span } from '../../text/span';
import type { ResolvedScript } from '../resolved-script';
import type { Type } from '../types/type';
import { groupBy, union } from '../types/union';
import type { Finding, FindingKind } from './findings';
import { Flow, type FlowOptions } from './flow';
import { followAlone } from './functions';
import { followBlock } from './statements';
import { type Symbolic, typeOf } from './symbolic';

/** What following every path through a script shows. */
export class Inference {
  /** The stretches of statements that no run reaches. */
  readonly unreachable: readonly Span[];
  private readonly findings: ReadonlyMap<FindingKind | undefined, Finding[]>;
  private reachedValues: Map<Expression, Symbolic[]> | undefined;
  private otherValues: Map<Expression, Symbolic[]> | undefined;

  constructor(private readonly resolved: ResolvedScript) {
    const flow = follow(resolved, {});
    this.findings = new Map(
      groupBy(flow.findings, ({ kind }) => kind).map((group) => [group[0]?.kind, group]),
    );
    this.unreachable = [...flow.stoppedAt]
      .filter(([first]) => !flow.reached.has(first))
      .map(([{ start }, { end }]) => ({ start, end }));
  }

  all<Kind extends FindingKind>(kind: Kind): readonly Finding<Kind>[] {
    return (this.findings.get(kind) ?? []) as Finding<Kind>[];
  }

  /** Of an expression, or of a name where it is set. Types are gathered on first use: typing needs none. */
  typeOf(node: Expression): Type {
    this.reachedValues ??= this.gather(false);
    const values = this.reachedValues.get(node) ?? (this.otherValues ??= this.gather(true)).get(node);
    return union((values ?? []).map(typeOf));
  }

  private gather(everywhere: boolean): Map<Expression, Symbolic[]> {
    const values = new Map<Expression, Symbolic[]>();
    follow(this.resolved, { values, everywhere });
    return values;
  }
}

function follow(resolved: ResolvedScript, options: FlowOptions): Flow {
  const flow = new Flow(resolved, options);
  const { body, text } = resolved.script;
  followBlock(flow, body);
  const when = flow.witness(flow.path);
  if (when !== undefined)
    flow.found('falls-off', body.at(-1) ?? { start: text.length, end: text.length }, {
      def: undefined,
      when,
    });
  followTheRest(flow);
  return flow;
}

/** Follows the functions that no call reached, then the parts of functions that none did. */
function followTheRest(flow: Flow): void {
  // Callers mostly stand below what they call, and following them first gives real arguments.
  for (const closure of [...flow.closures.values()].reverse()) {
    if (!flow.followed.has(closure.node)) followAlone(flow, closure, false);
  }
  for (const closure of flow.closures.values()) {
    if (!flow.followed.has(closure.node)) followAlone(flow, closure, false);
  }
  const partial = new Set<Def | undefined>();
  for (const [statement, { def }] of flow.stoppedAt) if (!flow.reached.has(statement)) partial.add(def);
  for (const closure of flow.closures.values()) {
    if (partial.delete(closure.node) || !flow.timesFollowed.has(closure.node))
      followAlone(flow, closure, true);
  }
}
