import { replacement, report } from './problems';
import { isOneOf, setOf, type Line, type Token } from './tokens';

export type Role = 'statement' | 'test' | 'group' | 'call' | 'parameters' | 'list' | 'index' | 'dict';

/** A pair of brackets, or the statement outside them, and how far its current item has come. */
interface Frame {
  readonly role: Role;
  /** Among the mended tokens. */
  itemStart: number;
  hasColon: boolean;
  inLambda: boolean;
  inComprehension: boolean;
  /** The word that must follow an earlier `if` or `for`. */
  awaited: 'else' | 'in' | undefined;
}

const TESTS = setOf('if elif for while return assert');

/** How far the repair of one statement has come. */
export class Mending {
  readonly mended: Token[] = [];
  readonly outer: Frame[] = [];
  frame: Frame;
  index = 0;
  hasAssigned = false;
  gaveUp = false;

  constructor(
    readonly line: Line,
    readonly tokens: readonly Token[],
  ) {
    this.frame = this.newFrame(isOneOf(tokens[0], TESTS) ? 'test' : 'statement');
  }

  get last(): Token | undefined {
    return this.mended.at(-1);
  }

  peek(distance: number): string | undefined {
    return this.tokens[this.index + distance]?.kind;
  }

  newFrame(role: Role): Frame {
    return {
      role,
      itemStart: this.mended.length,
      hasColon: false,
      inLambda: false,
      inComprehension: false,
      awaited: undefined,
    };
  }

  open(token: Token, role: Role): void {
    this.mended.push(token);
    this.outer.push(this.frame);
    this.frame = this.newFrame(role);
  }

  close(token: Token): void {
    this.mended.push(token);
    this.frame = this.outer.pop() ?? this.frame;
  }

  swap(token: Token, kind: string, message: string, safe: boolean): void {
    report(this.line, token, message, replacement(token, kind, safe));
    this.mended.push({ ...token, kind });
  }

  isAfterLoneName(): boolean {
    return this.mended.length === this.frame.itemStart + 1 && this.last?.kind === 'name';
  }
}
