import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

const SLIP = /^#[!+-] /;

/**
 * Reads a file of model-written scripts, each under `--- title`. A line `#! rule: old => new` under a script is a
 * slip: that edit should get that rule, on a line that it changed or else on the line that holds the text after `@@`.
 * `#+` marks one that gets other diagnostics too, and `#-` one that is known to be missed.
 */
function readScripts(file: string) {
  const kind = path.basename(file, '.txt');
  return readFileSync(file, 'utf8')
    .split(/^--- /m)
    .slice(1)
    .map((section) => {
      const [title, ...lines] = section.trimEnd().split('\n');
      const text = [`# sneq: ${kind}`, ...lines.filter((line) => !SLIP.test(line))].join('\n');
      const slips = lines.filter((line) => SLIP.test(line)).map((line) => readSlip(line, text));
      return { title: `${kind}: ${title}`, text, slips };
    });
}

function readSlip(title: string, script: string) {
  const [, code, old, replacement, mark] = /^#. ([\w-]+): (.*?) => (.*?)(?: @@ (.*))?$/
    .exec(title)
    .map((part) => part?.replaceAll('\\n', '\n').replaceAll('\\t', '\t'));
  if (!script.includes(old)) throw new Error(`Nothing to replace for ${title}`);
  const text = script.replace(old, () => replacement);
  const before = script.split('\n');
  const lines = text
    .split('\n')
    .flatMap((line, index) => ((mark ? line.includes(mark) : !before.includes(line)) ? [index + 1] : []));
  return { title, code, text, lines };
}

export const corpus = readdirSync(__dirname)
  .filter((name) => name.endsWith('.txt'))
  .flatMap((name) => readScripts(path.join(__dirname, name)));
