import type { CheckedScript } from '../checker/check';
import { textAt } from '../fixtures/dicts';
import type { Effect } from '../simulation/effects/effect';
import { hasFailed, type CaseResult } from '../simulation/simulate';
import { approverText } from '../simulation/text/effect';
import { changeTexts } from '../simulation/text/reservation';
import { capitalized, listed } from '../text/phrases';
import { Dict } from '../values/dict';
import { show } from '../values/print';
import type { Value } from '../values/value';
import type { ReportRow } from './report';

/** What became of a row. */
export type Verdict = Pick<ReportRow, 'status' | 'reason' | 'price' | 'tax'>;

export function verdict(status: Verdict['status'], reason: string | null = null): Verdict {
  return { status, reason, price: null };
}

export function verdictOf(result: CaseResult, { kind, lines }: CheckedScript): Verdict {
  const [outcome] = result.outcomes;
  if (outcome.kind === 'crashed' || outcome.kind === 'invalid')
    return verdict('failed', `Line ${lines.positionAt(outcome.at.start).line}: ${outcome.message}`);
  if (hasFailed(result))
    return verdict('failed', result.problems.find(({ severity }) => severity === 'error')?.message);
  if (result.effect) return effectVerdict(result.effect);
  if (outcome.kind !== 'exception') return verdict('ran');
  const reason = `The script returned an Exception: ${exceptionText(outcome.value)}`;
  // A total must not leave a booking out unnoticed.
  return verdict(kind === 'rate' || kind === 'invoice' ? 'failed' : 'ran', reason);
}

/** Of a row that ran once for each of its resources. */
export function combined(a: Verdict, b: Verdict): Verdict {
  if (a.status !== 'priced') return a;
  if (b.status !== 'priced') return b;
  return a.price && b.price
    ? { ...a, price: a.price.plus(b.price), tax: b.tax && a.tax?.plus(b.tax) }
    : a.price
      ? b
      : a;
}

function effectVerdict(effect: Effect): Verdict {
  switch (effect.kind) {
    case 'reservation': {
      const by = (script: string | null | undefined): string => (script ? ` (${script})` : '');
      const reason =
        effect.conflict ?? (effect.alert && textAt(effect.alert, 'title')) ?? 'No reason is given.';
      if (!effect.canProceed) return verdict('blocked', reason + by(effect.decidedBy));
      const changes = effect.history.flatMap((round) =>
        round.changes ? changeTexts(round.changes).map((text) => text + by(round.script)) : [],
      );
      return changes.length > 0
        ? verdict('changed', `${capitalized(listed(changes, 'and'))}.`)
        : verdict('allowed');
    }
    case 'rate':
      if (effect.price)
        return { status: 'priced', reason: null, price: effect.price, tax: effect.tax ?? undefined };
      return verdict(
        'priced',
        effect.rate ? `A rate ${effect.rateUnit} gives no price for a booking.` : 'The script gave no rate.',
      );
    case 'invoice':
      return {
        status: 'priced',
        reason: null,
        price: effect.subtotal.minus(effect.discount),
        tax: effect.tax,
      };
    case 'approver': {
      const names = effect.approvers.map(approverText);
      return verdict(
        'ran',
        names.length > 0
          ? `Approvers: ${listed(names, effect.anyapprovers ? 'or' : 'and')}.`
          : 'No approvers.',
      );
    }
    default:
      return verdict('ran');
  }
}

function exceptionText(value: Value): string {
  return (value instanceof Dict ? textAt(value, 'conflict') : undefined) ?? show(value, 200);
}
