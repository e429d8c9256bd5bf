import assert from 'node:assert/strict';
import { check, type CheckOptions } from '../../server/src/checker/check';

/**
 * One test for each `--- title` section. A line must get the diagnostic that its `#> code: part of the message`
 * names, with `warning ` or `hint ` before the code unless it is an error. Any other error or warning fails.
 */
export function expectDiagnostics(sections: string, options?: CheckOptions) {
  for (const section of sections.split(/^--- /m).slice(1)) {
    const [title, ...lines] = section.trimEnd().split('\n');
    it(title, () => {
      const expected = lines.flatMap((line, index) =>
        line
          .split('#> ')
          .slice(1)
          .map((mark) => {
            const [, severity = 'error', code, part = ''] =
              /^(?:(warning|hint) )?([\w-]+)(?:: (.*?))? *$/.exec(mark);
            return { label: `${index + 1} ${severity} ${code}`, part };
          }),
      );
      const checked = check(lines.map((line) => line.replace(/ *#> .*/, '')).join('\n'), options);
      const found = checked.diagnostics
        .map(({ start, severity, code, message }) => ({
          label: `${checked.lines.lineAt(start)} ${severity} ${code}`,
          message,
        }))
        .filter(({ label }) => !label.includes(' hint ') || expected.some((each) => each.label === label));
      const report = found.map(({ label, message }) => `${label}: ${message}`).join('\n') || 'nothing found';
      assert.deepEqual(
        found.map(({ label }) => label).sort(),
        expected.map(({ label }) => label).sort(),
        report,
      );
      for (const { label, part } of expected) {
        assert.ok(
          found.some((each) => each.label === label && each.message.includes(part.replaceAll('´', '`'))),
          report,
        );
      }
    });
  }
}
