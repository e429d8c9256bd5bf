import type { Kind } from '../../platform/kinds';
import { DateTime } from '../../values/datetime';
import { show } from '../../values/print';
import type { SampleUse } from '../read-watch';
import type { CaseResult } from '../simulate';
import { wrapped } from './layout';
import { momentText } from './quantities';

const MOST_SAMPLES = 12;
const MOST_SAMPLES_WITHOUT_FIXTURE = 4;
const UNDOCUMENTED_EXCEPTION: readonly Kind[] = ['invoice', 'approver', 'workflow', 'form'];

/** What a reader must not take for their own data, or for documented behaviour. */
export function noteLines(result: CaseResult, kind: Kind): string[] {
  return notesOf(result, kind).flatMap((parts) => wrapped(parts));
}

/** Each note as the parts between which a line may break. */
export function notesOf(
  { case: { fixture }, samples, effect, outcomes }: CaseResult,
  kind: Kind,
): string[][] {
  const isUnknown = outcomes.at(-1)?.kind === 'exception' && UNDOCUMENTED_EXCEPTION.includes(kind);
  const sentences = [
    ...(isUnknown
      ? [`No effect is shown: what an \`Exception\` does in ${kind} scripts is not documented.`]
      : []),
    ...(effect?.assumed ?? []).map((note) => `Assumed: ${note}`),
  ];
  return [
    ...(samples.length > 0 ? [sampleParts(samples, fixture)] : []),
    ...sentences.map((sentence) => sentence.split(' ')),
  ];
}

function sampleParts(samples: readonly SampleUse[], fixture: string | undefined): string[] {
  const most = fixture === undefined ? MOST_SAMPLES_WITHOUT_FIXTURE : MOST_SAMPLES;
  const parts = samples.slice(0, most).map(sampleText);
  if (samples.length > most) parts.push(`and ${samples.length - most} more`);
  const lead = `Sample values used, which ${fixture === undefined ? 'a fixture can' : 'the fixture does not'} set:`;
  return [lead, ...parts.map((part, index) => (index < parts.length - 1 ? `${part},` : part))];
}

export function sampleText({ path, value }: SampleUse): string {
  return `${path} = ${value instanceof DateTime ? momentText(value) : show(value, 40)}`;
}
