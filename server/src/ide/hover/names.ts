import type { CheckedScript } from '../../checker/check';
import { kindsWithVariable } from '../../checker/kind-detection';
import type { Binding, Write } from '../../checker/names';
import { typeText } from '../../checker/types/type-text';
import { BUILTINS } from '../../platform/builtins';
import type { CaseValues } from '../../simulation/last-values';
import type { Expression, Name } from '../../syntax/ast';
import { abridged, code, listed } from '../../text/phrases';
import { encloses } from '../../text/span';
import { paragraphs, sneqBlock } from '../descriptions/markdown';
import { describeDef } from '../descriptions/own-names';
import {
  assumption,
  describeBuiltin,
  describeField,
  describeLibrary,
  describeLibraryFunction,
} from '../descriptions/provided';
import { calleeOf } from '../lookup/callee';
import { declaredField } from '../lookup/known-keys';
import { kindExplanation } from '../script-kind';

const MOST_CASES_SHOWN = 10;
const LONGEST_CASE_NAME = 40;

export function aboutName(
  checked: CheckedScript,
  node: Name,
  lastRun: readonly CaseValues[],
): string | undefined {
  const { name } = node;
  const binding = checked.names.find(node);
  const provided = aboutProvided(checked, name);
  // A script may give a context variable a new value; until it does, the name means QReserve's.
  const isReadFirst = binding?.reads.some((read) => read.name === node && read.early);
  if (!binding?.scope || (provided && !binding.scope.node && isReadFirst)) return provided;
  return aboutOwn(checked, node, binding, lastRun);
}

export function aboutLibrary({ libraries }: CheckedScript, name: string | undefined): string | undefined {
  if (name === undefined) return undefined;
  const signature = libraries.functions.get(name);
  if (signature) return describeLibraryFunction(signature);
  const members = libraries.under(name);
  return members.length > 0 ? describeLibrary(name, members) : undefined;
}

/** What we assume about the function or the key that gives this value. */
export function assumptionBehind(checked: CheckedScript, value: Expression): string | undefined {
  if (value.kind === 'index' && value.index.kind === 'string')
    return assumption(declaredField(checked.typeOf(value.target), value.index.value)?.assumed);
  const callee = value.kind === 'call' ? calleeOf(checked, value.callee) : undefined;
  return callee?.kind === 'def' ? undefined : assumption(callee?.signature.assumed);
}

function aboutProvided(checked: CheckedScript, name: string): string | undefined {
  const variable = checked.context.get(name);
  if (variable) return describeField(name, variable, 'variable');
  const builtin = BUILTINS.get(name);
  if (builtin) return describeBuiltin(builtin);
  return aboutLibrary(checked, name) ?? aboutOtherKinds(checked, name);
}

function aboutOtherKinds(checked: CheckedScript, name: string): string | undefined {
  const kinds = kindsWithVariable(name);
  if (kinds.length === 0) return undefined;
  return paragraphs(
    `Only ${listed(kinds, 'and')} scripts have ${code(name)}. This script's kind is ${code(checked.kind)}.`,
    kindExplanation(checked),
  );
}

function aboutOwn(
  checked: CheckedScript,
  node: Name,
  binding: Binding,
  lastRun: readonly CaseValues[],
): string {
  const callee = calleeOf(checked, node);
  if (callee?.kind === 'def') return describeDef(checked, callee.node);
  const writes = writesSeenBy(node, binding);
  const last = writes.at(-1);
  return paragraphs(
    sneqBlock(`${node.name}: ${typeText(checked.typeOf(node))}`),
    last?.role === 'parameter' && last.node.kind === 'def' && `A parameter of ${code(last.node.name.name)}.`,
    last?.node.kind === 'assignment' && assumptionBehind(checked, last.node.value),
    lastValues(writes, lastRun),
  );
}

/** The write that the name is, or else those that are finished above it. */
function writesSeenBy(node: Name, { writes }: Binding): Write[] {
  const own = writes.filter(({ name }) => name === node);
  if (own.length > 0) return own;
  const above = writes.filter(
    (write) => write.name.start < node.start && !(write.role === 'variable' && encloses(write.node, node)),
  );
  // A comprehension's variable is set to the right of its uses.
  return above.length > 0 ? above : writes.filter(({ role }) => role === 'loop');
}

function lastValues(writes: readonly Write[], lastRun: readonly CaseValues[]): string | false {
  const starts = new Set(writes.map(({ name }) => name.start));
  const lines = lastRun.flatMap(({ caseName, values }) => {
    const value = values.findLast(({ span }) => starts.has(span.start));
    if (!value) return [];
    return lastRun.length > 1 ? `${value.text}  # ${abridged(caseName, LONGEST_CASE_NAME)}` : value.text;
  });
  const shown = [...lines.slice(0, MOST_CASES_SHOWN), ...(lines.length > MOST_CASES_SHOWN ? ['…'] : [])];
  return lines.length > 0 && paragraphs('In the last run, it was last set to:', sneqBlock(shown.join('\n')));
}
