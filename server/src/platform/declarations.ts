// Everything that the catalog declares, as flat lists for the reference.
import { KIND_NAMES, KINDS } from './kinds';
import { LIBRARY } from './libraries';
import { type DictShape, optionsOf, type Shape } from './shape';

/** The dicts with known keys that a value is, or has as its items. */
export function dictShapesIn(shape: Shape): DictShape[] {
  return optionsOf(shape).flatMap((option) => {
    if (option.kind === 'list') return dictShapesIn(option.item);
    return option.kind === 'dict' && option.fields.size > 0 ? [option] : [];
  });
}

/** Each dict once, with a title of its own: namesakes are told apart by where they first occur. */
export function titledDicts(): Map<DictShape, string> {
  const places = new Map<DictShape, string>();
  const visit = (shape: Shape, place: string): void => {
    for (const dict of dictShapesIn(shape)) {
      if (places.has(dict)) continue;
      places.set(dict, place);
      for (const field of dict.fields.values()) visit(field.shape, place);
    }
  };
  for (const kind of KIND_NAMES) {
    const { context, returns, raises } = KINDS[kind];
    for (const { shape } of context.values()) visit(shape, `${kind} context`);
    visit(returns, `${kind} result`);
    if (raises) visit(raises, `${kind} exception`);
  }
  for (const { name, returns } of LIBRARY.values()) visit(returns, `${name} result`);

  const dicts = [...places.keys()];
  return new Map(
    [...places].map(([dict, place]) => {
      const hasNamesake = dicts.some((other) => other !== dict && other.name === dict.name);
      const name = dict.name ?? 'dict';
      return [dict, hasNamesake ? `${name} (${place})` : name];
    }),
  );
}
