import { parameterNames } from '../../checker/flow/calls';
import type { Callee } from '../../checker/types/type';
import { code } from '../../text/phrases';
import { argumentNamed } from '../lookup/callee';
import { type Fix, insert, type Site } from './fix';
import { literal } from './layout';

export function nameArguments(site: Site): Fix[] {
  const call = site.path.findLast(
    (node) => node.kind === 'call' && node.arguments.some(({ value }) => site.marks(value)),
  );
  if (call?.kind !== 'call') return [];
  const callees = site.checked.inference
    .all('call')
    .flatMap(({ node, callee }) => (node === call ? callee : []));
  const [callee] = callees;
  const isStarred = call.arguments.some(
    ({ value }) => value.kind === 'unsupported' && value.construct === 'star',
  );
  if (!callee || isStarred) return [];

  const parameters = parameterNames(callee);
  const unnamed = call.arguments.filter(({ keyword }) => !keyword);
  const free = parameters.filter((name) => !argumentNamed(call, name));
  if (free.length < unnamed.length) return [];
  const names = free.slice(0, unnamed.length);
  const safe = names.every(
    (name, index) =>
      call.arguments[index] === unnamed[index] && callees.every((each) => isSurelyAt(each, index, name)),
  );
  return [
    {
      title: `Name the ${unnamed.length > 1 ? 'arguments' : 'argument'}: ${names.map((name) => code(`${name}=`)).join(', ')}`,
      edits: unnamed.map(({ start }, index) => insert(start, `${names[index]}=`)),
      safe,
    },
  ];
}

/** The optional parameters of a library function have no order: `datetime.add(start, 2)` could add anything. */
function isSurelyAt(callee: Callee, index: number, name: string): boolean {
  if (parameterNames(callee)[index] !== name) return false;
  if (callee.kind === 'def') return !callee.node.parameters.some(({ starred }) => starred);
  const field = callee.signature.parameters.get(name);
  return !field?.optional && !field?.assumed;
}

export function addDefault(site: Site): Fix[] {
  const def = site.path.findLast((node) => node.kind === 'def');
  const parameter = def?.parameters.find((each) => site.marks(each));
  if (!def || !parameter) return [];
  const blanks = new Map([
    ['dec', '0'],
    ['int', 'int(0)'],
    ['str', literal(site.checked, '')],
    ['bool', 'False'],
    ['list', '[]'],
    ['dict', '{}'],
  ]);
  const [only, another] = parameter.hint?.names ?? [];
  const value = (only && !another && blanks.get(only.name)) || 'None';
  const edits = [insert(parameter.end, parameter.hint ? ` = ${value}` : `=${value}`)];
  // A call that leaves the argument out would go on with a value that the author never chose.
  const isLeftOut = site.checked.nodes
    .all('call')
    .filter(({ callee }) => callee.kind === 'name' && callee.name === def.name.name)
    .some(
      (call) =>
        !argumentNamed(call, parameter.name.name) &&
        call.arguments.filter(({ keyword }) => !keyword).length <= def.parameters.indexOf(parameter),
    );
  return [{ title: `Add the default ${code(value)}`, edits, safe: !isLeftOut }];
}
