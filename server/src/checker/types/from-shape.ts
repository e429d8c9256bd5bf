import type { Shape } from '../../platform/shape';
import { bareAtom, type DictAtom, dictAtom, type Key, listAtom, type Type, UNKNOWN } from './type';

const converted = new WeakMap<Shape, Type>();

export function typeOfShape(shape: Shape): Type {
  const type = converted.get(shape) ?? convert(shape);
  converted.set(shape, type);
  return type;
}

function convert(shape: Shape): Type {
  switch (shape.kind) {
    case 'any':
      return UNKNOWN;
    case 'union':
      return shape.options.flatMap(typeOfShape);
    case 'str':
      return (
        shape.choices?.map((value) => ({ kind: 'str', value, choices: shape.choices })) ?? [{ kind: 'str' }]
      );
    case 'list':
      return [listAtom(typeOfShape(shape.item), shape.nonEmpty ?? false)];
    case 'dict':
      return [dictAtom([], shape.values ? typeOfShape(shape.values) : UNKNOWN, shape)];
    case 'int':
    case 'dec':
    case 'integer':
    case 'number': {
      const { minimum = -Infinity, maximum = Infinity } = shape;
      const whole = shape.whole ?? (shape.kind === 'int' || shape.kind === 'integer');
      return [{ kind: shape.kind === 'int' ? 'int' : 'dec', range: { minimum, maximum, whole } }];
    }
    default:
      return [bareAtom(shape.kind)];
  }
}

/** What a dict holds under a key, or `undefined` if it cannot have the key. */
export function keyOf(dict: DictAtom, name: string): Key | undefined {
  const own = dict.keys.get(name);
  if (own) return own;
  const field = dict.shape?.fields.get(name);
  if (field) return { type: typeOfShape(field.shape), presence: field.optional ? 'optional' : 'always' };
  return dict.rest.length > 0 ? { type: dict.rest, presence: 'unclear' } : undefined;
}

export function knownKeys(dict: DictAtom): string[] {
  return [...new Set([...(dict.shape?.fields.keys() ?? []), ...dict.keys.keys()])];
}
