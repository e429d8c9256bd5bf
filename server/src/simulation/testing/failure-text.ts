import type { Colors } from 'picocolors/types';
import { clipped, counted } from '../../text/phrases';
import { type Revealed, revealed } from '../../text/unseen';
import { valueText } from '../text/value';
import { type Difference, looksTheSame } from './difference';
import type { Contrast, Failure } from './verdict';

type Side = 'expected' | 'actual';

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
  const side = (name: Side): string =>
    differences
      .filter((difference) => difference[name] !== undefined)
      .map((difference) => labelled(difference, name))
      .join('\n') || '(not there)';
  return { expected: side('expected'), actual: side('actual') };
}

function labelled(difference: Difference, name: Side): string {
  const { text, note } = sideOf(difference, name);
  return (difference.path === 'result' ? '' : `${revealed(difference.path).text}: `) + text + note;
}

function differenceText(difference: Difference, { green, red }: Colors): string {
  const { text: path, note } = revealed(difference.path);
  const side = (name: Side): string => {
    const { text, note } = sideOf(difference, name, '    ');
    return clipped(text, MOST_CHARACTERS) + note;
  };
  return `  ${path}${note}\n    expected: ${green(side('expected'))}\n    actual:   ${red(side('actual'))}`;
}

function sideOf(difference: Difference, name: Side, margin = ''): Revealed {
  const value = difference[name];
  if (value === undefined) return { text: '(not there)', note: '' };
  return revealed(valueText(value, margin), looksTheSame(difference));
}
