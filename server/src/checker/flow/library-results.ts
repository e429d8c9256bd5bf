import type { LibraryFunction } from '../../platform/library';
import type { Call } from '../../syntax/ast';
import { typeOfShape } from '../types/from-shape';
import { listAtom, textConstantOf, UNKNOWN } from '../types/type';
import { checkClockParts, noteReading } from './clock-parts';
import type { Flow } from './flow';
import { itemsOf } from './list-results';
import { valueAtPath } from './lookups';
import type { Given } from './operands';
import { mapCases, single, someValue, type Symbolic, symbolicKey, unknown } from './symbolic';
import { Term } from './term';

export function libraryResult(
  flow: Flow,
  node: Call,
  signature: LibraryFunction,
  args: ReadonlyMap<string, Given>,
): Symbolic {
  const keys = [...args].map(([name, { value }]) => `${name}=${symbolicKey(value)}`);
  const term = flow.root.derive(`${signature.name}(${keys.sort().join()})`);
  const list = args.get('lst')?.value ?? flow.unknown();
  noteReading(term, signature.name, knownArguments(args).get('fmt'));
  if (signature.name === 'datetime.from_date_and_time') checkClockParts(flow, args);
  switch (signature.name) {
    case 'util.dicts.get':
      return gotten(flow, node, args, term);
    case 'util.list.sublist':
      return single(listAtom(itemsOf(list), false), term);
    case 'util.random.choice':
      // The one call that may answer differently each time.
      return someValue(itemsOf(list).length > 0 ? itemsOf(list) : UNKNOWN, new Term(flow.ledger), node);
    default:
      return someValue(
        typeOfShape(signature.returnsGiven?.(knownArguments(args)) ?? signature.returns),
        term,
        node,
      );
  }
}

/** The arguments that are surely given, with the text of those that are known text. */
function knownArguments(args: ReadonlyMap<string, Given>): Map<string, string | undefined> {
  const given = [...args].filter(([, { value }]) => value.some(({ atom }) => atom.kind !== 'none'));
  return new Map(
    given.map(
      ([
        name,
        {
          value: [only, ...others],
        },
      ]) => [name, only && others.length === 0 ? textConstantOf(only.atom) : undefined],
    ),
  );
}

function gotten(flow: Flow, node: Call, args: ReadonlyMap<string, Given>, term: Term): Symbolic {
  const [dict, path] = [args.get('d'), args.get('path')];
  if (!dict || !path) return unknown(term);
  return mapCases(path.value, ({ atom }) => {
    const text = textConstantOf(atom);
    const site = { target: dict.at, key: path.at, inPath: true };
    return text === undefined ? unknown(term) : valueAtPath(flow, dict.value, text, site, node);
  });
}
