// Lists and dicts never change, so a change to a part of one is written as a new value for the whole.
import type { Assignment, Expression, Index } from '../../syntax/ast';
import { atom, type Code, codeOf, isRepeatable, LEVEL, operation, wholeNumberOf } from './code';
import { type Fix, replace, type Site } from './fix';
import { isUnshared } from './sharing';

export function mergeIn(site: Site): Fix[] {
  const node = site.path.findLast((each) => each.kind === 'assignment');
  if (!node) return [];
  const { target, augmented } = node;
  const given = codeOf(site, node.value);
  const value = augmented ? operation(codeOf(site, target), augmented.text, given) : given;
  const assignment = assignmentTo(site, target, value);
  if (!assignment) return [];
  const safe =
    assignment.safe &&
    (!augmented || isRepeatable(target)) &&
    target.kind === 'index' &&
    // `+=` changes a list in place, so that list must have no other holder either.
    isUnshared(site, node, growsList(site, node) ? target : target.target);
  return [{ title: 'Build a new value with `+`', edits: [replace(node, assignment.text)], safe }];
}

export function growsList(site: Site, { target, augmented, value }: Assignment): boolean {
  return augmented !== undefined && [target, value].some((side) => site.kindOf(side) === 'list');
}

/** A statement that gives `target` a value, where `target` is a name or a part of one at any depth. */
export function assignmentTo(
  site: Site,
  target: Expression,
  value: Code,
): { text: string; safe: boolean } | undefined {
  if (target.kind === 'name') {
    return { text: `${target.name} = ${value.text}`, safe: true };
  }
  if (target.kind !== 'index') return undefined;
  const container = containerOf(site, target);
  if (!container) return undefined;
  const whole =
    container === 'dict'
      ? operation(codeOf(site, target.target), '+', atom(`{${site.text(target.index)}: ${value.text}}`))
      : withItem(site, target, value);
  const outer = assignmentTo(site, target.target, whole);
  // Python crashes on a position that a list lacks, where `withItem` adds an item.
  const isDict = site.kindOf(target.target) === 'dict' || site.kindOf(target.index) === 'str';
  const safe = container === 'dict' && isDict && isRepeatable(target.target);
  return outer && { text: outer.text, safe: safe && outer.safe };
}

function containerOf(site: Site, { target, index }: Index): 'dict' | 'list' | undefined {
  const [whole, key] = [site.kindOf(target), site.kindOf(index)];
  if (whole) return whole === 'dict' || whole === 'list' ? whole : undefined;
  return key === 'dec' || key === 'int' || wholeNumberOf(index) !== undefined ? 'list' : 'dict';
}

function withItem(site: Site, { target, index }: Index, value: Code): Code {
  const [list, at, position] = [site.text(target), site.text(index), wholeNumberOf(index)];
  const sublist = (of: string, bound: string): string => `util.list.sublist(lst=${of}, ${bound})`;
  const parts = [`[${value.text}]`];
  if (position !== 0) parts.unshift(sublist(list, `end=${at}`));
  // Not `start=i + 1`, which is the whole list when `i` is -1.
  if (position === undefined) parts.push(sublist(sublist(list, `start=${at}`), 'start=1'));
  else if (position !== -1) parts.push(sublist(list, `start=${position + 1}`));
  return { text: parts.join(' + '), level: LEVEL.sum };
}
