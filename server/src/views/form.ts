// The booking form. A control's `data-path` and its text make a setting of the choice in `data-shows`.
import type { Field } from '../search/fields';
import type { CaseChoice } from './choice';
import { choiceData, type Content, html, type Html, prose, wholeText } from './html';
import { actionButton } from './report-parts';

export interface Form {
  readonly choice: CaseChoice;
  readonly fields: readonly Field[];
  /** By path: why the text of a field cannot be read. */
  readonly mistakes: ReadonlyMap<string, string>;
  /** The name that saving suggests. `undefined` if this is a saved case, unchanged. */
  readonly newName: string | undefined;
  readonly isUntitled: boolean;
  /** For a saved case, where there is no editor for its fixture. */
  readonly upkeep?: { readonly canUpdate: boolean };
  /** How the booking ended, for those who cannot see the result change. */
  readonly summary: string;
}

/** Read as `null`. It cannot be typed, so emptying its field never takes a half-typed word. */
const LEFT_OUT = '\nnull';
export const NEVER_KEPT =
  'An imported booking cannot be saved as a case, so that it never reaches a file or a link.';
const EXAMPLES: Partial<Record<Field['control'], string>> = {
  time: 'Saturday 10:00',
  length: '2 hours',
};

export function formHtml(form: Form): Html {
  const { choice, fields } = form;
  const groups = [...new Set(fields.map(({ section }) => section))].map(
    (title) =>
      html`<fieldset id="group-${title.replaceAll(' ', '-')}">
        <legend>${title}</legend>
        <div class="fields">
          ${fields.filter(({ section }) => section === title).map((field) => fieldHtml(field, form))}
        </div>
      </fieldset>`,
  );
  return html`<section id="form" aria-label="Try a booking" data-shows="${choiceData(choice)}">
    ${groups.length > 0 ? groups : html`<p class="quiet">The script reads nothing that a form could change.</p>`}
    ${savingHtml(form)} ${form.upkeep && upkeepHtml(form.upkeep)}
    <p id="summary" class="unseen" role="status">${form.summary}</p>
  </section>`;
}

function fieldHtml(field: Field, { choice, mistakes }: Form): Html {
  const { path, label, control, value, mayLack, reading } = field;
  const id = `field-${encodeURIComponent(path)}`;
  const typed = choice.settings?.findLast(([each]) => each === path)?.[1];
  const mistake = mistakes.get(path);
  const common = html`id="${id}" data-path="${path}" aria-describedby="${id}-note"
  aria-invalid="${String(mistake !== undefined)}"`;
  const isLeftOut = value === null && mistake === undefined;
  const leaveOut =
    mayLack &&
    !isLeftOut &&
    control === 'text' &&
    html`<button
      id="${id}-out"
      class="line"
      data-path="${path}"
      data-text="${LEFT_OUT}"
      aria-label="Leave out: ${label}"
    >
      leave out
    </button>`;
  const named = html`<label for="${id}">${label}</label>`;
  const parts =
    control === 'flag'
      ? [html`<input type="checkbox" ${common} ${value === 'true' && html`checked`} />`, named]
      : [
          named,
          control === 'choice'
            ? selectHtml(field, common)
            : inputHtml(field, id, common, isLeftOut && typed === LEFT_OUT ? '' : (typed ?? value ?? '')),
        ];
  return html`<div id="${id}-row" class="field ${control}">
    ${parts}
    <span id="${id}-note" class="note ${mistake ? 'error' : 'quiet'}" aria-live="polite"
      >${mistake ? ['✗ ', prose(mistake)] : reading}</span
    >${leaveOut}
  </div>`;
}

function selectHtml({ value, mayLack, options }: Field, common: Html): Html {
  const shown = value ?? 'null';
  const all = [...options];
  for (const wanted of [...(mayLack ? ['null'] : []), shown])
    if (!all.some((option) => option.value === wanted))
      all.push({ value: wanted, label: wanted === 'null' ? 'Left out' : wanted });
  const rows = all.map(
    (option) =>
      html`<option value="${wholeText(option.value)}" ${option.value === shown && html`selected`}>
        ${option.label || '(blank)'}
      </option>`,
  );
  return html`<select ${common}>
    ${rows}
  </select>`;
}

function inputHtml({ control, value, options }: Field, id: string, common: Html, text: string): Html {
  const suggestions = options.map((option) => html`<option value="${option.value}"></option>`);
  const suggests = control === 'text' && suggestions.length > 0;
  return html`<input
      ${control === 'count' ? html`type="number" min="0"` : html`type="text"`}
      ${common}
      ${suggests && html`list="${id}-list"`}
      value="${wholeText(text)}"
      placeholder="${value === null ? 'Left out' : EXAMPLES[control]}"
      autocomplete="off"
      spellcheck="false"
    />${suggests && html`<datalist id="${id}-list">${suggestions}</datalist>`}`;
}

function upkeepHtml({ canUpdate }: NonNullable<Form['upkeep']>): Html {
  return html`<div id="saving">
    ${canUpdate && actionButton('update', 'Expect this result')}${actionButton('remove', 'Remove this case')}
  </div>`;
}

function savingHtml({ choice, mistakes, newName, isUntitled }: Form): Content {
  if (newName === undefined) return undefined;
  if (choice.isPrivate) return html`<p class="quiet">${NEVER_KEPT}</p>`;
  const note =
    mistakes.size > 0
      ? 'The result leaves out what is marked ✗. Correct that to save it.'
      : isUntitled && 'You will be asked where to save the script first.';
  const undo =
    Boolean(choice.settings?.length) &&
    html`<button id="undo" class="line" data-choice="${choiceData({ ...choice, settings: undefined })}">
      Reset
    </button>`;
  return html`<div id="saving">
    <input id="case-name" type="text" aria-label="Name of the new case" placeholder="${newName}" />
    <button id="save" class="action main" ${mistakes.size > 0 && html`disabled`}>Save as a case</button>
    ${undo} ${note && html`<p class="quiet">${note}</p>`}
  </div>`;
}
