import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { version } from '../../../package.json';
import { ZONE_DATA_VERSION } from '../platform/zones/database';
import { KIND_NAMES } from '../platform/kinds';
import type { CheckOptions } from './check';
import type { DiffOptions } from './diff';
import type { ExploreOptions } from './explore';
import type { FmtOptions } from './fmt';
import { EXIT, printFailure } from './output';
import type { ReplayCommandOptions } from './replay';
import { withBookingsOptions } from './replay-options';
import type { RunOptions } from './run';
import { withSetting } from './run-options';
import type { TestOptions } from './test';

/** Sets `process.exitCode`, as `process.exit` would cut off output that a pipe has not yet taken. */
export async function runCommandLine(): Promise<void> {
  let hasFailed = false;
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    // A reader such as `head` closes the pipe when it has seen enough.
    if (error.code === 'EPIPE' || hasFailed) return;
    hasFailed = true;
    process.stderr.write(`error: The output could not be written (${error.message}).\n`);
    // At the very end, as the command may yet set a status of its own.
    process.once('exit', () => (process.exitCode = EXIT.unusable));
  });
  try {
    await program().parseAsync();
  } catch (error) {
    // Commander has printed its own message.
    if (!(error instanceof CommanderError)) printFailure(error);
    process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? EXIT.ok : EXIT.unusable;
  }
}

