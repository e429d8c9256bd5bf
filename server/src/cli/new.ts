import { displayName } from '../host/disk';
import { createFromTemplate } from '../host/new-script';
import { groupTrees, type GroupTree } from '../workspace/catalog';
import { TEMPLATE_CATALOG } from '../workspace/template-catalog';
import { colorsFor } from './output';

const DESCRIPTION_COLUMN = 28;

export function newCommand(template: string | undefined, name: string | undefined): void {
  const lines = template === undefined ? listing() : create(template, name);
  process.stdout.write(`${lines.join('\n')}\n`);
}

function listing(): string[] {
  return [
    ...groupTrees(TEMPLATE_CATALOG).flatMap((group) => [...groupLines(group, ''), '']),
    'To start from one: sneq new TEMPLATE [NAME]',
  ];
}

function groupLines({ title, templates, groups }: GroupTree, indent: string): string[] {
  const { bold, cyan } = colorsFor(process.stdout);
  const inner = `${indent}  `;
  return [
    indent + bold(title),
    ...templates.map(
      ({ id, description }) => `${cyan((inner + id).padEnd(DESCRIPTION_COLUMN - 1))} ${description}`,
    ),
    ...groups.flatMap((group) => groupLines(group, inner)),
  ];
}

function create(template: string, name: string | undefined): string[] {
  const created = createFromTemplate(template, '.', name);
  const [script, fixture] = [displayName(created.script), displayName(created.fixture)];
  const argument = shellArgument(script);
  return [
    `Created ${script}, and ${fixture} with its test cases.`,
    '',
    'Next:',
    `  1. ${template.startsWith('blank-') ? 'Write your script in' : 'Change the settings at the top of'} ${script}.`,
    `  2. See what QReserve would do:  sneq run ${argument}`,
    `  3. Keep the results, if right:  sneq test --update ${argument}`,
    '  4. Paste the script into QReserve.',
  ];
}

/** A path as it can be pasted into a command. */
function shellArgument(path: string): string {
  const safe = path.startsWith('-') ? `./${path}` : path;
  return /^[\w./-]+$/.test(safe) ? safe : `"${safe}"`;
}
