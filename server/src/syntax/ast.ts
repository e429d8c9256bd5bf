import type { Span, TextEdit } from '../text/span';

// The tree that every later layer reads. It exists for any text: what is absent or unreadable is a
// `missing` node, and an unclosed bracket or quote ends where its author most likely meant it to.
// Runs of one operator are flat, so no tree is deeper than the nesting limit allows.

export interface Script {
  readonly text: string;
  readonly body: readonly Statement[];
  /** In order. Each spans from its `#` to the end of its line. */
  readonly comments: readonly Span[];
  readonly problems: readonly SyntaxProblem[];
}

export interface SyntaxProblem extends Span {
  readonly code: 'syntax-error' | 'mixed-indentation' | 'undocumented-feature';
  readonly message: string;
  /** A mend. `safe` says that it is the only reading of what the author meant. */
  readonly fix?: { readonly title: string; readonly edits: readonly TextEdit[]; readonly safe: boolean };
}

export type Node = Statement | Expression;

export type Statement =
  Assignment | If | For | Def | Return | Jump | ExpressionStatement | UnsupportedStatement;

/** `name = value`, `name: hint = value` or `name += value`. An index or attribute target is refused later. */
export interface Assignment extends Span {
  readonly kind: 'assignment';
  readonly target: Name | Index | Attribute;
  readonly hint: Hint | undefined;
  /** The `+` of `+=`; the span covers all of `+=`. */
  readonly augmented: Operator<ArithmeticOperator> | undefined;
  readonly value: Expression;
}

export interface If extends Span {
  readonly kind: 'if';
  /** The `if`, then each `elif`. */
  readonly branches: readonly [Branch, ...Branch[]];
  readonly otherwise: Clause | undefined;
}

/** From the keyword to the end of the body's last statement. */
export interface Clause extends Span {
  readonly keyword: Span;
  /** Just after the colon, or where the colon should be. */
  readonly headerEnd: number;
  readonly body: readonly Statement[];
}

export interface Branch extends Clause {
  readonly condition: Expression;
}

/** The `for ... in ...` of a loop or a comprehension. More than two variables is a syntax error. */
export interface Iteration {
  readonly variables: readonly Name[];
  readonly iterable: Expression;
}

export interface For extends Clause, Iteration {
  readonly kind: 'for';
}

export interface Def extends Clause {
  readonly kind: 'def';
  readonly name: Name;
  readonly parameters: readonly Parameter[];
  /** The parentheses and what is between them. */
  readonly parameterList: Span;
  readonly resultHint: Hint | undefined;
}

export interface Parameter extends Span {
  /** Python's `*args` and `**kwargs`. */
  readonly starred: boolean;
  readonly name: Name;
  readonly hint: Hint | undefined;
  readonly defaultValue: Expression | undefined;
}

export interface Return extends Span {
  readonly kind: 'return';
  readonly value: Expression | undefined;
}

export interface Jump extends Span {
  readonly kind: 'pass' | 'break' | 'continue';
}

export interface ExpressionStatement extends Span {
  readonly kind: 'expression';
  readonly value: Expression;
}

/** A statement of Python's that sneq lacks, or (`unreadable`) one that already has its syntax error. */
export interface UnsupportedStatement extends Span {
  readonly kind: 'unsupported-statement';
  readonly construct:
    | 'while'
    | 'import'
    | 'class'
    | 'try'
    | 'raise'
    | 'with'
    | 'del'
    | 'assert'
    | 'global'
    | 'decorator'
    | 'for-else'
    | 'unpacking'
    | 'chained-assignment'
    | 'bare-hint'
    | 'semicolon'
    | 'unreadable';
  /** What a diagnostic should underline: the keyword, where there is one. */
  readonly mark: Span;
  /** The names that it would set, so that their uses raise no second error. */
  readonly binds: readonly Name[];
  readonly parts: readonly Expression[];
  /** The statements of all its blocks. */
  readonly body: readonly Statement[];
}

/** A type hint. `names` are its alternatives: `list[str] | None` has two. */
export interface Hint extends Span {
  readonly names: readonly HintName[];
}

/** `dec`, `None`, `typing.Any`, `dict[str, dec]`. A quoted hint is one name, quotes included. */
export interface HintName extends Span {
  readonly name: string;
  readonly arguments: readonly Hint[];
}

export type Expression =
  | NumberLiteral
  | StringLiteral
  | Constant
  | Name
  | ListLiteral
  | DictLiteral
  | ListComprehension
  | DictComprehension
  | Group
  | Index
  | Attribute
  | Call
  | Unary
  | Arithmetic
  | Comparison
  | Logical
  | Conditional
  | UnsupportedExpression
  | Missing;

