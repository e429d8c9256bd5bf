// The options that `replay` and `diff --bookings` share. Light, as every command loads it.
import { InvalidArgumentError, Option, type Command } from 'commander';
import { GROUPINGS, type Grouping } from '../replay/report';

export interface BookingsOptions {
  readonly resource?: readonly string[];
  readonly by?: Grouping;
  /** Field to header. */
  readonly column?: ReadonlyMap<string, string>;
  readonly dates?: 'dmy' | 'mdy';
  readonly sheet?: string;
  readonly timezone?: string;
}

export function withBookingsOptions(command: Command): Command {
  return command
    .option('--resource <name>', 'run only the rows of this resource (may be repeated)', withResource)
    .addOption(new Option('--by <group>', 'what to add up by (default: person)').choices(GROUPINGS))
    .option(
      '--column <field=header>',
      'read a field from this column, as in start=Begin (may be repeated)',
      withColumn,
    )
    .addOption(
      new Option('--dates <order>', 'whether the day or the month comes first').choices(['dmy', 'mdy']),
    )
    .option('--sheet <name>', 'the sheet of a workbook to read')
    .option('--timezone <zone>', "the site's time zone, in place of the fixture's or that in sneq.json");
}

function withResource(name: string, earlier: readonly string[] = []): string[] {
  return [...earlier, name];
}

function withColumn(text: string, earlier: ReadonlyMap<string, string> = new Map()): Map<string, string> {
  const [, field, header] = /^\s*([^=]*[^=\s])\s*=\s*(\S.*)$/s.exec(text) ?? [];
  if (!field || !header) throw new InvalidArgumentError('Write a field and a header, as in start=Begin.');
  if (earlier.has(field)) throw new InvalidArgumentError(`Give one column for ${field}.`);
  return new Map([...earlier, [field, header]]);
}
