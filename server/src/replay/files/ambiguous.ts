import { code, listed } from '../../text/phrases';
import { Unusable } from '../../text/unusable';
import type { ExportOptions } from '../export';

export interface Candidate {
  /** For a list to pick from. */
  readonly label: string;
  /** As the command's option takes it: `hours=Duration`, `dmy`, or the name of a sheet. */
  readonly value: string;
}

const MOST_NAMED = 6;

/** A refusal that an option settles, so that an editor can ask and read the file again. */
export class Ambiguous extends Unusable {
  constructor(
    /** The message without the advice for the command line. */
    readonly question: string,
    readonly option: 'column' | 'dates' | 'sheet',
    readonly candidates: readonly Candidate[],
    example?: string,
  ) {
    const values = example ? [example] : candidates.slice(0, MOST_NAMED).map(({ value }) => value);
    const flags = values.map((value) =>
      code(`--${option} ${/^[\w=.-]+$/.test(value) ? value : `"${value}"`}`),
    );
    super(`${question} Say which with ${listed(flags, 'or')}.`);
  }
}

/** The options with one of the candidates chosen. */
export function answered<Options extends Omit<ExportOptions, 'zone'>>(
  options: Options,
  { option }: Ambiguous,
  { value }: Candidate,
): Options {
  if (option === 'sheet') return { ...options, sheet: value };
  if (option === 'dates') return { ...options, dates: value === 'dmy' ? 'dmy' : 'mdy' };
  const [field, header] = [value.slice(0, value.indexOf('=')), value.slice(value.indexOf('=') + 1)];
  const others = [...(options.columns ?? [])].filter(([, taken]) => taken !== header);
  return { ...options, columns: new Map(others).set(field, header) };
}
