([(if_statement) (for_statement) (function_definition)] @indent.begin
  (#set! indent.immediate 1))

[
  (arguments)
  (parameters)
  (list)
  (dictionary)
  (list_comprehension)
  (dictionary_comprehension)
  (parenthesized_expression)
] @indent.begin

[(elif_clause) (else_clause) ")" "]" "}"] @indent.branch
[")" "]" "}"] @indent.end
(string) @indent.auto
