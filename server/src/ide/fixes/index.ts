import type { CheckedScript } from '../../checker/check';
import type { Diagnostic } from '../../checker/diagnostic';
import { BUILTINS } from '../../platform/builtins';
import { encloses, textOf } from '../../text/span';
import { addDefault, nameArguments } from './arguments';
import { moveReset, nestElif, spellOutConditional } from './blocks';
import { castArgument, castOperand } from './casts';
import { type Fix, type Fixer, Site } from './fix';
import { removeImport, writeAsList } from './leftovers';
import { readOrNone, replaceMember } from './members';
import { mergeIn } from './merges';
import {
  dropDoubleNot,
  replaceBitOperators,
  replaceIs,
  replaceNotIn,
  replaceSlice,
  spellOutAugmented,
  unchain,
} from './operators';
import { passIn } from './outer-names';
import { replacePythonCall } from './python-calls';
import { addRequiredKey } from './required-keys';
import { addReturn, replaceRaise, returnException, useResult } from './results';
import { joinFString, matchSubstring } from './strings';
import { mendSyntax, suggested } from './suggestions';

/** By rule. Any rule's diagnostic may also carry a suggestion. */
const FIXERS: Readonly<Record<string, readonly Fixer[]>> = {
  'exception-not-returned': [returnException],
  'index-assignment': [mergeIn],
  'invalid-argument': [castArgument],
  'invalid-result': [addRequiredKey],
  'loop-reset': [moveReset],
  'missing-return': [addReturn],
  'mixed-indentation': [mendSyntax],
  'optional-key': [readOrNone],
  'outer-function': [passIn],
  'outer-variable': [passIn],
  'parameter-without-default': [addDefault],
  'positional-argument': [nameArguments],
  'syntax-error': [mendSyntax],
  'type-mismatch': [castOperand],
  'undefined-name': [replacePythonCall],
  'undocumented-feature': [
    mendSyntax,
    nestElif,
    spellOutAugmented,
    spellOutConditional,
    replaceIs,
    matchSubstring,
    replaceNotIn,
  ],
  'unsupported-syntax': [
    replaceMember,
    replaceSlice,
    unchain,
    replaceBitOperators,
    dropDoubleNot,
    joinFString,
    replaceRaise,
    removeImport,
    writeAsList,
  ],
  'unused-result': [useResult],
};

/** The ways to mend a diagnostic, best first. */
export function fixesFor(checked: CheckedScript, diagnostic: Diagnostic): Fix[] {
  const site = new Site(checked, diagnostic);
  return [suggested, ...(FIXERS[diagnostic.code] ?? [])]
    .flatMap((fixer) => fixer(site))
    .filter((fix) => keepsComments(checked, fix) && !needsHiddenName(site, fix));
}

/** Whether the fix adds a call of a built-in or a library whose name the script has taken. */
function needsHiddenName(site: Site, { edits }: Fix): boolean {
  const calledIn = (texts: readonly string[]): string[] =>
    texts.flatMap((text) => text.match(/(?<![\p{L}\d_.])\w+(?=(?:\.\w+)*\()/gu) ?? []);
  const before = calledIn(edits.map((edit) => site.text(edit)));
  const after = calledIn(edits.map(({ text }) => text));
  const count = (names: readonly string[], name: string): number =>
    names.filter((each) => each === name).length;
  return [...new Set(after)].some(
    (name) =>
      (BUILTINS.has(name) || site.checked.libraries.roots.has(name)) &&
      site.hides(name) &&
      count(after, name) > count(before, name),
  );
}

function keepsComments({ script: { text, comments } }: CheckedScript, { edits }: Fix): boolean {
  return comments
    .filter((comment) => edits.some((edit) => encloses(edit, comment)))
    .every((comment) => edits.some((edit) => edit.text.includes(textOf(text, comment))));
}
