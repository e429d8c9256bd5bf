import type { CheckedScript } from '../checker/check';
import type { CaseResult } from '../simulation/simulate';
import { caseHtml } from './case';
import type { CaseChoice } from './choice';
import { formButton } from './findings';
import { NEVER_KEPT } from './form';
import { type Content, html } from './html';
import { actionButton } from './report-parts';

export interface OpenedCase {
  readonly result: CaseResult;
  readonly checked: CheckedScript;
  readonly booking: CaseChoice;
  /** The fixture that keeping it would change. `undefined` if that holds it already. */
  readonly keptIn: string | undefined;
  /** Whether it is someone's own booking. */
  readonly isReal: boolean;
  readonly canDebug: boolean;
}

/** A row or a difference as a case, with what can be done with it. */
export function openedCaseHtml({ result, checked, booking, keptIn, isReal, canDebug }: OpenedCase): Content {
  const keeping =
    keptIn === undefined
      ? 'The fixture has this case.'
      : `Keeping it writes it into ${keptIn}${isReal ? ', with the personal data of this booking and of any earlier ones that it needs' : ''}.`;
  return [
    html`<p>
        ${formButton(booking, 'action')}${canDebug && actionButton('debug', 'Debug')}${keptIn !== undefined && actionButton('keep', 'Keep as a case')}
      </p>
      <p class="quiet">${booking.isPrivate ? NEVER_KEPT : keeping}</p>`,
    caseHtml(result, checked, undefined),
  ];
}
