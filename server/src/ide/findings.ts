import type { CheckedScript } from '../checker/check';
import type { Diagnostic } from '../checker/diagnostic';

/** The checker's diagnostics with the search's. A finding joins the checker's warning on its line, if there is one. */
export function withFindings(
  { diagnostics, lines }: CheckedScript,
  findings: readonly Diagnostic[],
): Diagnostic[] {
  const joined = new Map<Diagnostic, Diagnostic>();
  const apart: Diagnostic[] = [];
  for (const finding of findings) {
    const onLine = diagnostics.filter(
      (each) =>
        each.severity !== 'hint' &&
        !joined.has(each) &&
        lines.lineAt(each.start) === lines.lineAt(finding.start),
    );
    const warning = onLine.find(({ start, end }) => start < finding.end && finding.start < end) ?? onLine[0];
    if (warning) joined.set(warning, carrying(warning, finding));
    else apart.push(finding);
  }
  return [...diagnostics.map((each) => joined.get(each) ?? each), ...apart];
}

/** It keeps the checker's code and span, which its fixes answer to. */
function carrying(warning: Diagnostic, { severity, message }: Diagnostic): Diagnostic {
  return {
    ...warning,
    severity: severity === 'error' ? severity : warning.severity,
    message: `${warning.message}\n${message}`,
  };
}
