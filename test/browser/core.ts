// Runs in Node and, bundled, in the browser, so that the two can be compared.
import { format } from '../../server/src/formatter/format';
import { hoverAt } from '../../server/src/ide/hover';
import { jsonReport } from '../../server/src/simulation/report-json';
import { decodeText } from '../../server/src/text/encoding';
import { Skipped } from '../../server/src/text/unusable';
import { loadScript } from '../../server/src/workspace/load';
import { memoryFiles } from '../../server/src/workspace/memory-files';
import { previewScript } from '../../server/src/workspace/preview';
import { runScript } from '../../server/src/workspace/run';
import { TEMPLATE_CATALOG } from '../../server/src/workspace/template-catalog';
import { templateTexts } from '../../server/src/workspace/templates';
import { testPaths } from '../../server/src/workspace/test';

export { loadParser } from '../../server/src/syntax/parse';

const NO_FILES = memoryFiles({});

export const check = (text) =>
  loadScript(NO_FILES, { text }).checked.diagnostics.map(({ code, message }) => ({ code, message }));

export const tidy = (text) => {
  const { checked, config } = loadScript(NO_FILES, { text });
  return format(checked.script, config.style).text;
};

export const hover = (text) => hoverAt(loadScript(NO_FILES, { text }).checked, text.length - 1, [])?.markdown;

export const decode = (bytes) => decodeText(Uint8Array.from(bytes), 'dropped').text;

export function run(texts) {
  const { checked, results } = runScript(memoryFiles(texts), { path: 'lab/a.sneq' });
  return jsonReport(checked, results);
}

export function templates() {
  return TEMPLATE_CATALOG.items.map(({ id }) => {
    const { script, fixture } = templateTexts(id);
    const files = memoryFiles({ 'a.sneq': script, 'a.fixture.json': fixture });
    const [tested] = testPaths(files, ['.'], { clock: 0, skipped: new Skipped(), progress: () => {} });
    const cases = tested.fixtures.flatMap((each) => each.cases);
    return {
      id,
      passed: cases.map(({ failures }) => failures.length === 0),
      report: jsonReport(
        tested.checked,
        cases.map(({ result }) => result),
      ),
      hasPreview: 'page' in previewScript(files, { path: 'a.sneq' }),
    };
  });
}
