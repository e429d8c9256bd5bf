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

interface Verdict {
  readonly findings: ReadonlyMap<FindingKind, Finding[]>;
  readonly unreachable: readonly Span[];
}

/** What following every path through a script shows. Each part is worked out when it is first asked for. */
export class Inference {
  private verdict: Verdict | undefined;
  private reachedValues: Map<Expression, Symbolic[]> | undefined;
  private otherValues: Map<Expression, Symbolic[]> | undefined;

  constructor(private readonly resolved: ResolvedScript) {}

  /** The stretches of statements that no run reaches. */
  get unreachable(): readonly Span[] {
    return (this.verdict ??= verdictOn(this.resolved)).unreachable;
  }

  all<Kind extends FindingKind>(kind: Kind): readonly Finding<Kind>[] {
    return ((this.verdict ??= verdictOn(this.resolved)).findings.get(kind) ?? []) as Finding<Kind>[];
  }

  /** Of an expression, or of a name where it is set. */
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

function verdictOn(resolved: ResolvedScript): Verdict {
  const { findings, stoppedAt, reached } = follow(resolved, {});
  return {
    findings: new Map(groupBy(findings, ({ kind }) => kind).map((group) => [group[0].kind, group])),
    unreachable: [...stoppedAt]
      .filter(([first]) => !reached.has(first))
      .map(([{ start }, { end }]) => ({ start, end })),
  };
}

function follow(resolved: ResolvedScript, options: FlowOptions): Flow {
  const flow = new Flow(resolved, options);
  const { body, text } = resolved.script;
  followBlock(flow, body);
  flow.foundFallingOff(body.at(-1) ?? { start: text.length, end: text.length });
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
