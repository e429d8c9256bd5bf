import { BUILTINS } from '../../platform/builtins';
import { code } from '../../text/phrases';
import { closest } from '../../text/spelling';
import { TYPE_NAMES } from '../../values/value';
import { PYTHON_NAMES } from '../python-names';
import type { Analysis, Rule } from '../rule';
import type { UnsetRead } from '../unset-names';
import { undefinedNameFault, unquotedTypeFault } from '../wording';

/** Each looks at every name, so a script with thousands of slips gets them for the first only. */
const MOST_SUGGESTIONS = 100;

export const undefinedName: Rule = {
  code: 'undefined-name',
  level: 'error',
  summary: 'A name that has no value.',
  explanation:
    'The name is misspelt, is used above the line that sets it, or belongs to Python. For `min`, ' +
    '`round`, `sum` and the like, the message gives the sneq way.',
  bad: `hours = reservation['duration'] / 3600
return huors <= 4`,
  good: `hours = reservation['duration'] / 3600
return hours <= 4`,
  check(analysis, report) {
    const tests = analysis.nodes
      .all('call')
      .filter(({ callee }) => callee.kind === 'name' && callee.name === 'isinstance');
    const types = new Set(tests.map((call) => call.arguments[1]?.value));
    for (const [index, read] of analysis.unsetReads('undefined').entries()) {
      if (types.has(read.name) && TYPE_NAMES.some((type) => type === read.name.name)) {
        report(read.name, unquotedTypeFault(read.name.name), { suggestion: `'${read.name.name}'` });
        continue;
      }
      const suggestion =
        PYTHON_NAMES.get(read.name.name)?.instead ??
        (index < MOST_SUGGESTIONS ? likelyName(analysis, read) : undefined);
      report(read.name, undefinedNameFault(read.name.name, suggestion), { suggestion });
    }
    for (const { name } of analysis.unsetReads('too-early')) {
      report(name, `${code(name.name)} is used before it is set. Give it a value above this line.`);
    }
    for (const { name } of analysis.unsetReads('library')) {
      const [example] = analysis.libraries.under(name.name);
      report(
        name,
        `${code(name.name)} is a library, not a value. Call one of its functions, such as ${code(`${example?.name}(...)`)}.`,
      );
    }
  },
};

function likelyName({ names, context, libraries }: Analysis, { name, from }: UnsetRead): string | undefined {
  if (PYTHON_NAMES.has(name.name)) return undefined;
  const own = names.bindings
    .filter(({ scope }) => scope && scope.owner === from)
    .map((binding) => binding.name);
  const outer = [...names.script.bindings.keys(), ...context.keys()];
  const provided = [...BUILTINS.keys(), ...libraries.roots, 'True', 'False', 'None'];
  return closest(name.name, [...own, ...outer, ...provided]);
}
