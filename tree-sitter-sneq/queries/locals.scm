; A block makes no scope.
[(script) (function_definition) (list_comprehension) (dictionary_comprehension)] @local.scope

(parameter name: (identifier) @local.definition)
(assignment left: (identifier) @local.definition)
(loop_variables (identifier) @local.definition)
(function_definition name: (identifier) @local.definition)

(operand/identifier) @local.reference
