// Fixes that the parser or the checker has already worked out.
import { PYTHON_NAMES } from '../../checker/python-names';
import { code } from '../../text/phrases';
import { type Fix, replace, type Site } from './fix';

export function suggested(site: Site): Fix[] {
  const { diagnostic } = site;
  const { suggestion } = diagnostic;
  if (suggestion === undefined) return [];
  const written = site.text(diagnostic);
  const text = written.startsWith('"') ? suggestion.replace(/^'([^'"]*)'$/, '"$1"') : suggestion;
  const safe = PYTHON_NAMES.get(written)?.instead === text && ['True', 'False', 'None'].includes(text);
  return [{ title: `Change to ${code(text)}`, edits: [replace(diagnostic, text)], safe }];
}

export function mendSyntax(site: Site): Fix[] {
  return site.checked.script.problems.flatMap((problem) =>
    problem.code === site.diagnostic.code && site.marks(problem) ? (problem.fix ?? []) : [],
  );
}
