/** Pass it to `setLanguage` of the tree-sitter package. */
declare const sneq: { name: string; language: unknown; nodeTypeInfo: unknown[] };

export = sneq;
