// From what is chosen and typed in the booking form to a case.
import type { Case } from '../fixtures/case';
import { EMPTY, withoutKeys } from '../fixtures/dicts';
import { SAMPLE_FIXTURE } from '../fixtures/fixture';
import { parseJson } from '../fixtures/json';
import { caseWithSettings, type ValueSetting } from '../fixtures/settings';
import type { Example, Start } from '../search/exploration';
import { type Field, fieldsFor, type FormInput, formInputs } from '../search/fields';
import { abridged, code } from '../text/phrases';
import { orUnusable, Unusable } from '../text/unusable';
import type { CaseChoice } from '../views/choice';
import { NEVER_KEPT } from '../views/form';
import { startsOf } from './explore';
import type { LoadedScript } from './load';

/** `subject` is the base with every setting that can be read, and `name` is free for a new case. */
export interface FilledForm extends Example {
  readonly fields: readonly Field[];
  /** By path. */
  readonly mistakes: ReadonlyMap<string, string>;
}

const NAME_LENGTH = 70;
const MOST_FIELDS_NAMED = 3;

/** A change in the form leaves the script and its fixture as they are, so it need not search again. */
let lastSearch: { readonly key: string; readonly inputs: readonly FormInput[] } | undefined;

/** One of `cases`, or the booking that the choice spells out. Throws `Unusable`. */
export function baseOf(script: LoadedScript, cases: readonly Case[], choice: CaseChoice): Case | undefined {
  const { name, fixture, text } = choice;
  if (text === undefined)
    return cases.find((each) => each.name === name && (fixture ?? each.fixture) === each.fixture);
  const fixtures = script.fixtures();
  const owner = fixtures.find((each) => each.name === fixture) ?? fixtures[0] ?? SAMPLE_FIXTURE;
  const [booking] = script.casesOf({ ...owner, cases: new Map([[name, [parseJson({ name, text })]]]) });
  return booking && withoutExpectation(booking);
}

export function filledForm(script: LoadedScript, base: Case, choice: CaseChoice): FilledForm {
  const starts = startsOf(script);
  const start = starts.find(({ top }) => top.fixture === base.fixture) ?? starts[0];
  if (!start) throw new Error('A script always has a start.');
  const inputs = inputsOf(script, start);
  const { settings = [] } = choice;
  const { subject, mistakes } = settled(base, settings, fieldsFor(inputs, base));
  const fields = fieldsFor(inputs, subject);
  const changed = fields.filter(({ path }) => settings.some(([each]) => each === path));
  const wanted = choice.text !== undefined && changed.length === 0 ? base.name : nameFor(changed, fields);
  return {
    name: freeName(wanted, start),
    subject,
    top: start.top,
    fields,
    // A field that is gone cannot be corrected.
    mistakes: new Map([...mistakes].filter(([path]) => fields.some((field) => field.path === path))),
  };
}

/** The booking in the form, to be kept under `name` or else the suggested one. Throws `Unusable`. */
export function formExample(script: LoadedScript, choice: CaseChoice, name: string): Example {
  if (script.checked.refusal) throw new Unusable('The script cannot run, so there is no result to keep.');
  if (choice.isPrivate) throw new Unusable(NEVER_KEPT);
  const cases = script.cases();
  const base = baseOf(script, cases, choice);
  if (!base) throw new Unusable(`The case ${code(choice.name)} is gone. Choose another, and try again.`);
  const form = filledForm(script, base, choice);
  const wrong = form.fields.find(({ path }) => form.mistakes.has(path));
  if (wrong) throw new Unusable(`${wrong.label}: ${form.mistakes.get(wrong.path)}`);
  const given = name.trim();
  if (
    cases.some((each) => each.name === given && each.fixture !== undefined && each.fixture === base.fixture)
  )
    throw new Unusable(`There is a case named ${code(given)} already. Type another name.`);
  return { name: given || form.name, subject: form.subject, top: form.top };
}

function inputsOf({ checked, config, fixtures }: LoadedScript, start: Start): readonly FormInput[] {
  const texts = fixtures().flatMap(({ files }) => files.map(({ source }) => source.text));
  const others = [start.top, ...start.cases].flatMap((each) => each.others);
  texts.push(...new Set(others.map((other) => other.checked.script.text)));
  const { script, kind, actualUsage } = checked;
  const key = JSON.stringify([script.text, kind, actualUsage, config, start.top.fixture, texts]);
  if (lastSearch?.key !== key) lastSearch = { key, inputs: formInputs(checked, start) };
  return lastSearch.inputs;
}

/** One setting that cannot be read does not stop the others. */
function settled(
  base: Case,
  settings: readonly ValueSetting[],
  fields: readonly Field[],
): Pick<FilledForm, 'subject' | 'mistakes'> {
  const mistakes = new Map<string, string>();
  const usable: ValueSetting[] = [];
  let subject = base;
  for (const [path, typed] of settings) {
    const field = fields.find((each) => each.path === path);
    const isBlank = typed.trim() === '' && field?.control !== 'text' && field?.control !== 'choice';
    const setting = [path, isBlank && field?.mayLack ? 'null' : typed] as const;
    const tried = orUnusable(() => {
      if (field?.control === 'count' && !/^\d+$/.test(typed)) throw new Unusable('Type a whole number.');
      const changed = caseWithSettings(base, [...usable, setting]);
      // Completing the other bookings may show that one cannot be.
      if (path.startsWith('site.')) changed.site();
      return changed;
    });
    if (tried instanceof Unusable) mistakes.set(path, causeOf(tried, setting));
    else {
      usable.push(setting);
      subject = withoutExpectation(tried);
    }
  }
  return { subject, mistakes };
}

/** Beside its field, the message need not name the setting. */
function causeOf({ message }: Unusable, [path, text]: ValueSetting): string {
  if (text.trim() === '') return 'Type a value.';
  return message.replace(`${code(`${path}=${text}`)} cannot be used: `, '');
}

/** What the base expects says nothing of another booking. */
function withoutExpectation(subject: Case): Case {
  return { ...subject, expect: EMPTY, written: withoutKeys(subject.written, 'expect') };
}

/** `Sat 26 Dec 2026 10:00, 5 hours` */
function nameFor(changed: readonly Field[], all: readonly Field[]): string {
  const words = ({ label, control, value, reading }: Field): string => {
    if (control === 'flag') return value === 'true' ? label : `not ${label}`;
    if (value === null) return `no ${label}`;
    return control === 'time' || control === 'length' ? (reading ?? value) : `${label} ${reading ?? value}`;
  };
  const named = (changed.length > 0 ? changed : all).slice(0, MOST_FIELDS_NAMED);
  return abridged(named.map(words).join(', ').trim(), NAME_LENGTH) || 'Any booking';
}

function freeName(wanted: string, { cases }: Start): string {
  let name = wanted;
  for (let count = 2; cases.some((each) => each.name === name); count++) name = `${wanted} (${count})`;
  return name;
}
