// The reference by name, as Markdown.
import type { Libraries } from '../../checker/libraries';
import { PYTHON_NAMES } from '../../checker/python-names';
import { RULES } from '../../checker/rules';
import { BUILTINS } from '../../platform/builtins';
import { dictShapesIn, titledDicts } from '../../platform/declarations';
import { isKind, type Kind, KIND_NAMES, KINDS } from '../../platform/kinds';
import { similarFunction } from '../../platform/libraries';
import type { Field } from '../../platform/shape';
import { code, listed } from '../../text/phrases';
import { closest } from '../../text/spelling';
import { bullets, paragraphs } from './markdown';
import {
  describeBuiltin,
  describeField,
  describeFormatTokens,
  describeKind,
  describeLibrary,
  describeLibraryFunction,
  describeRule,
  fieldList,
} from './provided';

export interface Entry {
  readonly title: string;
  readonly markdown: string;
}

const VARIABLES = [...new Set(KIND_NAMES.flatMap((kind) => [...KINDS[kind].context.keys()]))];

/** Everything that the name means. */
export function entriesFor(name: string, libraries: Libraries): Entry[] {
  const entries: Entry[] = [];
  const add = (what: string, markdown: string): void =>
    void entries.push({ title: `${name}: ${what}`, markdown });

  const rule = RULES.find((each) => each.code === name);
  if (rule) add('a rule', describeRule(rule));
  const builtin = BUILTINS.get(name);
  if (builtin) add('a built-in function', describeBuiltin(builtin));
  const called = libraries.functions.get(name);
  if (called) {
    add(
      called.run ? 'a library function' : 'a function declared in sneq.json',
      paragraphs(describeLibraryFunction(called), name === 'datetime.format' && describeFormatTokens()),
    );
  }
  const members = libraries.under(name);
  if (members.length > 0) add('a library', describeLibrary(name, members));
  if (isKind(name)) add('a kind of script', describeKind(name));
  for (const [markdown, kinds] of contextDescriptions(name))
    add(
      `${name.includes('.') ? 'a key' : 'a context variable'} in ${listed(kinds, 'and')} scripts`,
      markdown,
    );
  for (const [dict, title] of titledDicts())
    if (dict.name === name)
      entries.push({ title: `${title}: a dict`, markdown: fieldList('Keys', dict.fields) });
  const python = PYTHON_NAMES.get(name);
  if (python) add('not a part of sneq', python.advice);
  return entries;
}

/** For a name that has no entry. */
export function similarName(name: string, libraries: Libraries): string | undefined {
  const functions = [...libraries.functions.keys()];
  const parent = name.split('.').slice(0, -1).join('.');
  const keysUnder = (path: string): string[] =>
    KIND_NAMES.flatMap((kind) => fieldsAt(path, kind).flatMap((field) => keysOf(field).map(([key]) => key)));
  const key = closest(name.slice(parent.length + 1), keysUnder(parent));
  if (key !== undefined) return `${parent}.${key}`;
  const rules = RULES.map((rule) => rule.code);
  const dotted = [...functions, ...VARIABLES.flatMap((each) => keysUnder(each).map((k) => `${each}.${k}`))];
  return (
    dotted.find((each) => each.endsWith(`.${name}`)) ??
    closest(name, [...rules, ...BUILTINS.keys(), ...libraries.roots, ...KIND_NAMES, ...VARIABLES]) ??
    similarFunction(name, functions) ??
    (keysUnder(parent).length > 0 ? parent : closest(name, dotted))
  );
}

export function referenceIndex(libraries: Libraries): string {
  const names = (title: string, all: Iterable<string>): string =>
    paragraphs(`**${title}**`, [...all].join(', '));
  return paragraphs(
    '**Rules**',
    bullets(RULES.map((rule) => `${code(rule.code)}: ${rule.summary}`)),
    names('Built-in functions', BUILTINS.keys()),
    names('Library functions', libraries.functions.keys()),
    names('Kinds of script', KIND_NAMES),
    names('Context variables', VARIABLES),
  );
}

/** The kinds that share each description of a context variable, or of a key such as `reservation.duration`. */
function contextDescriptions(path: string): Map<string, Kind[]> {
  const kinds = new Map<string, Kind[]>();
  const steps = path.split('.');
  for (const kind of KIND_NAMES) {
    for (const field of fieldsAt(path, kind)) {
      const markdown = describeField(steps.at(-1) ?? path, field, steps.length > 1 ? 'key' : 'variable');
      kinds.set(markdown, [...(kinds.get(markdown) ?? []), kind]);
    }
  }
  return kinds;
}

function fieldsAt(path: string, kind: Kind): Field[] {
  const [variable = '', ...keys] = path.split('.');
  const root = KINDS[kind].context.get(variable);
  let fields: Field[] = root ? [root] : [];
  for (const wanted of keys)
    fields = fields.flatMap(keysOf).flatMap(([key, field]) => (key === wanted ? [field] : []));
  return fields;
}

function keysOf({ shape }: Field): [string, Field][] {
  return dictShapesIn(shape).flatMap(({ fields }) => [...fields]);
}
