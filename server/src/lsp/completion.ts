import {
  type CompletionItem,
  CompletionItemKind,
  CompletionTriggerKind,
  InsertTextFormat,
} from 'vscode-languageserver';
import { type Completion, completionsAt, TRIGGER_CHARACTERS } from '../ide/completion';
import type { Feature } from './feature';
import { casesFor } from './fixture-cases';
import { documentation } from './markup';
import { rangeOf } from './positions';

const KINDS: Readonly<Record<Completion['kind'], CompletionItemKind>> = {
  variable: CompletionItemKind.Variable,
  function: CompletionItemKind.Function,
  library: CompletionItemKind.Module,
  argument: CompletionItemKind.Property,
  key: CompletionItemKind.Field,
  value: CompletionItemKind.Value,
  keyword: CompletionItemKind.Keyword,
  type: CompletionItemKind.Class,
};

export const completion: Feature = (client, scripts) => {
  const { connection, capabilities } = client;
  const offered = capabilities.textDocument?.completion?.completionItem;

  connection.onCompletion(({ textDocument, position, context }): CompletionItem[] => {
    const script = scripts.get(textDocument.uri);
    if (!script) return [];
    const { document, checked } = script;
    const isUnasked = context?.triggerKind === CompletionTriggerKind.TriggerCharacter;
    const found = completionsAt(checked, document.offsetAt(position), casesFor(client, script), isUnasked);
    return found.map((item, index) => {
      const snippet = offered?.snippetSupport ? item.snippet : undefined;
      return {
        label: item.label,
        kind: KINDS[item.kind],
        detail: item.detail,
        documentation: documentation(item.markdown, offered?.documentationFormat),
        sortText: String(index).padStart(String(found.length).length, '0'),
        insertTextFormat: snippet === undefined ? undefined : InsertTextFormat.Snippet,
        textEdit: { range: rangeOf(document, item), newText: snippet ?? item.text },
      };
    });
  });
  return { completionProvider: { triggerCharacters: TRIGGER_CHARACTERS } };
};