export interface NumberLiteral extends Span {
  readonly kind: 'number';
  /** Digits with an optional point and exponent; never signed. */
  readonly text: string;
}

export interface StringLiteral extends Span {
  readonly kind: 'string';
  /** With its escapes decoded. */
  readonly value: string;
  readonly quote: "'" | '"' | "'''" | '"""';
  /** What is between the quotes. It reaches `end` while the string is unclosed. */
  readonly content: Span;
}

export interface Constant extends Span {
  readonly kind: 'constant';
  readonly value: boolean | null;
}

/** `name` is empty where one is still to be typed, as after `api.`. */
export interface Name extends Span {
  readonly kind: 'name';
  readonly name: string;
}

export interface ListLiteral extends Span {
  readonly kind: 'list';
  readonly items: readonly Expression[];
}

export interface DictLiteral extends Span {
  readonly kind: 'dict';
  readonly entries: readonly Entry[];
}

export interface Entry extends Span {
  readonly key: Expression;
  readonly value: Expression;
}

export interface ListComprehension extends Span, Iteration {
  readonly kind: 'list-comprehension';
  readonly element: Expression;
  /** Python's `if` clauses and further `for` clauses, which sneq lacks. */
  readonly extraClauses: readonly ExtraClause[];
}

export interface DictComprehension extends Span, Iteration {
  readonly kind: 'dict-comprehension';
  readonly entry: Entry;
  readonly extraClauses: readonly ExtraClause[];
}

export interface ExtraClause extends Span {
  readonly keyword: 'if' | 'for';
  readonly variables: readonly Name[];
  readonly value: Expression;
}

/** An expression in parentheses. */
export interface Group extends Span {
  readonly kind: 'group';
  readonly value: Expression;
}

export interface Index extends Span {
  readonly kind: 'index';
  readonly target: Expression;
  readonly index: Expression;
}

/** `target.member`: a step in a library's name, or Python that sneq lacks. */
export interface Attribute extends Span {
  readonly kind: 'attribute';
  readonly target: Expression;
  readonly member: Name;
}

export interface Call extends Span {
  readonly kind: 'call';
  readonly callee: Expression;
  readonly arguments: readonly Argument[];
  /** Between the parentheses. While they are unclosed it reaches `end`, trailing blanks included. */
  readonly inside: Span;
}

export interface Argument extends Span {
  readonly keyword: Name | undefined;
  readonly value: Expression;
}

export interface Operator<Text extends string> extends Span {
  readonly text: Text;
}

export interface Unary extends Span {
  readonly kind: 'unary';
  readonly operator: Operator<'-' | '+' | 'not'>;
  readonly operand: Expression;
}

export type ArithmeticOperator = '+' | '-' | '*' | '/' | '//' | '%' | '**';

/** Operators of one precedence, applied from the left. A `**` is always the only step. */
export interface Arithmetic extends Span {
  readonly kind: 'arithmetic';
  readonly first: Expression;
  readonly steps: readonly ArithmeticStep[];
}

export interface ArithmeticStep {
  readonly operator: Operator<ArithmeticOperator>;
  readonly operand: Expression;
}

export type ComparisonOperator =
  '==' | '!=' | '<' | '<=' | '>' | '>=' | 'in' | 'has' | 'not in' | 'is' | 'is not';

export interface Comparison extends Span {
  readonly kind: 'comparison';
  readonly left: Expression;
  readonly operator: Operator<ComparisonOperator>;
  readonly right: Expression;
}

export interface Logical extends Span {
  readonly kind: 'logical';
  readonly operator: 'and' | 'or';
  readonly operands: readonly Expression[];
}

/** `whenTrue if condition else whenFalse` */
export interface Conditional extends Span {
  readonly kind: 'conditional';
  readonly whenTrue: Expression;
  readonly condition: Expression;
  readonly whenFalse: Expression;
}

/** An expression of Python's that sneq lacks. */
export interface UnsupportedExpression extends Span {
  readonly kind: 'unsupported';
  readonly construct:
    | 'slice' // parts: target, start, end, step; an omitted one is `missing`
    | 'chained-comparison' // parts: the operands
    | 'double-not' // parts: what follows the second `not`
    | 'lambda' // parts: the body
    | 'f-string' // parts: the expressions in its braces
    | 'string-prefix' // r'', b'' and u''
    | 'number-form' // 0x1F, 1_000
    | 'tuple'
    | 'set'
    | 'generator' // parts: one list comprehension; a set comprehension is a `set` with the same
    | 'star' // *xs and **d
    | 'bitwise'
    | 'walrus';
  /** Names that it would set, such as a lambda's parameters. */
  readonly binds: readonly Name[];
  readonly parts: readonly Expression[];
}

/** Where an expression is absent or unreadable. */
export interface Missing extends Span {
  readonly kind: 'missing';
}
