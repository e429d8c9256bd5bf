// A script's problems, in the editor and in the list below it.
import { setDiagnostics } from '@codemirror/lint';
import type { EditorView } from '@codemirror/view';
import { part } from '../../client/webview/dom';
import type { Fix } from '../../server/src/ide/fixes/fix';
import { counted } from '../../server/src/text/phrases';
import { button, element, withCode } from '../controls';
import type { Analysis, Problem } from '../worker/editor-jobs';
import { applyTo, goToOffset } from './edits';

export function showProblems(view: EditorView, script: string, { problems, problemCount }: Analysis): void {
  const apply = ({ edits }: Fix): void => {
    applyTo(view, script, edits);
    view.focus();
  };
  const marks = problems.map(({ start, end, severity, message, fixes }) => ({
    from: Math.min(start, script.length),
    to: Math.min(end, script.length),
    severity,
    message,
    renderMessage: () => element('span', '', ...withCode(message)),
    actions: fixes.map((fix) => ({ name: fix.title.replaceAll('`', ''), apply: () => apply(fix) })),
  }));
  view.dispatch(setDiagnostics(view.state, marks));

  const itemFor = ({ start, line, severity, code, message, fixes }: Problem): HTMLElement =>
    element(
      'li',
      severity,
      button(`Line ${line}`, () => goToOffset(view, start), 'line'),
      ' ',
      element('span', 'quiet', `${severity}, ${code}`),
      element('p', '', ...withCode(message)),
      ...fixes.map((fix) => button(fix.title.replaceAll('`', ''), () => apply(fix))),
    );
  replaceKeepingFocus(part('mistake-list'), problems.map(itemFor));
  const shown = problemCount > problems.length ? `, of which the first ${problems.length} are shown` : '';
  showSummary(problemCount === 0 ? 'No problems' : counted(problemCount, 'problem') + shown);
}

export function showSummary(text: string): void {
  const summary = part('mistake-count');
  // A screen reader reads out every change.
  if (summary.textContent !== text) summary.textContent = text;
}

/** The search's findings may arrive while the user is in the list. */
function replaceKeepingFocus(list: HTMLElement, items: readonly HTMLElement[]): void {
  const buttons = (): HTMLButtonElement[] => [...list.querySelectorAll('button')];
  const focused = buttons().find((each) => each === document.activeElement)?.textContent;
  const alike = (): HTMLButtonElement[] => buttons().filter((each) => each.textContent === focused);
  const index = alike().findIndex((each) => each === document.activeElement);
  list.replaceChildren(...items);
  alike()[index]?.focus();
}
