import type { LibraryFunction } from '../../platform/library';
import type { Call } from '../../syntax/ast';
import { typeOfShape } from '../types/from-shape';
import { listAtom, textConstantOf, UNKNOWN } from '../types/type';
import { checkClockParts, noteDateCall } from './clock-parts';
import type { Flow } from './flow';
import { itemsOf } from './list-results';
import { valueAtPath } from './lookups';
import type { Given } from './operands';
import {
  mapVariants,
  single,
  soleConstant,
  someValue,
  type Symbolic,
  symbolicKey,
  unknown,
} from './symbolic';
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
  const known = knownArguments(args);
  noteDateCall(term, signature.name, known.get('fmt'));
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
      return someValue(typeOfShape(signature.returnsGiven?.(known) ?? signature.returns), term, node);
  }
}

/** The arguments that are surely given, with the text of those that are known text. */
function knownArguments(args: ReadonlyMap<string, Given>): Map<string, string | undefined> {
  const known = new Map<string, string | undefined>();
  for (const [name, { value }] of args) {
    const text = soleConstant(value);
    if (value.some(({ atom }) => atom.kind !== 'none'))
      known.set(name, typeof text === 'string' ? text : undefined);
  }
  return known;
}

function gotten(flow: Flow, node: Call, args: ReadonlyMap<string, Given>, term: Term): Symbolic {
  const [dict, path] = [args.get('d'), args.get('path')];
  if (!dict || !path) return unknown(term);
  return mapVariants(path.value, ({ atom }) => {
    const text = textConstantOf(atom);
    const site = { target: dict.at, key: path.at, inPath: true };
    return text === undefined ? unknown(term) : valueAtPath(flow, dict.value, text, site, node);
  });
}
