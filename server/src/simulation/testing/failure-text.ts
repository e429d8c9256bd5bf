import type { Colors } from 'picocolors/types';
import { clipped, counted } from '../../text/phrases';
import type { Value } from '../../values/value';
import { valueText } from '../text/value';
import type { Difference } from './difference';
import type { Contrast, Failure } from './verdict';

const MOST_DIFFERENCES = 20;
const MOST_CHARACTERS = 2000;

/** A failure for a person to read. `script` is the name of the script's file. */
export function failureText({ message, line, differences }: Failure, script: string, colors: Colors): string {
  const hidden = differences.length - MOST_DIFFERENCES;
  return [
    line === undefined ? message : `${script}:${line}: ${message}`,
    ...differences.slice(0, MOST_DIFFERENCES).map((difference) => differenceText(difference, colors)),
    ...(hidden > 0 ? [`  … and ${counted(hidden, 'more difference')}`] : []),
  ].join('\n');
}

/** Two texts for an editor to compare, line by line. None if the failure is not one of values. */
export function contrastOf({ contrast, differences }: Failure): Contrast | undefined {
  if (differences.length === 0) return contrast;
  const side = (name: 'expected' | 'actual'): string =>
    differences
      .flatMap(({ path, [name]: value }) => (value === undefined ? [] : [labelled(path, value)]))
      .join('\n') || '(not there)';
  return { expected: side('expected'), actual: side('actual') };
}

function labelled(path: string, value: Value): string {
  return path === 'result' ? valueText(value) : `${path}: ${valueText(value)}`;
}

function differenceText({ path, expected, actual }: Difference, { green, red }: Colors): string {
  return `  ${path}\n    expected: ${green(sideText(expected))}\n    actual:   ${red(sideText(actual))}`;
}

function sideText(value: Value | undefined): string {
  return value === undefined ? '(not there)' : clipped(valueText(value, '    '), MOST_CHARACTERS);
}
