import type { Colors } from 'picocolors/types';
import { abridged } from '../../text/phrases';
import { TRACE_STEPS, type Arguments, type Trace, type TracedEvent, type TracedStep } from '../trace';
import { harmless, WIDTH } from './layout';

const ARGUMENT_LENGTH = 40;

export function traceLines({ runs, truncated }: Trace, runNoun: string, colors: Colors): string[] {
  const lines = runs.flatMap(({ steps }, index) => [
    colors.bold(runs.length > 1 ? `Trace of ${runNoun} ${index + 1}` : 'Trace'),
    ...steps.flatMap((step) => stepLines(step, '', colors)),
  ]);
  const limit = `The trace stops here, at its limit of ${TRACE_STEPS} steps or ${4 * TRACE_STEPS} values. The script ran on.`;
  return truncated ? [...lines, colors.yellow(limit)] : lines;
}

/** A step's calls come before its values, which they lead to. */
function stepLines({ line, code, events, calls }: TracedStep, margin: string, colors: Colors): string[] {
  const row = (number: string, text: string): string =>
    colors.dim(`${number.padStart(4)} │ ${margin}`) + text;
  const isNews = (text: string): boolean => text !== code;
  return [
    row(String(line), harmless(abridged(code, WIDTH))),
    ...calls.flatMap((call) => [
      row('', colors.cyan(`  ┌ ${callText(call.name, call.arguments)}`)),
      ...call.steps.flatMap((step) => stepLines(step, `${margin}  │ `, colors)),
    ]),
    ...events
      .map(eventText)
      .filter(isNews)
      .map((text) => row('', colors.cyan(`  → ${text}`))),
  ];
}

function eventText({ kind, name = '', arguments: given = {}, value }: TracedEvent): string {
  switch (kind) {
    case 'set':
      return `${name} = ${value}`;
    case 'library':
      return `${callText(name, given)} gave ${value}`;
    case 'test':
      return value;
    case 'return':
      return `return ${value}`;
    case 'exception':
      return `return Exception(${value})`;
  }
}

function callText(name: string, given: Arguments): string {
  const pairs = Object.entries(given).map(([key, value]) => `${key}=${abridged(value, ARGUMENT_LENGTH)}`);
  return `${name}(${pairs.join(', ')})`;
}
