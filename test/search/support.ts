import { readFileSync } from 'node:fs';
import { check } from '../../server/src/checker/check';
import { DEFAULT_CONFIG } from '../../server/src/fixtures/config';
import { compare } from '../../server/src/search/compare';
import { explore } from '../../server/src/search/explore';
import { cases } from '../fixtures/support';

export const NOW = '2026-12-21 09:00';

export function startOf({ kind, actualUsage }, fixture = {}) {
  const setting = { kind, actualUsage, now: NOW };
  return {
    top: cases({ ...fixture, cases: undefined }, setting)[0],
    cases: 'cases' in fixture ? cases(fixture, setting) : [],
  };
}

export function explored(text: string, fixture = {}, options = {}) {
  const checked = check(text);
  return { checked, ...explore(checked, DEFAULT_CONFIG, [startOf(checked, fixture)], options) };
}

export function compared(old: string, now: string, fixture = {}, options = {}) {
  const checked = check(now);
  return compare(check(old, { kind: checked.kind }), checked, [startOf(checked, fixture)], options);
}

/** Each block is `=== name {labels}` and a script. The scripts are model-written, and model-labelled. */
export function corpus(name: string) {
  return readFileSync(`${__dirname}/corpus/${name}.txt`, 'utf8')
    .split(/^=== /m)
    .slice(1)
    .map((block) => {
      const [, title, labels, text] = /^(\S+) (.*)\n([^]*)$/.exec(block);
      return { title, text, ...JSON.parse(labels) };
    });
}
