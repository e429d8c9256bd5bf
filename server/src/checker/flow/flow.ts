import type { Def, Expression, For, Hint, Statement } from '../../syntax/ast';
import type { Span } from '../../text/span';
import type { Binding } from '../names';
import type { ResolvedScript } from '../resolved-script';
import { type Atom, type Callee, type Type, UNKNOWN_ATOM } from '../types/type';
import { and, type Condition } from './condition';
import type { Finding, FindingDetails, FindingKind } from './findings';
import { Ledger } from './ledger';
import { LoopWrites } from './loop-writes';
import { single, type Symbolic, typeOf, UNSET_ATOM, type Variant, variantOf } from './symbolic';
import { Term } from './term';
import { type Changes, Variables } from './variables';
import { type Doubt, untiedTo, witness } from './witness';

/** A list or dict of at most this many known items is followed item by item. */
export const MOST_PASSES_IN_TURN = 12;

/** The script itself, or one call of a function, as it is being followed. */
export class Activation {
  /** What it has returned so far, each variant under the path that returns it. */
  readonly returns: Variant[] = [];
  /** What each loop is known to leave in each variable, kept so that a nested loop does not start over. */
  readonly loopTypes = new Map<For, Map<Binding, Type>>();
  loop: Loop | undefined;

  /**
   * `term` is the root of the terms made here, so that the same call gives the same terms.
   * One that `isMadeUp` has unknowns for arguments: it finds sure faults, but no possible ones.
   */
  constructor(
    readonly variables: Variables,
    readonly closure: Closure | undefined,
    public term: Term,
    readonly via: Span | undefined,
    readonly isMadeUp: boolean,
  ) {}
}

export interface Closure {
  readonly node: Def;
  readonly defaults: readonly Symbolic[];
  readonly outer: Activation;
  readonly term: Term;
  /** The runs that get to its `def`. */
  readonly path: Condition;
}

/** One way through a branching statement. */
export interface Arm {
  /** Tells this arm from the others. */
  readonly selector: Condition;
  /** The runs that come out at its end. */
  readonly path: Condition;
  readonly changes: Changes;
}

/** Collects the arms that leave a loop, or one pass of it, early. The marks are those of `Variables`. */
export type Loop = Record<'break' | 'continue', { mark: number; arms: Arm[] }>;

export interface FlowOptions {
  /** Filled with every value that each expression, and each name that is set, is seen to have. */
  readonly values?: Map<Expression, Symbolic[]>;
  /** Also follows code that no run reaches, which an editor still has to help with. */
  readonly everywhere?: boolean;
}

/** The state of one pass over a script. */
export class Flow {
  /** The runs that get to this point. */
  path: Condition = true;
  activation: Activation;
  readonly ledger: Ledger;
  /** What a variable holds until it is set. */
  readonly unset: Symbolic;
  readonly findings: Finding[] = [];
  /** The operands of sure mismatches. One that goes on to another path gets no warning as well. */
  readonly mismatched = new Set<Term>();
  readonly root: Term;
  readonly closures = new Map<Callee, Closure>();
  readonly hints = new Map<Binding, Hint>();
  readonly loopWrites: LoopWrites;
  readonly timesFollowed = new Map<Def, number>();
  /** The functions that were followed with real arguments. */
  readonly followed = new Set<Def>();
  readonly underWay = new Set<Def>();
  readonly reached = new Set<Statement>();
  /** Statements that some pass stopped short of, with the end of their block and their function. */
  readonly stoppedAt = new Map<Statement, { end: number; def: Def | undefined }>();
  assignments = 0;
  /** How many `return Exception(...)` have been followed. */
  raises = 0;
  depth = 0;
  /** Work left for following calls and loops in detail. It grows with the script, and so does the time. */
  workLeft: number;

  constructor(
    readonly resolved: ResolvedScript,
    readonly options: FlowOptions,
  ) {
    this.loopWrites = new LoopWrites(resolved.names);
    this.workLeft = 20_000 + 4 * resolved.nodes.size;
    this.ledger = new Ledger(50_000 + resolved.nodes.size);
    this.root = new Term(this.ledger);
    this.unset = this.fresh(UNSET_ATOM);
    this.activation = new Activation(
      new Variables(this.unset),
      undefined,
      new Term(this.ledger),
      undefined,
      false,
    );
  }

  /** A value that is tied to no other. */
  fresh(atom: Atom): Symbolic {
    return single(atom, new Term(this.ledger));
  }

  unknown(): Symbolic {
    return this.fresh(UNKNOWN_ATOM);
  }

  /** Lets checking go on after a fault that has been reported, without blaming anything else on it. */
  crashed(): Symbolic {
    const term = new Term(this.ledger);
    term.isCrashed = true;
    return single(UNKNOWN_ATOM, term);
  }

  found<Kind extends FindingKind>(kind: Kind, at: Span, details: FindingDetails[Kind]): void {
    if (this.path !== false)
      this.findings.push(Object.assign(details, { kind, at, via: this.activation.via }));
  }

  foundHinted(at: Span, hint: Hint, subject: string, value: Symbolic): void {
    this.found('hinted', at, { hint, subject, type: typeOf(value) });
  }

  /** At the end of the script or a function, where every run should have returned. */
  foundFallingOff(at: Span): void {
    const when = this.witness(this.path);
    if (when !== undefined) this.found('falls-off', at, { def: this.activation.closure?.node, when });
  }

  isPossible(condition: Condition): boolean {
    return and(this.path, condition) !== false;
  }

  /** The words for a run that gets here and meets the condition, if we know of one. */
  witness(condition: Condition, doubts?: Doubt): string | undefined {
    return this.activation.isMadeUp
      ? undefined
      : witness(condition, this.path, this.resolved.script.text, doubts);
  }

  /** As `witness`, but only by tests whose bearing on the condition is known. */
  firmWitness(condition: Condition, doubts?: Doubt): string | undefined {
    if (condition === false) return undefined;
    const isUntied = untiedTo(condition);
    return this.witness(condition, (question) => isUntied(question) || (doubts?.(question) ?? false));
  }

  /** Without the variants that the path rules out. */
  narrowed(value: Symbolic): Symbolic {
    if (this.path === false) return [];
    const possible =
      value.length > 1 && this.path !== true ? value.filter(({ when }) => this.isPossible(when)) : value;
    const [only] = possible;
    return only && possible.length === 1 && only.when !== true
      ? [variantOf(true, only.atom, only.term)]
      : possible;
  }

  /** Does the work on the runs that meet the condition. */
  assuming<T>(condition: Condition, work: () => T): T {
    const before = this.path;
    this.path = and(before, condition) || (this.options.everywhere ?? false);
    const result = work();
    this.path = before;
    return result;
  }

  record(node: Expression, value: Symbolic): void {
    const { values } = this.options;
    if (!values || value.length === 0 || this.activation.isMadeUp) return;
    const seen = values.get(node);
    if (seen) seen.push(value);
    else values.set(node, [value]);
  }
}
