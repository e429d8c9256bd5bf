// The grammar of sneq. It also reads the Python that sneq lacks, so that tools can say what to write instead.
/* global alias, choice, field, grammar, optional, prec, repeat, repeat1, reserved, seq, token */

const RESERVED = 'and break continue def elif else for has if in is not or pass return True False None';
/** Reserved too, but the scanner gives them back wherever they are used as names. */
const PYTHON_BLOCKS = 'while class try except finally with';

/** From the loosest to the tightest. */
const LEVELS = 'walrus lambda conditional or and not comparison bitwise sum product sign power postfix';
const level = (name) => LEVELS.split(' ').indexOf(name) + 1;

const separated = (rule, separator) => seq(rule, repeat(seq(separator, rule)));
const items = (rule) => seq(separated(rule, ','), optional(','));
const infix = (operand, operator) =>
  seq(field('left', operand), field('operator', operator), field('right', operand));

function quoted(quote) {
  const escape = /\\(\r\n|[\s\S])/;
  const triple = quote.repeat(3);
  const unquoted = choice(new RegExp(`[^${quote}\\\\]`), escape);
  return choice(
    seq(quote, repeat(choice(new RegExp(`[^${quote}\\\\\\r\\n]`), escape)), quote),
    seq(triple, repeat(seq(optional(choice(quote, quote + quote)), unquoted)), triple),
  );
}

