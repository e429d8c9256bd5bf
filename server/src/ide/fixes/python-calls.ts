// Calls of Python's built-ins, spelt out with sneq's. All are only offered: Python mixes types, and rounds, in its own way.
import { rangeOf } from '../../checker/types/ranges';
import type { Call, Expression } from '../../syntax/ast';
import { code } from '../../text/phrases';
import {
  atom,
  type Code,
  codeOf,
  isRepeatable,
  LEVEL,
  operation,
  replaceExpression,
  wholeNumberOf,
  within,
} from './code';
import { type Fix, replace, type Site, surround } from './fix';

/** More would bring ordinary amounts near the limit of an int. */
const MOST_DECIMALS = 9;

export function replacePythonCall(site: Site): Fix[] {
  const { node } = site;
  const call = node && site.parentOf(node);
  if (node?.kind !== 'name' || call?.kind !== 'call' || call.callee !== node) return [];
  const isClosed = call.inside.end < call.end;
  const isPlain = call.arguments.every(
    ({ keyword, value }) =>
      (!keyword || (node.name === 'round' && keyword.name === 'ndigits')) &&
      value.kind !== 'missing' &&
      !(value.kind === 'unsupported' && (value.construct === 'star' || value.construct === 'generator')),
  );
  if (!isClosed || !isPlain) return [];
  if (node.name === 'round') return rounded(site, call);
  if (node.name === 'abs') return withoutSign(site, call);
  return node.name === 'min' || node.name === 'max' ? extreme(site, call, node.name === 'min' ? 0 : -1) : [];
}

function extreme(site: Site, call: Call, position: 0 | -1): Fix[] {
  const [first, second] = call.arguments;
  if (!first || site.hides('sort')) return [];
  if (!second && (site.kindOf(first.value) ?? 'list') !== 'list') return [];
  const ofKind = (kind: 'int' | 'dec'): Expression[] =>
    call.arguments
      .map(({ value }) => value)
      .filter((value) => site.checked.typeOf(value).some((each) => each.kind === kind));
  // `sort` cannot compare an int with a dec.
  const toCast = second && ofKind('dec').length > 0 ? ofKind('int') : [];
  if (toCast.length > 0 && site.hides('dec')) return [];
  const [open, close] = second ? ['[', ']'] : ['', ''];
  const edits = [
    replace({ start: call.start, end: call.inside.start }, `sort(${open}`),
    ...toCast.flatMap((value) => surround(value, 'dec(', ')')),
    replace({ start: call.inside.end, end: call.end }, `${close})[${position}]`),
  ];
  const title = `Take the ${position === 0 ? 'smallest' : 'largest'} with ${code(`sort(...)[${position}]`)}`;
  return [{ title, edits, safe: false }];
}

function withoutSign(site: Site, call: Call): Fix[] {
  const [only, another] = call.arguments;
  if (!only || another || site.hides('sort')) return [];
  const size = usingTwice(site, only.value, (number) =>
    atom(`sort([${number.text}, -${within(number, LEVEL.power)}])[-1]`),
  );
  const edits = [replaceExpression(site, call, size)];
  return [{ title: 'Drop the sign with `sort([x, -x])[-1]`', edits, safe: false }];
}

function rounded(site: Site, call: Call): Fix[] {
  const [first, second, third] = call.arguments;
  const decimals = second ? wholeNumberOf(second.value) : 0;
  if (!first || first.keyword || third || site.hides('dec') || site.hides('int')) return [];
  if (decimals === undefined || Math.abs(decimals) > MOST_DECIMALS) return [];
  const type = site.checked.typeOf(first.value);
  const scale = 10 ** Math.abs(decimals);
  const scaled = (number: Code, factor: number): string => {
    const asDec = type.some(({ kind }) => kind === 'int') ? atom(`dec(${number.text})`) : number;
    if (decimals < 0) return operation(asDec, '/', atom(String(scale / factor))).text;
    return scale * factor === 1
      ? within(asDec, LEVEL.sum)
      : operation(asDec, '*', atom(String(scale * factor))).text;
  };
  const unscaled = (whole: string): Code =>
    decimals === 0 ? atom(whole) : operation(atom(whole), decimals < 0 ? '*' : '/', atom(String(scale)));
  const isNeverNegative =
    type.length > 0 && type.every((each) => each.kind === 'dec' && rangeOf(each).minimum >= 0);
  // `int` cuts toward zero, so adding a half would be wrong below zero. `int(2x) - int(x)` is right on both sides.
  const result = isNeverNegative
    ? unscaled(`dec(int(${scaled(codeOf(site, first.value), 1)} + 0.5))`)
    : usingTwice(site, first.value, (number) =>
        unscaled(`dec(int(${scaled(number, 2)}) - int(${scaled(number, 1)}))`),
      );
  const title = `Round with \`int\`, halves ${isNeverNegative ? 'up' : 'away from zero'}`;
  return [{ title, edits: [replaceExpression(site, call, result)], safe: false }];
}

/** A value that may differ when worked out again is given a name first, by a comprehension. */
function usingTwice(site: Site, value: Expression, formula: (number: Code) => Code): Code {
  if (isRepeatable(value)) return formula(codeOf(site, value));
  let name = 'number';
  while (site.hides(name)) name += '_';
  return atom(`[${formula(atom(name)).text} for ${name} in [${site.text(value)}]][0]`);
}
