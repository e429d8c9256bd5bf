import { basename } from 'node:path';
import { type CodeAction, CodeActionKind, MessageType, type WorkspaceEdit } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { URI } from 'vscode-uri';
import type { EditorCase, EditorFinding, FixtureChange } from '../workspace/explore-jobs';
import { createFiles } from '../host/write';
import { code } from '../text/phrases';
import { applyEdits, type Span } from '../text/span';
import { Unusable } from '../text/unusable';
import type { Client } from './client';
import { answerTo } from './failures';
import type { Feature } from './feature';
import { FINDINGS, OPENED_CASES } from './findings';
import type { OpenScript, OpenScripts } from './open-scripts';
import { rangeOf } from './positions';
import { DEBUG_CASE_COMMAND, KEEP_CASE_COMMAND } from './report-protocol';
import { pathOf } from './uris';

/** Its arguments are `[uri, id]`, as a code action gives them. */
const RULE_OUT = 'sneq.ruleOutFinding';

/** For the findings on the lines of `span`. Each needs a script on disk. */
export function findingActions(script: OpenScript, span: Span): CodeAction[] {
  const { document, checked } = script;
  if (pathOf(document.uri) === undefined) return [];
  const lineAt = (offset: number): number => checked.lines.lineAt(offset);
  return (FINDINGS.get(script) ?? [])
    .filter(({ start, end }) => lineAt(start) <= lineAt(span.end) && lineAt(span.start) <= lineAt(end))
    .flatMap((finding) => {
      const { name, asCase, ruleOut } = finding;
      const action = (command: string, title: string): CodeAction => ({
        title,
        kind: CodeActionKind.QuickFix,
        command: { title, command, arguments: [document.uri, idOf(finding)] },
      });
      return [
        ...(asCase ? [action(KEEP_CASE_COMMAND, `Add this booking as a case: ${name}`)] : []),
        action(DEBUG_CASE_COMMAND, `Debug this booking: ${name}`),
        ...(ruleOut ? [action(RULE_OUT, `Rule it out: add ${ruleOut.entry} to "possible"`)] : []),
      ];
    });
}

export const findingCommands: Feature = (client, scripts) => {
  const offer = (command: string, work: (finding: EditorCase, path: string) => unknown): void => {
    client.commands.set(command, async ([uri, id]) => {
      try {
        scripts.followFiles();
        const script = typeof uri === 'string' ? scripts.get(uri) : undefined;
        const finding = script && caseWithId(script, id);
        const path = script && pathOf(script.document.uri);
        if (!finding || path === undefined)
          throw new Unusable(
            'The script or its fixture has changed since this was offered. Ask for it again.',
          );
        return await work(finding, path);
      } catch (error) {
        // Many clients show nothing of a command's answer.
        const answer = answerTo(error);
        client.show(MessageType.Error, answer.message);
        throw answer;
      }
    });
  };
  offer(KEEP_CASE_COMMAND, ({ asCase }) => changeFixture(client, scripts, asCase, 'Added the case to'));
  offer(RULE_OUT, ({ ruleOut }) => changeFixture(client, scripts, ruleOut, 'Ruled it out in'));
  offer(DEBUG_CASE_COMMAND, ({ fixtureText }, program) => {
    const launch = { program, fixtureText };
    if (client.wants('sneq/startDebugging')) client.notify('sneq/startDebugging', launch);
    else client.show(MessageType.Info, `Launch ${code('sneq dap')} with ${JSON.stringify(launch)}`);
    return launch;
  });
  return {};
};

function caseWithId(script: OpenScript, id: unknown): EditorCase | undefined {
  const opened = OPENED_CASES.get(script);
  return opened?.caseId === id ? opened : FINDINGS.get(script)?.find((each) => idOf(each) === id);
}

function idOf({ code: rule, start, end, name }: EditorFinding): string {
  return `${rule} ${start}-${end} ${name}`;
}

/** A fixture that exists is edited in the editor, where the change can be read and undone. */
export async function changeFixture(
  client: Client,
  scripts: OpenScripts,
  wanted: FixtureChange | undefined,
  done: string,
): Promise<null> {
  if (!wanted) throw new Unusable('This finding has no such change to make.');
  const { path, before, edits } = wanted;
  const [name, uri] = [basename(path), URI.file(path).toString()];
  if (before === undefined) createFiles([{ path, text: applyEdits('', edits) }]);
  else {
    const offered = client.capabilities.workspace;
    if (!offered?.applyEdit)
      throw new Unusable('This editor cannot take an edit from sneq. Use `sneq explore --save` instead.');
    const document = TextDocument.create(uri, 'jsonc', 0, before);
    const placed = edits.map((edit) => ({ range: rangeOf(document, edit), newText: edit.text }));
    const textDocument = { uri, version: scripts.jsonFiles.get(uri)?.version ?? null };
    const edit: WorkspaceEdit = offered.workspaceEdit?.documentChanges
      ? { documentChanges: [{ textDocument, edits: placed }] }
      : { changes: { [uri]: placed } };
    if (!(await client.applies(edit, `Change ${name}`)))
      throw new Unusable(`The editor did not change ${name}. Check that it is not read-only, and try again.`);
  }
  client.show(MessageType.Info, `${done} ${name}.`);
  return null;
}
