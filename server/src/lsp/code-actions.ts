import {
  type CodeAction,
  CodeActionKind,
  type CodeActionParams,
  CodeActionTriggerKind,
  type Command,
  type WorkspaceEdit,
} from 'vscode-languageserver';
import { check } from '../checker/check';
import { fixesFor } from '../ide/fixes';
import type { Fix } from '../ide/fixes/fix';
import { fixAll } from '../ide/fixes/fix-all';
import { silence } from '../ide/fixes/silence';
import { changedLines } from '../text/changed-lines';
import { code, counted } from '../text/phrases';
import type { Span, TextEdit } from '../text/span';
import { Unusable } from '../text/unusable';
import type { Client } from './client';
import { answerTo, invalid } from './failures';
import type { Feature } from './feature';
import { findingActions } from './finding-actions';
import { fixtureActions } from './fixture-actions';
import type { OpenScript, OpenScripts } from './open-scripts';
import { rangeOf } from './positions';
import { fileNameOf } from './uris';

const FIX_ALL = `${CodeActionKind.SourceFixAll}.sneq`;
/** For a client that takes commands in place of code actions. Its arguments are `[uri, version, edit]`. */
const APPLY_COMMAND = 'sneq.applyFix';
/** A selection may hold thousands, and no menu can. */
const MOST_DIAGNOSTICS = 50;

export const codeActions: Feature = (client, scripts) => {
  const takesLiterals = client.capabilities.textDocument?.codeAction?.codeActionLiteralSupport !== undefined;
  if (!takesLiterals && !client.capabilities.workspace?.applyEdit) return {};
  if (!takesLiterals) client.commands.set(APPLY_COMMAND, (args) => apply(client, scripts, args));

  client.connection.onCodeAction((params): (CodeAction | Command)[] => {
    const script = scripts.get(params.textDocument.uri);
    if (!script) return [];
    const actions = actionsFor(client, script, params);
    if (takesLiterals) return actions;
    const { uri, version } = script.document;
    return actions.map(
      ({ title, edit, command }) =>
        command ?? {
          title,
          command: APPLY_COMMAND,
          arguments: [uri, version, edit],
        },
    );
  });
  return {
    codeActionProvider: takesLiterals ? { codeActionKinds: [CodeActionKind.QuickFix, FIX_ALL] } : true,
  };
};

function actionsFor(client: Client, script: OpenScript, { range, context }: CodeActionParams): CodeAction[] {
  const { only, triggerKind } = context;
  const isWanted = (kind: string): boolean =>
    !only?.length || only.some((wanted) => wanted === '' || `${kind}.`.startsWith(`${wanted}.`));
  const span = { start: script.document.offsetAt(range.start), end: script.document.offsetAt(range.end) };
  // Editors ask whenever the cursor moves, and fixing everything takes several checks.
  const wantsAll = isWanted(FIX_ALL) && (only?.length || triggerKind !== CodeActionTriggerKind.Automatic);
  return [
    ...(isWanted(CodeActionKind.QuickFix) ? quickFixes(client, script, span, context) : []),
    ...(wantsAll ? fixAllAction(script) : []),
  ];
}

function quickFixes(
  client: Client,
  script: OpenScript,
  span: Span,
  { diagnostics: asked = [] }: Partial<CodeActionParams['context']>,
): CodeAction[] {
  const { checked, document } = script;
  const touched = checked.diagnostics
    .filter(({ start, end }) => start <= span.end && span.start <= end)
    .slice(0, MOST_DIAGNOSTICS)
    .map((diagnostic) => ({
      diagnostic,
      sent: asked.filter(
        (each) => each.code === diagnostic.code && document.offsetAt(each.range.start) === diagnostic.start,
      ),
    }))
    // Those that the client asks about come first.
    .sort((a, b) => b.sent.length - a.sent.length);
  const action = ({ title, edits }: Fix, diagnostics: CodeAction['diagnostics']): CodeAction => ({
    title,
    kind: CodeActionKind.QuickFix,
    diagnostics,
    edit: editOf(script, edits),
  });
  const actions = [
    ...touched.flatMap(({ diagnostic, sent }) =>
      fixesFor(checked, diagnostic).map((fix, rank) => ({
        ...action(fix, sent),
        isPreferred: rank === 0,
      })),
    ),
    ...findingActions(script, span),
    ...fixtureActions(client, script, span),
    ...touched.flatMap(({ diagnostic, sent }) =>
      silence(checked, diagnostic).map((fix) => action(fix, sent)),
    ),
  ];
  // One fix may answer several diagnostics, as naming a call's arguments does.
  const keys = actions.map(({ edit, command }) => JSON.stringify(edit ?? command));
  return actions.filter((_, index) => keys.indexOf(keys[index] ?? '') === index);
}

function fixAllAction(script: OpenScript): CodeAction[] {
  const options = { fileName: fileNameOf(script.document.uri), config: script.config };
  const { checked, applied } = fixAll(script.checked, (text) => check(text, options));
  const change = changedLines(script.checked.script.text, checked.script.text);
  if (!change) return [];
  const edit = editOf(script, [change]);
  return [{ title: `Apply ${counted(applied.length, 'safe change')} to this script`, kind: FIX_ALL, edit }];
}

function editOf({ document }: OpenScript, edits: readonly TextEdit[]): WorkspaceEdit {
  return {
    changes: {
      [document.uri]: edits.map((edit) => ({ range: rangeOf(document, edit), newText: edit.text })),
    },
  };
}

async function apply(
  client: Client,
  scripts: OpenScripts,
  [uri, version, edit]: readonly unknown[],
): Promise<null> {
  if (typeof uri !== 'string' || typeof edit !== 'object' || !edit) {
    throw invalid(`${code(APPLY_COMMAND)} takes the arguments that a code action gave it.`);
  }
  if (scripts.documents.get(uri)?.version !== version) {
    throw invalid('The script has changed since this fix was offered. Ask for the fixes again.');
  }
  if (!(await client.applies(edit, 'Apply a fix')))
    throw answerTo(new Unusable('The editor did not make the change. Check that the file is not read-only.'));
  return null;
}
