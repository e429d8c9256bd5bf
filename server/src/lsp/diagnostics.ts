import { setImmediate as nextTurn } from 'node:timers/promises';
import {
  type Diagnostic as LspDiagnostic,
  DiagnosticSeverity,
  DiagnosticTag,
  Range,
} from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { CheckedScript } from '../checker/check';
import type { Diagnostic, Severity } from '../checker/diagnostic';
import { withFindings } from '../ide/findings';
import { isKindUnknown } from '../checker/kind-detection';
import { kindExplanation, kindLabel } from '../ide/script-kind';
import { failureText } from '../text/unusable';
import type { Client } from './client';
import { exploreWhenIdle } from './exploring';
import type { Feature } from './feature';
import { FINDINGS } from './findings';
import type { OpenScript } from './open-scripts';
import { rangeOf } from './positions';
import { isOtherVersion } from './uris';

const SEVERITIES: Readonly<Record<Severity, DiagnosticSeverity>> = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  hint: DiagnosticSeverity.Hint,
};

/** Editors fade what these rules mark. */
const UNNECESSARY = new Set(['unused-variable', 'unreachable-code']);

/** The connection reads, decodes and delivers a waiting message within this many turns of the event loop. */
const TURNS_PER_MESSAGE = 4;

/** Publishes after every edit with no delay, except that edits which are already waiting go first. */
export const diagnostics: Feature = (client, scripts, params) => {
  /** For each script, the edit whose check is to be published. */
  const latestEdits = new Map<string, symbol>();
  const published = new WeakMap<
    TextDocument,
    { version: number; checked: CheckedScript; findings: unknown }
  >();

  const publishUnlessEdited = async (uri: string): Promise<void> => {
    const edit = Symbol();
    latestEdits.set(uri, edit);
    for (let turn = 0; turn < TURNS_PER_MESSAGE; turn++) await nextTurn();
    if (latestEdits.get(uri) !== edit) return;
    latestEdits.delete(uri);
    try {
      const script = scripts.get(uri);
      if (!script) return;
      const { document, checked } = script;
      const last = published.get(document);
      const findings = FINDINGS.get(script);
      if (last?.checked === checked && last.version === document.version && last.findings === findings)
        return;
      published.set(document, { version: document.version, checked, findings });
      await publish(client, script);
    } catch (error) {
      // Leaving the earlier diagnostics, or none, would pass for a result.
      const message = `The script was not checked. ${failureText(error)}`;
      const version = scripts.documents.get(uri)?.version;
      const fault = { range: Range.create(0, 0, 0, 0), severity: SEVERITIES.error, source: 'sneq', message };
      await client.connection.sendDiagnostics({ uri, version, diagnostics: [fault] });
    }
  };

  scripts.onOutdated((uri) => {
    // Its mistakes would be listed under the file's name, and no edit could mend them.
    if (!isOtherVersion(uri)) client.inBackground(publishUnlessEdited(uri));
  });
  exploreWhenIdle(client, scripts, params, (uri) => {
    client.inBackground(publishUnlessEdited(uri));
    // The preview lists the findings.
    client.notify('sneq/outdated', { uri });
  });
  scripts.documents.onDidClose(({ document: { uri } }) => {
    client.inBackground(client.connection.sendDiagnostics({ uri, diagnostics: [] }));
  });
  return {};
};

async function publish(client: Client, script: OpenScript): Promise<void> {
  const { document, checked } = script;
  const { uri, version } = document;
  const diagnostics = withFindings(checked, FINDINGS.get(script) ?? []).map((diagnostic) =>
    toLsp(diagnostic, document, client),
  );
  const sent = client.connection.sendDiagnostics({ uri, version, diagnostics });
  client.notify('sneq/scriptKind', {
    uri,
    kind: kindLabel(checked),
    explanation: kindExplanation(checked),
    ...(isKindUnknown(checked) && { isUnknown: true }),
  });
  await sent;
}

function toLsp(diagnostic: Diagnostic, document: TextDocument, client: Client): LspDiagnostic {
  const { code, severity, message, related } = diagnostic;
  const offered = client.capabilities.textDocument?.publishDiagnostics;
  const isFaded = UNNECESSARY.has(code) && offered?.tagSupport?.valueSet?.includes(DiagnosticTag.Unnecessary);
  return {
    range: rangeOf(document, diagnostic),
    severity: SEVERITIES[severity],
    code,
    source: 'sneq',
    message,
    tags: isFaded ? [DiagnosticTag.Unnecessary] : undefined,
    relatedInformation:
      related && offered?.relatedInformation
        ? [{ location: { uri: document.uri, range: rangeOf(document, related) }, message: related.message }]
        : undefined,
  };
}
