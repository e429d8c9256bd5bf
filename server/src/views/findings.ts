import type { Diagnostic } from '../checker/diagnostic';
import type { Lines } from '../text/lines';
import type { CaseChoice } from './choice';
import { bulleted, choiceData, type Content, html, type Html, placeLink, prose } from './html';

export interface ListedFinding extends Diagnostic {
  readonly booking: CaseChoice;
}

const MOST_FINDINGS = 10;

export function findingsHtml(findings: readonly ListedFinding[], lines: Lines): Content {
  const rows = findings.map(
    (finding) =>
      html`<span class="tag ${finding.severity}">${finding.severity}</span>${prose(finding.message)}
        ${finding.end > 0 && [placeLink(finding, lines), ' · ']}${formButton(finding.booking, 'line')}`,
  );
  return (
    rows.length > 0 &&
    html`<section id="findings" class="plain">
      <h3>Bookings that break the script</h3>
      ${bulleted(rows, MOST_FINDINGS)}
    </section>`
  );
}

export function formButton(booking: CaseChoice, look: 'line' | 'action'): Html {
  return html`<button
    class="${look}"
    data-choice="${choiceData(booking)}"
    aria-label="Open in the form: ${booking.name}"
  >
    Open in the form
  </button>`;
}
