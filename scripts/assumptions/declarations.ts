import { BUILTINS } from '../../server/src/platform/builtins';
import { titledDicts } from '../../server/src/platform/declarations';
import { KIND_NAMES, KINDS } from '../../server/src/platform/kinds';
import { LIBRARY } from '../../server/src/platform/libraries';

/** The declarations that assume something: `sort`, `datetime.add(years)`, `Invoice.net_days`, `# sneq: form`. */
export function assumingDeclarations(): Set<string> {
  const names = new Set<string>();
  const note = (name: string, { assumed }: { readonly assumed?: string }): void => {
    if (assumed) names.add(name);
  };
  for (const signature of [...BUILTINS.values(), ...LIBRARY.values()]) {
    note(signature.name, signature);
    for (const [name, field] of signature.parameters) note(`${signature.name}(${name})`, field);
  }
  for (const kind of KIND_NAMES) {
    note(`# sneq: ${kind}`, KINDS[kind]);
    for (const [name, field] of KINDS[kind].context) note(name, field);
  }
  for (const [dict, title] of titledDicts())
    for (const [key, field] of dict.fields) note(`${dict.name ?? title}.${key}`, field);
  return names;
}
