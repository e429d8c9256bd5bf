import { basename, dirname, join, relative, sep } from 'node:path';
import type { CheckedScript } from '../checker/check';
import { realPath } from '../host/disk';
import { excerpt } from '../text/excerpt';
import { counted, listed } from '../text/phrases';
import { wellFormedJson } from '../text/surrogates';
import { colorsFor } from './output';

export interface CheckedFile extends Pick<CheckedScript, 'lines' | 'diagnostics'> {
  readonly name: string;
}

interface Finding {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
  readonly code: string;
  readonly severity: 'error' | 'warning' | 'hint';
  readonly message: string;
}

type Format = (files: readonly CheckedFile[], someSkipped: boolean) => string;

export const CHECK_FORMATS: Readonly<Record<'text' | 'json' | 'github', Format>> = {
  text: (files, someSkipped) => files.flatMap(marked).join('') + pointer(files) + summary(files, someSkipped),
  json: (files) => `${wellFormedJson(files.flatMap(findings), 2)}\n`,
  github: (files) => files.flatMap(findings).map(annotation).join(''),
};

function findings({ name, lines, diagnostics }: CheckedFile): Finding[] {
  return diagnostics.map(({ start, end, code, severity, message }) => {
    const { line: endLine, column: endColumn } = lines.positionAt(end);
    return { file: name, ...lines.positionAt(start), endLine, endColumn, code, severity, message };
  });
}

export function marked({ name, lines, diagnostics }: CheckedFile): string[] {
  const { bold, dim, red, yellow, cyan } = colorsFor(process.stdout);
  return diagnostics.map((diagnostic) => {
    const { start, code, severity, message } = diagnostic;
    const { line, column } = lines.positionAt(start);
    const paint = { error: red, warning: yellow, hint: cyan }[severity];
    const heading = `${bold(`${name}:${line}:${column}`)}: ${paint(severity)}: ${message} ${dim(`[${code}]`)}`;
    return `${heading}\n${excerpt(lines, diagnostic, paint)}\n\n`;
  });
}

function pointer(files: readonly CheckedFile[]): string {
  const first = files.flatMap(({ diagnostics }) => diagnostics)[0];
  return first ? `To read about a rule, give its name: sneq explain ${first.code}\n` : '';
}

export function failsOn(files: readonly Pick<CheckedFile, 'diagnostics'>[], strict = false): boolean {
  return files
    .flatMap(({ diagnostics }) => diagnostics)
    .some(({ severity }) => severity === 'error' || (strict && severity === 'warning'));
}

export function summary(
  files: readonly CheckedFile[],
  someSkipped: boolean,
  verb = 'Checked',
  none = 'no problems',
): string {
  if (files.length === 0) return someSkipped ? '' : "Found no scripts. A script's name ends in .sneq.\n";
  const severities = files.flatMap(({ diagnostics }) => diagnostics.map(({ severity }) => severity));
  const counts = ['error', 'warning', 'hint'].flatMap((level) => {
    const count = severities.filter((severity) => severity === level).length;
    return count > 0 ? [counted(count, level)] : [];
  });
  return `${verb} ${counted(files.length, 'script')}: ${listed(counts, 'and') || none}.\n`;
}

/** GitHub reads a path from the top of the checkout, whichever folder the step runs in. */
function fromWorkspace(file: string): string {
  const workspace = process.env['GITHUB_WORKSPACE'];
  return workspace ? relative(realPath(workspace), join(realPath(dirname(file)), basename(file))) : file;
}

/** A workflow command, which GitHub Actions shows on the line. */
function annotation({ file, line, column, endLine, endColumn, code, severity, message }: Finding): string {
  // GitHub takes columns only within one line.
  const columns = line === endLine ? `,col=${column},endColumn=${endColumn}` : '';
  const path = fromWorkspace(file)
    .replaceAll(sep, '/')
    .replace(/[%\r\n:,]/g, encodeURIComponent);
  const level = severity === 'hint' ? 'notice' : severity;
  const text = message.replace(/[%\r\n]/g, encodeURIComponent);
  return `::${level} file=${path},line=${line},endLine=${endLine}${columns},title=${code}::${text}\n`;
}
