import type { ParameterInformation, SignatureHelp } from 'vscode-languageserver';
import { signatureHelpAt } from '../ide/signature-help';
import type { Feature } from './feature';
import { documentation } from './markup';

const SEPARATOR = ', ';

export const signatureHelp: Feature = ({ connection, capabilities }, scripts) => {
  const offered = capabilities.textDocument?.signatureHelp?.signatureInformation;

  connection.onSignatureHelp(({ textDocument, position }): SignatureHelp | null => {
    const script = scripts.get(textDocument.uri);
    const help = script && signatureHelpAt(script.checked, script.document.offsetAt(position));
    if (!help) return null;
    let start = help.opening.length;
    const parameters = help.parameters.map(({ label, markdown }): ParameterInformation => {
      const place: [number, number] = [start, start + label.length];
      start += label.length + SEPARATOR.length;
      return {
        label: offered?.parameterInformation?.labelOffsetSupport ? place : label,
        documentation: documentation(markdown, offered?.documentationFormat),
      };
    });
    const signature = {
      label: help.opening + help.parameters.map(({ label }) => label).join(SEPARATOR) + help.closing,
      documentation: documentation(help.markdown, offered?.documentationFormat),
      parameters,
    };
    if (help.active !== undefined || offered?.noActiveParameterSupport)
      return { signatures: [signature], activeSignature: 0, activeParameter: help.active ?? null };
    // An index that is left out or out of range means the first, so only a signature without any marks none.
    return { signatures: [{ ...signature, parameters: [] }], activeSignature: 0 };
  });
  return { signatureHelpProvider: { triggerCharacters: ['(', ','], retriggerCharacters: ['='] } };
};
