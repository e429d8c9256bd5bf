import { KINDS } from '../platform/kinds';

const COMMENT_OR_TEXT = /#.*|'((?:[^'\\\n]|\\.)*)'|"((?:[^"\\\n]|\\.)*)"/g;
const VARIABLES = Object.values(KINDS).flatMap(({ context }) => [...context.keys()]);
const INTO_CONTEXT = new RegExp(String.raw`\b(${VARIABLES.join('|')})(\[[^\]]*\])*\[\s*$`);
const AS_A_VALUE = /([:+]|[=!]=|\b\w*units?\s*=|Exception\(|return)\s*$/;
const REACH = 120;

/** The keys that a script may read from its context on any path, judged by the texts that it holds. */
export function keysNamedIn(script: string): Set<string> {
  const [certain, possible, own] = [new Set<string>(), new Set<string>(), new Set<string>()];
  for (const { 0: whole, 1: single, 2: double, index } of script.matchAll(COMMENT_OR_TEXT)) {
    const text = single ?? double;
    if (text === undefined) continue;
    const before = script.slice(Math.max(0, index - REACH), index);
    const steps = [text, ...text.split('.')];
    if (script[index + whole.length] === ':') own.add(text);
    else if (INTO_CONTEXT.test(before) || /\bpath\s*=\s*$/.test(before))
      steps.forEach((key) => certain.add(key));
    else if (!AS_A_VALUE.test(before)) steps.forEach((key) => possible.add(key));
  }
  // With `{'hours': 4}` in the script, `limit['hours']` says nothing about the context.
  return new Set([...certain, ...[...possible].filter((key) => !own.has(key))]);
}
