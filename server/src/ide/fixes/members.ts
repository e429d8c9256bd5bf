// Python's attributes and methods, and keys that may be absent.
import { CLOCK_PARTS } from '../../platform/libraries/datetime';
import type { Assignment, Attribute, Call, Expression } from '../../syntax/ast';
import { abridged, code } from '../../text/phrases';
import type { TextEdit } from '../../text/span';
import { atom, type Code, codeOf, isRepeatable, LEVEL, operation, replaceExpression, within } from './code';
import { type Fix, replace, type Site } from './fix';
import { literal } from './layout';
import { assignmentTo, growsList } from './merges';
import { isUnshared } from './sharing';
import { matching } from './strings';

export function replaceMember(site: Site): Fix[] {
  const { node } = site;
  if (node?.kind !== 'attribute') return [];
  const parent = site.parentOf(node);
  if (parent?.kind === 'assignment' && parent.target === node) return setAttribute(site, parent, node);
  if (parent?.kind !== 'call' || parent.callee !== node) return attribute(site, node);
  if (parent.arguments.some(({ keyword }) => keyword)) return [];
  return [...changingMethod(site, parent, node), ...readingMethod(site, parent, node)];
}

export function readOrNone(site: Site): Fix[] {
  const lookup = site.node && site.parentOf(site.node);
  const statement = lookup && site.parentOf(lookup);
  if (lookup?.kind !== 'index' || (statement?.kind === 'assignment' && statement.target === lookup))
    return [];
  const value = lookUp(site, codeOf(site, lookup.target), lookup.index, undefined);
  return [written(replaceExpression(site, lookup, value), false)];
}

/** Python's `dict.get(key, fallback)`. */
function lookUp(site: Site, dict: Code, key: Expression, fallback: Expression | undefined): Code {
  const text = site.text(key);
  // A dot in a path would lead into another dict.
  if (!fallback && key.kind === 'string' && !key.value.includes('.')) {
    return atom(`util.dicts.get(d=${dict.text}, path=${text})`);
  }
  const filled = operation(atom(`{${text}: ${fallback ? site.text(fallback) : 'None'}}`), '+', dict);
  return atom(`(${filled.text})[${text}]`);
}

function attribute(site: Site, node: Attribute): Fix[] {
  const { target, member } = node;
  const kind = site.kindOf(target);
  if (CLOCK_PARTS.some((part) => part === member.name) && kind !== 'dict') {
    const text = `datetime.info(dt=${dotsAsKeys(site, target).text})[${literal(site.checked, member.name)}]`;
    return [written(replaceExpression(site, node, atom(text)), kind === 'datetime')];
  }
  const base = site.kindOf(baseOf(node));
  if (base && base !== 'dict') return [];
  return [written(replace(node, dotsAsKeys(site, node).text), base === 'dict')];
}

/** In one step, as `d['a'] = 1` is an error too. */
function setAttribute(site: Site, statement: Assignment, node: Attribute): Fix[] {
  const { target, member } = node;
  const { augmented } = statement;
  const given = codeOf(site, statement.value);
  const value = augmented ? operation(dotsAsKeys(site, node), augmented.text, given) : given;
  const entry = atom(`{${literal(site.checked, member.name)}: ${value.text}}`);
  const assignment = assignmentTo(site, target, operation(codeOf(site, target), '+', entry));
  if (!assignment || site.kindOf(target) !== 'dict') return attribute(site, node);
  const safe = assignment.safe && !growsList(site, statement) && isUnshared(site, statement, target);
  return [written(replace(statement, assignment.text), safe)];
}

function changingMethod(site: Site, call: Call, { target, member }: Attribute): Fix[] {
  const statement = site.parentOf(call);
  if (statement?.kind !== 'expression') return [];
  const whole = codeOf(site, target);
  const [item, extra] = call.arguments.map(({ value }) => codeOf(site, value));
  const values = new Map<string, Code>(
    item
      ? [
          ['append', operation(whole, '+', atom(`[${item.text}]`))],
          ['extend', operation(whole, '+', item)],
          ['update', operation(whole, '+', item)],
          ['remove', operation(whole, '-', atom(`[${item.text}]`))],
        ]
      : [
          ['sort', atom(`sort(${whole.text})`)],
          ['reverse', atom(`reverse(${whole.text})`)],
        ],
  );
  const value = extra ? undefined : values.get(member.name);
  const assignment = value && assignmentTo(site, target, value);
  if (!assignment) return [];
  // `-` drops every such item, and Python's `remove` only the first.
  const safe =
    assignment.safe &&
    member.name !== 'remove' &&
    isRepeatable(target) &&
    isUnshared(site, statement, target);
  return [written(replace(statement, assignment.text), safe)];
}

function readingMethod(site: Site, call: Call, { target, member }: Attribute): Fix[] {
  const whole = dotsAsKeys(site, target);
  const [first, second, extra] = call.arguments.map(({ value }) => value);
  const as = (result: Code, safe: boolean): Fix[] => [written(replaceExpression(site, call, result), safe)];
  const isDict = site.kindOf(target) === 'dict';
  switch (member.name) {
    case 'get':
      return first && !extra ? as(lookUp(site, whole, first, second), isDict && isRepeatable(first)) : [];
    case 'items': {
      const loop = site.parentOf(call);
      const isPaired = loop && 'iterable' in loop && loop.iterable === call && loop.variables.length === 2;
      return isPaired && !first ? as(whole, true) : [];
    }
    case 'keys':
    case 'values':
      return first ? [] : as(atom(`[${member.name.slice(0, -1)} for key, value in ${whole.text}]`), isDict);
    case 'startswith':
    case 'endswith': {
      if (!first || second) return [];
      const { test, exact } = matching(
        site,
        whole,
        first,
        member.name === 'startswith' ? ['', '*'] : ['*', ''],
      );
      return as(test, exact);
    }
    default:
      return [];
  }
}

/** `a['b']['c']` for `a.b.c`. */
function dotsAsKeys(site: Site, node: Expression): Code {
  if (node.kind !== 'attribute') return codeOf(site, node);
  return atom(
    `${within(dotsAsKeys(site, node.target), LEVEL.atom)}[${literal(site.checked, node.member.name)}]`,
  );
}

function baseOf(node: Expression): Expression {
  return node.kind === 'attribute' ? baseOf(node.target) : node;
}

function written(edit: TextEdit, safe: boolean): Fix {
  return { title: `Write ${code(abridged(edit.text, 70))}`, edits: [edit], safe };
}
