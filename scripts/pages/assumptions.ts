import pico from 'picocolors';
import { check } from '../../server/src/checker/check';
import { casesOf } from '../../server/src/fixtures/cases';
import { DEFAULT_CONFIG } from '../../server/src/fixtures/config';
import { loadFixture } from '../../server/src/fixtures/fixture';
import { paragraphs, sneqBlock } from '../../server/src/ide/descriptions/markdown';
import { ASSUMPTION_TOPICS } from '../assumptions';
import type { Assumption, Topic } from '../assumptions/assumption';
import { type CaseResult, simulator } from '../../server/src/simulation/simulate';
import { effectLines } from '../../server/src/simulation/text/effect';
import { code } from '../../server/src/text/phrases';
import { memoryFiles } from '../../server/src/workspace/memory-files';
import { neighboursOf } from '../../server/src/workspace/neighbours';
import { link, page, table } from './markdown';

const SETTING = { timezone: 'America/Toronto', now: '2026-03-02 09:00' };

export function assumptionsPage(): string {
  return page(
    'Assumptions about QReserve',
    "QReserve's documentation leaves these points open, and nothing here has been run against QReserve. Each has a script that settles it:",
    [
      '1. Paste it into a new reservation script in QReserve, or into the kind that its first line names.',
      '2. Test it there. Most of them show their answer as the conflict, perhaps with a full stop added.',
      '3. Compare that with *Here*. If they differ, QReserve is right and this tool is wrong.',
    ].join('\n'),
    'These scripts block or change bookings and invoices, so attach them only to a resource made for the purpose.',
    `*Here* is what this tool gives when it runs the script at ${SETTING.now} in ${SETTING.timezone}, for a two-hour booking at 10:00 the next day. Names in brackets are the entries of [Functions](functions.md) and [Context](context.md) that rest on the answer.`,
    ASSUMPTION_TOPICS.map(({ title }) => link(title)).join(' · '),
    ...ASSUMPTION_TOPICS.map(topicSection),
  );
}

function runProbe({ script, fixture, other }: Assumption): CaseResult {
  const checked = check(script, { kind: script.startsWith('# sneq:') ? undefined : 'reservation' });
  const source = {
    name: 'probe.fixture.json',
    text: JSON.stringify({ ...SETTING, ...fixture, other_scripts: other ? ['second.sneq'] : [] }),
  };
  const neighbours = neighboursOf(memoryFiles({ 'second.sneq': other ?? '' }), 'first.sneq');
  const { kind, actualUsage } = checked;
  const [subject] = casesOf(
    loadFixture(source, () => source),
    { kind, actualUsage, config: DEFAULT_CONFIG, clock: 0, neighbours },
  );
  if (!subject) throw new Error(`There is no case to run for: ${script}`);
  return simulator(checked)(subject);
}

function topicSection({ title, intro, assumptions }: Topic): string {
  const probes = assumptions.map((each) => ({
    claim: claimText(each),
    script: each.script,
    here: answer(each),
  }));
  const short = probes.filter(({ script, here }) => !`${script}${here}`.includes('\n'));
  return paragraphs(
    `## ${title}`,
    intro,
    short.length > 0 &&
      table(
        ['Assumed', 'Script', 'Here'],
        short.map(({ claim, script, here }) => [claim, code(script), here]),
      ),
    ...probes
      .filter((probe) => !short.includes(probe))
      .map(({ claim, script, here }) =>
        here.includes('\n')
          ? `${claim}\n${sneqBlock(script)}\nHere:\n${here}`
          : `${claim.replace(/(?<![.)])$/, '.')} Here: ${here}\n${sneqBlock(script)}`,
      ),
  );
}

function claimText({ claim, covers = [] }: Assumption): string {
  const unnamed = covers.filter((name) => !claim.includes(code(name)));
  return unnamed.length > 0 ? `${claim} (${unnamed.map(code).join(', ')})` : claim;
}

/** Markdown: what the probe gives here. */
export function answer(assumption: Assumption): string {
  const { outcomes, effect, problems } = runProbe(assumption);
  const last = outcomes.at(-1) ?? outcomes[0];
  if (last.kind === 'invalid') return 'it is refused';
  if (last.kind === 'crashed') return 'it crashes';
  const error = problems.find(({ severity }) => severity === 'error');
  if (error) return `a ${code(error.code)} error`;
  if (!effect) return 'it has no effect';
  if (effect.kind === 'reservation' && typeof last.value === 'string') return code(last.value);
  const memo = effect.kind === 'invoice' && outcomes.length === 1 && effect.invoice.get('memo');
  if (typeof memo === 'string') return code(memo);
  const lines = effectLines(effect, pico.createColors(false));
  return lines.length === 1 ? lines.join('') : `\`\`\`text\n${lines.join('\n')}\n\`\`\``;
}
