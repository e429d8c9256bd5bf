import { type Range, type SemanticTokens, SemanticTokensBuilder } from 'vscode-languageserver';
import { nameRoles, type Role } from '../ide/navigation/name-roles';
import type { Feature } from './feature';

// Only LSP's standard names, so that every editor has a colour for them. For VS Code, package.json maps
// them to the scopes of the TextMate grammar.
const TYPES = ['variable', 'namespace', 'method', 'function', 'class', 'parameter', 'property'] as const;
const MODIFIERS = ['declaration', 'defaultLibrary'];
const DECLARATION = 1;
const FROM_QRESERVE = 2;

const TOKENS: Readonly<Record<Role, readonly [type: (typeof TYPES)[number], modifiers: number]>> = {
  context: ['variable', FROM_QRESERVE],
  library: ['namespace', FROM_QRESERVE],
  'library-function': ['method', FROM_QRESERVE],
  builtin: ['function', FROM_QRESERVE],
  exception: ['class', FROM_QRESERVE],
  function: ['function', 0],
  parameter: ['parameter', 0],
  keyword: ['property', 0],
  variable: ['variable', 0],
};

export const semanticTokens: Feature = ({ connection }, scripts) => {
  function tokens(uri: string, range?: Range): SemanticTokens {
    const script = scripts.get(uri);
    if (!script) return { data: [] };
    const { checked, document } = script;
    const [from, to] = range ? [document.offsetAt(range.start), document.offsetAt(range.end)] : [0, Infinity];
    const builder = new SemanticTokensBuilder();
    for (const { start, end, role, declares } of nameRoles(checked)) {
      if (end <= from || start >= to) continue;
      const { line, character } = document.positionAt(start);
      const [type, modifiers] = TOKENS[role];
      builder.push(
        line,
        character,
        end - start,
        TYPES.indexOf(type),
        modifiers | (declares ? DECLARATION : 0),
      );
    }
    return { data: builder.build().data };
  }

  connection.languages.semanticTokens.on(({ textDocument }) => tokens(textDocument.uri));
  connection.languages.semanticTokens.onRange(({ textDocument, range }) => tokens(textDocument.uri, range));
  const legend = { tokenTypes: [...TYPES], tokenModifiers: MODIFIERS };
  return { semanticTokensProvider: { legend, full: true, range: true } };
};
