; Where two patterns match one node, the later one wins.
(identifier) @variable

(attribute member: (identifier) @property)
(parameter name: (identifier) @variable.parameter)
(keyword_argument name: (identifier) @variable.parameter)
(type_name (identifier) @type)

((attribute object: (identifier) @module)
  (#any-of? @module "api" "datetime" "util"))

(function_definition name: (identifier) @function)
(call function: (identifier) @function.call)
(call function: (attribute member: (identifier) @function.call))

((call function: (identifier) @function.builtin)
  (#any-of? @function.builtin
    "bool" "dec" "filter" "find" "int" "isinstance" "len" "reduce" "reverse" "sort" "str" "unique" "Exception"))

(comment) @comment
(string) @string
(number) @number
[(true) (false)] @boolean
(none) @constant.builtin

"def" @keyword.function
"return" @keyword.return
["if" "elif" "else"] @keyword.conditional
["and" "or" "not" "in" "has" "is"] @keyword.operator
["for" (break_statement) (continue_statement)] @keyword.repeat
(pass_statement) @keyword

[
  "+" "-" "*" "/" "//" "%" "**"
  "=" "+=" "-=" "*=" "/=" "//=" "%=" "**="
  "==" "!=" "<" "<=" ">" ">=" "->" "|"
] @operator

["(" ")" "[" "]" "{" "}"] @punctuation.bracket
["," ":" "."] @punctuation.delimiter
