import {
  ANY,
  BOOL,
  DATETIME,
  DEC,
  either,
  FUNCTION,
  INT,
  listOf,
  mapOf,
  NONE,
  NUMBER,
  type Shape,
  STR,
} from '../../platform/shape';
import type { Hint, HintName } from '../../syntax/ast';

const SIMPLE: ReadonlyMap<string, Shape> = new Map([
  ['dec', DEC],
  ['decimal', DEC],
  ['float', NUMBER],
  ['int', INT],
  ['str', STR],
  ['bool', BOOL],
  ['none', NONE],
  ['datetime', DATETIME],
  ['function', FUNCTION],
  ['callable', FUNCTION],
]);

/** What a type hint asks for. A name that we do not know allows anything. */
export function shapeOfHint({ names }: Hint): Shape {
  const [only, ...others] = names.map(shapeOfName);
  if (!only) return ANY;
  return others.length > 0 ? either(only, ...others) : only;
}

function shapeOfName({ name, arguments: hints }: HintName): Shape {
  const shapes = hints.map(shapeOfHint);
  const plain = name.replace(/^typing\./, '').toLowerCase();
  if (plain === 'list') return listOf(shapes[0] ?? ANY);
  if (plain === 'dict') return mapOf(shapes[1] ?? ANY);
  if (plain === 'optional') return either(shapes[0] ?? ANY, NONE);
  if (plain === 'union' && shapes.length > 0) return either(...shapes);
  return SIMPLE.get(plain) ?? ANY;
}