/** Each command's code is loaded only when it is used, so that every command starts quickly. */
function program(): Command {
  const sneq = new Command('sneq')
    .description('Check, run and test sneq scripts for QReserve on your own computer.')
    .version(`${version}\ntime zone data ${ZONE_DATA_VERSION}`)
    .showHelpAfterError('Add --help to see how to use it.')
    .exitOverride();

  sneq
    .command('check')
    .description('find mistakes in scripts')
    .argument('[path...]', 'scripts, or folders to search for *.sneq (default: this folder)')
    .option('--fix', 'first mend the mistakes that have only one reading')
    .option('--strict', 'fail on warnings too')
    .addOption(kindOption())
    .addOption(formatOption('json', 'github'))
    .action(async (paths: string[], options: CheckOptions) => {
      process.exitCode = await (await import('./check')).checkCommand(paths, options);
    });

  sneq
    .command('run')
    .description(
      "show what QReserve would do, for every case of a script's fixtures or for a built-in sample",
    )
    .argument('<script>', 'the script to run')
    .option('--fixture <file>', 'use this fixture, not those beside the script')
    .option('--case <name>', 'run only this case')
    .option(
      '--set <path=value>',
      'run one booking with this value, as in duration=5h (may be repeated)',
      withSetting,
    )
    .option('--now <time>', 'the present time, such as "2026-03-02 17:30"')
    .option('--trace', "show each line's values and each library call's answer")
    .addOption(kindOption())
    .addOption(formatOption('json'))
    .action(async (script: string, options: RunOptions) => {
      process.exitCode = await (await import('./run')).runCommand(script, options);
    });

  sneq
    .command('test')
    .description('compare every case of every fixture with its "expect"')
    .argument('[path...]', 'scripts, fixtures, or folders to search for *.sneq (default: this folder)')
    .option('--update', 'record the present results in the fixtures as the expected ones')
    .option('--coverage', 'show which lines and branches no case reaches')
    .option('--lcov <file>', 'write the coverage to this file, as LCOV')
    .option('--watch', 'test again whenever a file changes')
    .addOption(formatOption('json', 'junit'))
    .action(async (paths: string[], options: TestOptions) => {
      process.exitCode = await (await import('./test')).testCommand(paths, options);
    });

  sneq
    .command('explore')
    .description('search for the bookings that break a script')
    .argument('[path...]', 'scripts, or folders to search for *.sneq (default: this folder)')
    .option('--save', "add each finding to the script's fixture, as a case that fails")
    .option('--cover', 'add passing cases for the branches that no case takes')
    .option('--runs <number>', 'the most bookings to try on each script', wholeNumberFrom(1))
    .option('--seed <number>', 'another number tries other bookings', wholeNumberFrom(0))
    .option('--now <time>', 'the present time, such as "2026-03-02 17:30"')
    .option('--strict', 'fail on warnings too')
    .addOption(kindOption())
    .addOption(formatOption('json', 'github'))
    .action(async (paths: string[], options: ExploreOptions) => {
      process.exitCode = await (await import('./explore')).exploreCommand(paths, options);
    });

  withBookingsOptions(sneq.command('diff'))
    .description('show the bookings that two versions of a script treat differently')
    .usage('[options] <old> <new>\n       sneq diff [options] [path...] --against <revision>')
    .argument(
      '[path...]',
      'the old and the new script, or with --against scripts and folders (default: this folder)',
    )
    .option('--against <revision>', 'read the old scripts from git, such as HEAD or main')
    .option('--bookings <file>', 'compare on these real bookings, in place of a search')
    .option('--runs <number>', 'the most bookings to try on each script', wholeNumberFrom(1))
    .option('--seed <number>', 'another number tries other bookings', wholeNumberFrom(0))
    .option('--now <time>', 'the present time, such as "2026-03-02 17:30"')
    .option('--fixture <file>', 'use this fixture, not those beside the new script')
    .addOption(kindOption())
    .addOption(formatOption('json', 'markdown'))
    .action(async (paths: string[], options: DiffOptions) => {
      process.exitCode = await (await import('./diff')).diffCommand(paths, options);
    });

  withBookingsOptions(sneq.command('replay'))
    .description('run a script on real bookings, and show what they would cost or who would be turned away')
    .argument('<script>', 'the script to run')
    .argument('<file>', "the bookings: CSV, .xlsx, or JSON from QReserve's REST API")
    .option('--fixture <file>', 'take what the file lacks from this fixture, not the one beside the script')
    .addOption(kindOption())
    .addOption(formatOption('json', 'csv'))
    .action(async (script: string, file: string, options: ReplayCommandOptions) => {
      process.exitCode = await (await import('./replay')).replayCommand(script, file, options);
    });

  sneq
    .command('new')
    .description('list the templates, or start a script and its fixture from one')
    .argument('[template]', 'the template to copy')
    .argument('[name]', "the new script's name or folder (default: the template's name)")
    .action(async (template?: string, name?: string) => (await import('./new')).newCommand(template, name));

  sneq
    .command('explain')
    .description('describe a rule, a function, a context variable or a kind of script')
    .argument('[name]', 'such as possibly-unset, datetime.add or reservation.duration (default: list them)')
    .action(async (name: string | undefined) => (await import('./explain')).explainCommand(name));

  sneq
    .command('fmt')
    .description('lay scripts out in one style, in place')
    .argument(
      '[path...]',
      'scripts, folders to search for *.sneq (default: this folder), or - for standard input',
    )
    .option('--check', 'change nothing, and fail if a script is not formatted')
    .action(async (paths: string[], options: FmtOptions) => {
      process.exitCode = await (await import('./fmt')).fmtCommand(paths, options);
    });

  sneq
    .command('page')
    .description('write one web page that checks and runs scripts, with nothing to install')
    .argument('[file]', 'where to write it', 'sneq.html')
    .action(async (file: string) => (await import('./page')).pageCommand(file));

  sneq
    .command('lsp')
    .description('serve an editor through the Language Server Protocol')
    .option('--stdio', 'talk on standard input and output, which is also the default')
    // Editors add this by themselves, and the protocol library reads it.
    .addOption(new Option('--clientProcessId <id>').hideHelp())
    .action(async () => (await import('../lsp/server')).startServer());

  sneq
    .command('dap')
    .description("serve an editor's debugger through the Debug Adapter Protocol")
    .action(async () => (await import('../dap/session')).startDebugAdapter());

  return sneq;
}

function wholeNumberFrom(least: number): (text: string) => number {
  return (text) => {
    if (/^\d{1,9}$/.test(text) && Number(text) >= least) return Number(text);
    throw new InvalidArgumentError(`Write a whole number from ${least} to 999999999.`);
  };
}

function kindOption(): Option {
  return new Option('--kind <kind>', 'the kind of script, in place of the detected one').choices(KIND_NAMES);
}

function formatOption(...others: string[]): Option {
  return new Option('--format <format>', 'the form of the output')
    .choices(['text', ...others])
    .default('text');
}
