import type { CheckedScript } from '../checker/check';
import { parameterNames } from '../checker/flow/calls';
import type { Callee } from '../checker/types/type';
import { shapeText } from '../platform/shape';
import type { Call } from '../syntax/ast';
import { pathAt } from '../syntax/walk';
import { touches } from '../text/span';
import { paragraphs, sneqBlock } from './descriptions/markdown';
import { commentAbove, parameterText, resultText } from './descriptions/own-names';
import { assumption, describeField } from './descriptions/provided';
import { calleeOf } from './lookup/callee';

/** The label is `opening`, the parameters with `, ` between them, and `closing`. */
export interface SignatureHelp {
  readonly opening: string;
  readonly parameters: readonly { readonly label: string; readonly markdown?: string }[];
  readonly closing: string;
  readonly markdown: string;
  /** The index of the parameter that is being given, if any. */
  readonly active: number | undefined;
}

export function signatureHelpAt(checked: CheckedScript, offset: number): SignatureHelp | undefined {
  const call = pathAt(checked.script.body, offset)
    .filter((node) => node.kind === 'call')
    .findLast(({ inside }) => touches(inside, offset));
  const callee = call && calleeOf(checked, call.callee);
  if (!callee) return undefined;
  const index = activeIndex(checked, callee, call, offset);
  const active = index >= 0 && index < parameterNames(callee).length ? index : undefined;
  return { opening: `${callee.name}(`, ...labelAndDocs(checked, callee), active };
}

function labelAndDocs(checked: CheckedScript, callee: Callee): Omit<SignatureHelp, 'opening' | 'active'> {
  if (callee.kind === 'def') {
    const comment = commentAbove(checked, callee.node).join('\n');
    return {
      parameters: callee.node.parameters.map((parameter) => ({ label: parameterText(checked, parameter) })),
      closing: `)${resultText(checked, callee.node)}`,
      markdown: comment && sneqBlock(comment),
    };
  }
  const { parameters, returns, doc, assumed } = callee.signature;
  return {
    parameters: [...parameters].map(([name, field]) => ({
      label: `${name}${field.optional ? '?' : ''}: ${shapeText(field.shape)}`,
      markdown: describeField(name, field, 'argument'),
    })),
    closing: `) -> ${shapeText(returns)}`,
    markdown: paragraphs(doc, assumption(assumed)),
  };
}

function activeIndex(checked: CheckedScript, callee: Callee, call: Call, offset: number): number {
  const begun = call.arguments.filter(({ start }) => start <= offset);
  const last = begun.at(-1);
  const gap = last ? checked.script.text.slice(last.end, offset).replace(/#.*/g, '') : ',';
  const current = gap.includes(',') ? undefined : last;
  if (callee.kind === 'builtin') return begun.length - (current ? 1 : 0);
  const names = parameterNames(callee);
  if (current?.keyword) return names.indexOf(current.keyword.name);
  const typed = current?.value.kind === 'name' ? current.value.name : '';
  const given = new Set(call.arguments.map(({ keyword }) => keyword?.name));
  return names.findIndex((name) => !given.has(name) && name.startsWith(typed));
}