module.exports = grammar({
  name: 'sneq',

  // In the order of `enum Token` in src/scanner.c.
  externals: ($) => [
    $._newline,
    $._indent,
    $._dedent,
    $._line_break,
    $._top_level,
    '(',
    '[',
    '{',
    ')',
    ']',
    '}',
    $._recovering,
    $.identifier,
    'pass',
  ],

  // Only the scanner may skip a line break, so that a stray one is an error.
  extras: ($) => [/[ \t\f]/, $._line_break, $.comment, $.line_continuation],
  word: ($) => $.identifier,
  reserved: { global: () => `${RESERVED} ${PYTHON_BLOCKS}`.split(' '), member: () => [] },
  supertypes: ($) => [$.expression, $.operand],

  rules: {
    script: ($) => repeat(choice($._statement, $._top_level)),

    _statement: ($) =>
      choice(
        $._simple_line,
        $.if_statement,
        $.for_statement,
        $.function_definition,
        $.while_statement,
        $.class_definition,
        $.try_statement,
        $.with_statement,
      ),
    _simple_line: ($) => {
      const ended = seq(optional($._simple_statement), ';');
      return seq(repeat(ended), choice(ended, $._simple_statement), $._newline);
    },
    _simple_statement: ($) =>
      choice(
        $.assignment,
        $.augmented_assignment,
        $.return_statement,
        $.expression_statement,
        $.pass_statement,
        $.break_statement,
        $.continue_statement,
        $.import_statement,
        $.keyword_statement,
        $.decorator,
      ),

    _suite: ($) =>
      seq(
        $._colon,
        choice(field('body', alias($._simple_line, $.block)), seq($._newline, field('body', $.block))),
      ),
    // A rule of its own with a field, because only then can the parser supply one that is missing.
    _colon: () => field('colon', ':'),
    block: ($) => seq($._indent, repeat1($._statement), $._dedent),

    assignment: ($) => {
      const value = seq('=', field('right', choice($._value, $.assignment)));
      return seq(
        field('left', choice($._target, $.expression_list, $.tuple, $.list)),
        choice(value, seq(':', field('type', $.type), optional(value))),
      );
    },
    augmented_assignment: ($) =>
      seq(
        field('left', $._target),
        field('operator', choice('+=', '-=', '*=', '/=', '//=', '%=', '**=', '|=', '&=', '^=')),
        field('right', $._value),
      ),
    _target: ($) => choice($.identifier, $.subscript, $.attribute),
    _value: ($) => choice($.expression, $.expression_list),

    return_statement: ($) => seq('return', optional($._value)),
    expression_statement: ($) => $._value,
    pass_statement: () => 'pass',
    break_statement: () => 'break',
    continue_statement: () => 'continue',

    if_statement: ($) =>
      seq('if', field('condition', $.expression), $._suite, repeat($.elif_clause), optional($.else_clause)),
    elif_clause: ($) => seq('elif', field('condition', $.expression), $._suite),
    else_clause: ($) => seq('else', $._suite),

    for_statement: ($) =>
      seq('for', $.loop_variables, 'in', field('iterable', $._value), $._suite, optional($.else_clause)),
    loop_variables: ($) => items(choice($.identifier, seq('(', $.loop_variables, ')'))),

    function_definition: ($) =>
      seq(
        'def',
        field('name', $.identifier),
        field('parameters', $.parameters),
        optional(seq('->', field('return_type', $.type))),
        $._suite,
      ),
    parameters: ($) => seq('(', optional(items($.parameter)), ')'),
    parameter: ($) =>
      seq(
        optional(choice('*', '**')),
        field('name', $.identifier),
        optional(seq(':', field('type', $.type))),
        optional(seq('=', field('default', $.expression))),
      ),

    type: ($) => separated(choice($.type_name, seq('(', $.type, ')')), '|'),
    type_name: ($) =>
      choice(
        seq(separated($.identifier, '.'), optional($.type_arguments)),
        $.type_arguments,
        $.none,
        $.true,
        $.false,
        $.string,
        $.number,
        '...',
      ),
    type_arguments: ($) => seq('[', optional(items($.type)), ']'),

    expression: ($) =>
      choice($.operand, $.comparison, $.not_operator, $.boolean_operator, $.conditional, $.lambda, $.walrus),
    operand: ($) =>
      choice(
        $.identifier,
        $.number,
        $.string,
        $.true,
        $.false,
        $.none,
        $.list,
        $.dictionary,
        $.list_comprehension,
        $.dictionary_comprehension,
        $.parenthesized_expression,
        $.subscript,
        $.attribute,
        $.call,
        $.unary_operator,
        $.binary_operator,
        $.tuple,
        $.set,
        $.set_comprehension,
        $.generator,
      ),

    conditional: ($) =>
      prec.right(
        level('conditional'),
        seq($.expression, 'if', field('condition', $.expression), 'else', $.expression),
      ),
    boolean_operator: ($) =>
      choice(...['or', 'and'].map((word) => prec.left(level(word), infix($.expression, word)))),
    not_operator: ($) => prec(level('not'), seq('not', $.expression)),
    comparison: ($) => prec.left(level('comparison'), seq($.operand, repeat1(seq($._comparer, $.operand)))),
    _comparer: () =>
      choice('==', '!=', '<', '<=', '>', '>=', 'in', 'has', seq('not', 'in'), 'is', seq('is', 'not')),
    binary_operator: ($) =>
      choice(
        prec.left(level('bitwise'), infix($.operand, choice('|', '&', '^', '<<', '>>'))),
        prec.left(level('sum'), infix($.operand, choice('+', '-'))),
        prec.left(level('product'), infix($.operand, choice('*', '/', '//', '%'))),
        prec.right(level('power'), infix($.operand, '**')),
      ),
    unary_operator: ($) => prec(level('sign'), seq(field('operator', choice('-', '+', '~')), $.operand)),

    subscript: ($) =>
      prec(
        level('postfix'),
        seq(field('value', $.operand), '[', field('index', choice($._value, $.slice)), ']'),
      ),
    attribute: ($) =>
      prec(
        level('postfix'),
        seq(field('object', $.operand), '.', field('member', reserved('member', $.identifier))),
      ),
    call: ($) =>
      prec(
        level('postfix'),
        seq(field('function', $.operand), field('arguments', choice($.arguments, $.generator))),
      ),
    arguments: ($) => seq('(', optional(items(choice($._item, $.keyword_argument))), ')'),
    keyword_argument: ($) => seq(field('name', $.identifier), '=', field('value', $.expression)),

    parenthesized_expression: ($) => seq('(', $.expression, ')'),
    list: ($) => seq('[', optional(items($._item)), ']'),
    _item: ($) => choice($.expression, $.splat),
    dictionary: ($) => seq('{', optional(items(choice($.pair, alias($._dictionary_splat, $.splat)))), '}'),
    pair: ($) => seq(field('key', $.expression), ':', field('value', $.expression)),

    list_comprehension: ($) => seq('[', $.expression, $._clauses, ']'),
    dictionary_comprehension: ($) => seq('{', $.pair, $._clauses, '}'),
    _clauses: ($) => seq($.for_clause, repeat(choice($.for_clause, $.if_clause))),
    for_clause: ($) => prec(level('or'), seq('for', $.loop_variables, 'in', $._clause_value)),
    if_clause: ($) => seq('if', $._clause_value),
    // Binds tighter than a conditional, so that a following `if` starts a clause.
    _clause_value: ($) => prec.right(level('or'), $.expression),

    identifier: () => /[_\p{XID_Start}]\p{XID_Continue}*/,
    number: () => /(\d[\d_]*\.?[\d_]*|\.\d[\d_]*)([eE][+-]?\d+)?[jJ]?|0[xXoObB][\da-fA-F_]+/,
    string: () => token(seq(optional(/[rRbBuUfF]|[rR][bBfF]|[bBfF][rR]/), choice(quoted("'"), quoted('"')))),
    true: () => 'True',
    false: () => 'False',
    none: () => 'None',
    comment: () => /#[^\r\n]*/,
    line_continuation: () => /\\[ \t\f]*(\r\n?|\n)[ \t\f]*/,

    // Python that sneq lacks.
    while_statement: ($) => seq('while', $.expression, $._suite, optional($.else_clause)),
    class_definition: ($) => seq('class', field('name', $.identifier), optional($.arguments), $._suite),
    try_statement: ($) =>
      seq('try', $._suite, repeat($.except_clause), optional($.else_clause), optional($.finally_clause)),
    except_clause: ($) => seq('except', optional($._aliased), $._suite),
    finally_clause: ($) => seq('finally', $._suite),
    with_statement: ($) => seq('with', separated($._aliased, ','), $._suite),
    _aliased: ($) => seq($.expression, optional($.alias)),
    alias: ($) => seq('as', $.identifier),
    import_statement: ($) =>
      seq(
        optional(seq('from', repeat1(choice('.', $.identifier)))),
        'import',
        choice('*', items($.imported), seq('(', items($.imported), ')')),
      ),
    imported: ($) => seq(separated($.identifier, '.'), optional($.alias)),
    keyword_statement: ($) =>
      choice(
        seq(choice('del', 'assert', 'global', 'nonlocal'), items($.expression)),
        seq('raise', optional(seq($.expression, optional(seq('from', $.expression))))),
      ),
    decorator: ($) => seq('@', $.expression),

    expression_list: ($) => seq($._item, ',', optional(items($._item))),
    tuple: ($) => seq('(', optional(seq($._item, ',', optional(items($._item)))), ')'),
    set: ($) => seq('{', items(choice($.expression, alias($._list_splat, $.splat))), '}'),
    set_comprehension: ($) => seq('{', $.expression, $._clauses, '}'),
    generator: ($) => seq('(', $.expression, $._clauses, ')'),
    slice: ($) =>
      seq(optional($.expression), ':', optional($.expression), optional(seq(':', optional($.expression)))),
    splat: ($) => choice($._list_splat, $._dictionary_splat),
    _list_splat: ($) => seq('*', $.expression),
    _dictionary_splat: ($) => seq('**', $.expression),
    lambda: ($) =>
      prec.right(level('lambda'), seq('lambda', optional(items($.lambda_parameter)), ':', $.expression)),
    lambda_parameter: ($) => seq(optional(choice('*', '**')), $.identifier, optional(seq('=', $.expression))),
    walrus: ($) => prec.right(level('walrus'), seq($.identifier, ':=', $.expression)),
  },
});
