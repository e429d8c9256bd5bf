// Markdown about the rules and what QReserve provides. It needs no script, so anything that documents those can use it.
import type { Rule } from '../../checker/rule';
import { type Builtin, usageOf } from '../../platform/builtins';
import { type Kind, KINDS } from '../../platform/kinds';
import { FORMAT_TOKENS } from '../../platform/libraries';
import type { Signature } from '../../platform/library';
import { type Field, optionsOf, type Shape, shapeText } from '../../platform/shape';
import { code, listed } from '../../text/phrases';
import { bullets, paragraphs, sneqBlock } from './markdown';

/** The list under the heading has every parameter. */
const MOST_IN_HEADING = 5;

/** A context variable, a key or a parameter. */
export function describeField(name: string, field: Field, role: 'variable' | 'key' | 'argument'): string {
  const optional = role === 'argument' ? 'This argument may be left out.' : `This ${role} may be absent.`;
  return paragraphs(
    sneqBlock(`${role === 'key' ? `'${name}'` : name}: ${shapeText(field.shape)}`),
    sentences(field.doc, choicesOf(field.shape), field.optional && optional),
    assumption(field.assumed),
    keysOf(field.shape, 'Keys'),
  );
}

export function describeBuiltin(builtin: Builtin): string {
  return describeCall(`${usageOf(builtin)} -> ${shapeText(builtin.returns)}`, builtin, 'Arguments, in order');
}

export function describeLibraryFunction(signature: Signature): string {
  const { name, parameters, returns, complete } = signature;
  const names = [...parameters.keys()];
  const shown = names.length > MOST_IN_HEADING ? [...names.slice(0, MOST_IN_HEADING - 1), '...'] : names;
  return paragraphs(
    describeCall(`${name}(${shown.join(', ')}) -> ${shapeText(returns)}`, signature, 'Arguments, by name'),
    !complete && 'QReserve may accept more arguments than these.',
  );
}

/** A library, or a part of one such as `api.resources`. */
export function describeLibrary(name: string, functions: readonly Signature[]): string {
  return paragraphs(
    sneqBlock(name),
    'The functions that we know of. QReserve may have more.',
    bullets(functions.map((each) => `${code(each.name)}: ${firstSentence(each.doc)}`)),
  );
}

export function describeRule({ level, refuses, summary, explanation, bad, good }: Rule): string {
  return paragraphs(
    sentences(summary, `Level: ${level}.`, refuses && 'A script with this fault does not start.'),
    explanation,
    '**Reported**',
    sneqBlock(bad),
    '**Mended**',
    sneqBlock(good),
  );
}

export function describeFormatTokens(): string {
  return paragraphs(
    '**Format tokens**',
    bullets([...FORMAT_TOKENS].map(([token, { doc }]) => `${code(token)}: ${doc}`)),
  );
}

export function describeKind(kind: Kind): string {
  const { doc, assumed, context, returns } = KINDS[kind];
  return paragraphs(
    sneqBlock(`# sneq: ${kind}`),
    doc,
    assumption(assumed),
    fieldList('Context variables', context),
    keysOf(returns, 'Keys of the result'),
  );
}

function describeCall(heading: string, signature: Signature, parametersTitle: string): string {
  return paragraphs(
    sneqBlock(heading),
    signature.doc,
    assumption(signature.assumed),
    fieldList(parametersTitle, signature.parameters),
    keysOf(signature.returns, 'Keys of the result'),
  );
}

function keysOf(shape: Shape, title: string): string {
  return paragraphs(
    ...optionsOf(shape).map((option) => {
      if (option.kind === 'list') return keysOf(option.item, 'Keys of each item');
      return option.kind === 'dict' && fieldList(title, option.fields);
    }),
  );
}

export function fieldList(title: string, fields: ReadonlyMap<string, Field>, typeText = shapeText): string {
  const items = [...fields].map(([name, { shape, doc, optional, assumed }]) => {
    const facts = [typeText(shape), ...(optional ? ['optional'] : [])].join(', ');
    return `${code(name)} (${facts}): ${sentences(doc, choicesOf(shape), assumption(assumed))}`;
  });
  return items.length === 0 ? '' : paragraphs(`**${title}**`, bullets(items));
}

function choicesOf(shape: Shape): string | false {
  const choices = optionsOf(shape).flatMap((option) => (option.kind === 'str' && option.choices) || []);
  return (
    choices.length > 0 &&
    `One of ${listed(
      choices.map((choice) => code(`'${choice}'`)),
      'or',
    )}.`
  );
}

export function assumption(assumed: string | undefined): string | undefined {
  return assumed && `**Assumed:** ${assumed.replace(/^We assume that (?!.*, and that )/, '')}`;
}

function sentences(...parts: readonly (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(' ');
}

function firstSentence(text: string): string {
  return text.split(/(?<=\.)\s/, 1).join('');
}
