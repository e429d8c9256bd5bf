import { type Builtin, callbackFault } from '../../platform/builtins';
import { momentOf } from '../../platform/libraries/datetime';
import { either, NONE } from '../../platform/shape';
import { zoneNamed } from '../../platform/time';
import { code } from '../../text/phrases';
import { Crash } from '../../values/crash';
import { accepts } from '../../values/operators';
import { asDecimal, TYPE_NAMES, type Value } from '../../values/value';
import { parameterNames } from '../flow/calls';
import { CLOCK_RANGES } from '../flow/clock-parts';
import type { Finding } from '../flow/findings';
import type { Report, Rule } from '../rule';
import { typeFaults } from '../types/conformance';
import { hasMixedItems } from '../types/containers';
import { constantOf, kindsOf, type Type } from '../types/type';
import { typePhrase } from '../types/type-text';
import { sole } from '../types/union';
import { unquotedTypeFault } from '../wording';

export const invalidArgument: Rule = {
  code: 'invalid-argument',
  level: 'error',
  summary: 'An argument of the wrong type or value, or a callback that does not fit.',
  explanation:
    'The function would crash on this argument. A function passed to `find`, `filter` or `sort` must ' +
    'take `key`, and one passed to `reduce` must take `acc` and `val`. A part of a date that can leave ' +
    'its range, as `month + 1` does in December, gets a warning.',
  bad: `return datetime.start_of(dt=datetime.now(), unit='weak')`,
  good: `return datetime.start_of(dt=datetime.now(), unit='week')`,
  check({ inference }, report) {
    for (const call of inference.all('call')) {
      checkArguments(call, report);
      if (call.callee.name === 'datetime.from_date_and_time' && call.callee.kind === 'library')
        checkDate(call, report);
    }
    for (const { at, part, when, via } of inference.all('maybe-no-such-date')) {
      const [first, last] = CLOCK_RANGES[part];
      const range = `${code(part)} runs from ${first} to ${part === 'day' ? 'the length of the month' : last}`;
      const advice = 'To count on from a date, use `datetime.add`; a negative amount counts back.';
      report(at, `There is no such ${part}${when}: ${range} and does not roll over. ${advice}`, {
        via,
        severity: 'warning',
      });
    }
    for (const { at, builtin, name, type, via } of inference.all('callback-result')) {
      const isSort = builtin.name === 'sort';
      if (isSort ? hasOrder(type) : type.length === 0 || type.some((atom) => kindsOf(atom).includes('bool')))
        continue;
      const wanted = isSort ? 'a number, text, a datetime or a list' : 'a bool';
      report(
        at,
        `The function given to ${code(builtin.name)} must return ${wanted}, but ${code(name)} returns ${typePhrase(type)}.`,
        { via },
      );
    }
  },
};

function checkArguments({ node, callee, types, via }: Finding<'call'>, report: Report): void {
  if (callee.kind === 'def') return;
  const names = parameterNames(callee);
  for (const [index, { keyword, value }] of node.arguments.entries()) {
    const name = (callee.kind === 'builtin' ? names[index] : keyword?.name) ?? '';
    const [field, type = []] = [callee.signature.parameters.get(name), types[index]];
    if (!field) continue;
    const isTypeName = value.kind === 'name' && TYPE_NAMES.some((each) => each === value.name);
    if (callee.name === 'isinstance' && index === 1 && isTypeName && type[0]?.kind === 'function') {
      report(value, unquotedTypeFault(value.name), { suggestion: `'${value.name}'` });
      continue;
    }
    const shape =
      field.optional && type.some(({ kind }) => kind === 'none') ? either(field.shape, NONE) : field.shape;
    const place = { subject: `The ${code(name)} of ${code(callee.name)}`, path: [], at: value };
    for (const { kind, at, message, suggestion } of typeFaults(type, shape, place)) {
      if (kind === 'maybe-none' || kind === 'unknown-key') continue;
      report(at, message, { via, suggestion });
    }
    const fault = callee.kind === 'builtin' && builtinFault(callee.signature, index, types);
    if (fault) report(value, fault, { via });
  }
}

function checkDate({ node, types, via }: Finding<'call'>, report: Report): void {
  const parts = new Map<string, Value>();
  for (const [index, { keyword }] of node.arguments.entries()) {
    const atom = sole(types[index]);
    const part = atom && asDecimal(constantOf(atom));
    if (!keyword || !part?.isWhole) return;
    parts.set(keyword.name, part);
  }
  if (!['year', 'month', 'day'].every((name) => parts.has(name))) return;
  try {
    momentOf(parts, zoneNamed('UTC'));
  } catch (error) {
    if (!(error instanceof Crash)) throw error;
    report(node, error.message, { via });
  }
}

function builtinFault(builtin: Builtin, index: number, types: readonly Type[]): string | undefined {
  const atom = sole(types[index]);
  if (atom?.kind === 'function' && atom.callee && index === 1) {
    const { callee } = atom;
    return callbackFault(builtin, callee.name, callee.kind === 'builtin' ? [] : parameterNames(callee));
  }
  if (atom?.kind !== 'list' || atom.item.length === 0) return undefined;
  if (
    builtin.name === 'unique' &&
    atom.item.every(({ kind }) => kind === 'list' || kind === 'dict' || kind === 'function')
  ) {
    return `\`unique\` cannot take ${typePhrase(atom.item)} as an item. Pick one value from each first, as in \`[x['key'] for x in items]\`.`;
  }
  const isKeyless = builtin.name === 'sort' && (types[1] ?? []).every(({ kind }) => kind === 'none');
  if (!isKeyless || atom.items?.length === 1) return undefined;
  if (hasMixedItems(atom))
    return `\`sort\` needs items of one type, but this list holds ${typePhrase(atom.item)}.`;
  return hasOrder(atom.item)
    ? undefined
    : `\`sort\` cannot order ${typePhrase(atom.item)}. Give it a function that picks the value to sort by: \`sort(items, by)\`.`;
}

function hasOrder(type: Type): boolean {
  return type.length === 0 || type.flatMap(kindsOf).some((kind) => accepts('<', kind, kind));
}
