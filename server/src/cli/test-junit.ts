import { failureText } from '../simulation/testing/failure-text';
import { PLAIN } from '../simulation/text/layout';
import type { TestedCase, TestedScript } from '../workspace/test';
import { casesIn, type TestReport } from './test-formats';

/** What XML 1.0 cannot hold, even as a reference. */
const FORBIDDEN = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/** A file that could not be used is an error of its own, so that a report never looks better than the run was. */
export function junitTests({ scripts, skipped }: TestReport): string {
  const suites = scripts.filter((script) => casesIn(script).length > 0).map(suite);
  const errors = skipped.map((message) =>
    element('testcase', { classname: 'sneq', name: message }, [element('error', { message })]),
  );
  if (errors.length > 0) {
    const attributes = { name: 'Files that could not be used', ...counts([], errors.length) };
    suites.push(element('testsuite', attributes, errors));
  }
  const root = element(
    'testsuites',
    { name: 'sneq', ...counts(scripts.flatMap(casesIn), errors.length) },
    suites,
  );
  return `<?xml version="1.0" encoding="UTF-8"?>\n${root}\n`;
}

function suite(script: TestedScript): string {
  const cases = casesIn(script);
  const children = cases.map((each) => testCase(each, script.name));
  return element('testsuite', { name: script.name, ...counts(cases, 0) }, children);
}

function testCase({ result, failures, seconds }: TestedCase, script: string): string {
  const { name, fixture = script } = result.case;
  const [first] = failures;
  const details = escaped(
    failures.map((failure) => failureText(failure, script, PLAIN)).join('\n'),
    /[&<>\r]/g,
  );
  const children = first ? [element('failure', { message: first.message }, [details])] : [];
  return element('testcase', { classname: fixture, name, file: script, time: seconds.toFixed(3) }, children);
}

function counts(cases: readonly TestedCase[], errors: number): Record<string, string | number> {
  return {
    tests: cases.length + errors,
    failures: cases.filter(({ failures }) => failures.length > 0).length,
    errors,
    time: cases.reduce((sum, { seconds }) => sum + seconds, 0).toFixed(3),
  };
}

function element(
  tag: string,
  attributes: Record<string, string | number>,
  children: readonly string[] = [],
): string {
  const pairs = Object.entries(attributes).map(
    ([key, value]) => ` ${key}="${escaped(String(value), /[&<>"\t\n\r]/g)}"`,
  );
  const opening = `<${tag}${pairs.join('')}`;
  return children.length > 0 ? `${opening}>\n${children.join('\n')}\n</${tag}>` : `${opening}/>`;
}

function escaped(text: string, special: RegExp): string {
  return text.replace(FORBIDDEN, '\ufffd').replace(special, (character) => `&#${character.charCodeAt(0)};`);
}
