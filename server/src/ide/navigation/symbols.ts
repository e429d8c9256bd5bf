import type { Names, Scope } from '../../checker/names';
import type { Span } from '../../text/span';

/** A function or a variable in a script's outline. It spans the statement that sets it. */
export interface ScriptSymbol extends Span {
  readonly kind: 'function' | 'variable';
  readonly name: string;
  readonly nameSpan: Span;
  /** A function's parameters: `(start, end)`. */
  readonly detail?: string;
  readonly children: readonly ScriptSymbol[];
}

export interface FlatSymbol extends ScriptSymbol {
  /** The function that it is in. */
  readonly container: string | undefined;
}

/** Every `def`, and each variable where it is first assigned, in source order. */
export function outline(names: Names, scope: Scope = names.script): ScriptSymbol[] {
  const symbols = [...scope.bindings.values()].flatMap(({ name, writes }) =>
    writes.flatMap(({ name: nameSpan, node, role }, index): ScriptSymbol[] => {
      if (name === '' || name === '_') return [];
      const place = { name, nameSpan, start: node.start, end: node.end };
      if (role === 'variable' && index === 0) return [{ ...place, kind: 'variable', children: [] }];
      if (role !== 'function' || node.kind !== 'def') return [];
      const inner = names.scopes.get(node);
      const detail = `(${node.parameters.map((parameter) => parameter.name.name).join(', ')})`;
      return [{ ...place, kind: 'function', detail, children: inner ? outline(names, inner) : [] }];
    }),
  );
  return symbols.sort((a, b) => a.start - b.start);
}

export function flattened(symbols: readonly ScriptSymbol[], container?: string): FlatSymbol[] {
  return symbols.flatMap((symbol) => [{ ...symbol, container }, ...flattened(symbol.children, symbol.name)]);
}

/** The functions and top-level variables whose names have the query's letters in order, in any case. */
export function symbolsMatching(names: Names, query: string): FlatSymbol[] {
  const letters = [...query.toLowerCase().replace(/\s/g, '')];
  return flattened(outline(names)).filter(({ kind, container, name }) => {
    let found = 0;
    for (const letter of name.toLowerCase()) if (letter === letters[found]) found++;
    return found === letters.length && (kind === 'function' || container === undefined);
  });
}
