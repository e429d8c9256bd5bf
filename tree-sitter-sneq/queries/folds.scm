[
  (function_definition)
  (if_statement)
  (elif_clause)
  (else_clause)
  (for_statement)
  (arguments)
  (parameters)
  (list)
  (dictionary)
  (list_comprehension)
  (dictionary_comprehension)
] @fold
