import type { Context } from '../../fixtures/case';
import { dictAt, EMPTY, textAt } from '../../fixtures/dicts';
import { timesOf } from '../../fixtures/times';
import type { Finished } from '../../interpreter/outcome';
import type { Problem } from '../../platform/world';
import { code } from '../../text/phrases';
import { Dict } from '../../values/dict';
import { quoted } from '../../values/print';
import { changedContext, changesIn, knownResource, type Changes } from './booking-changes';
import { endlessLoop, type Request } from './endless-loop';
import type { Runner } from './runner';

export interface ReservationEffect {
  readonly kind: 'reservation';
  readonly canProceed: boolean;
  /** As the user reads it. */
  readonly conflict: string | null;
  /** The last one that any round showed. */
  readonly alert: Dict | null;
  readonly locks: Locks;
  readonly disclaimerTop: string | null;
  readonly disclaimerResource: string | null;
  /** How often the script ran. */
  readonly rounds: number;
  readonly history: readonly Round[];
  /** As the last round saw it. */
  readonly reservation: Dict;
  readonly assumed: readonly string[];
}

export interface Round {
  /** `failed` is a crash or an invalid result. */
  readonly verdict: 'allowed' | 'blocked' | 'changed' | 'failed';
  readonly conflict: string | null;
  readonly alert: Dict | null;
  readonly changes: Changes | null;
}

export type TimeLock = 'permanent' | 'until-cleared' | null;

export interface Locks {
  readonly start: TimeLock;
  readonly end: TimeLock;
  readonly note: boolean;
  readonly purpose: boolean;
}

const MOST_ROUNDS = 10;

/** Applies what each `Exception` changes and runs the script again, until it allows or blocks the booking. */
export function reservationEffect(runner: Runner): ReservationEffect | undefined {
  const history: Round[] = [];
  const answers: Dict[] = [];
  const requests: Request[] = [];
  let [context] = runner.case.contexts;
  for (;;) {
    const { result } = runner.run(context);
    if (!result && history.length === 0) return undefined;
    const answer = answerIn(result);
    const round = roundOf(result, answer);
    history.push(round);
    answers.push(answer);
    if (!result || !round.changes) break;
    const next = changedContext(context, round.changes, runner.case);
    requests.push({
      at: result.at,
      changes: round.changes,
      before: bookingIn(context),
      after: bookingIn(next),
    });
    if (history.length === MOST_ROUNDS) {
      runner.report(endlessLoop(requests, runner.lines));
      break;
    }
    missingResources(round.changes, context, runner).forEach(runner.report);
    context = next;
  }
  const movedTimes = history.some(({ changes }) => changes?.start ?? changes?.end);
  if (movedTimes && timesOf(bookingIn(context)).duration?.isNegative) runner.report(BACKWARD);
  return summary(history, answers, bookingIn(context));
}

function bookingIn({ values }: Context): Dict {
  return dictAt(values, 'reservation');
}

/** A result as a dict, with only the keys that QReserve reads from a result of its sort. */
function answerIn(result: Finished | undefined): Dict {
  if (!result) return EMPTY;
  const { kind, value } = result;
  if (kind === 'exception' && typeof value === 'string') return Dict.of({ conflict: value });
  if (!(value instanceof Dict)) return EMPTY;
  const isRead = (key: string): boolean =>
    key.startsWith('lock') || key.startsWith('disclaimer') === (kind === 'returned');
  return Dict.from(value.entries().filter(([key]) => isRead(key)));
}

function roundOf(result: Finished | undefined, answer: Dict): Round {
  const conflict = textAt(answer, 'conflict');
  const changes = changesIn(answer) ?? null;
  return {
    verdict: changes ? 'changed' : verdictOf(result),
    conflict: conflict ? conflict + (conflict.endsWith('.') ? '' : '.') : null,
    alert: answer.has('alert') ? dictAt(answer, 'alert') : null,
    changes,
  };
}

function verdictOf(result: Finished | undefined): Round['verdict'] {
  if (!result) return 'failed';
  const allows = result.kind === 'returned' && (result.value === true || result.value instanceof Dict);
  return allows ? 'allowed' : 'blocked';
}

function summary(history: readonly Round[], answers: readonly Dict[], reservation: Dict): ReservationEffect {
  const last = answers.at(-1) ?? EMPTY;
  const timeLock = (key: string): TimeLock => {
    if (answers.some((answer) => dictAt(answer, 'times').get(`${key}Permanent`) === true)) return 'permanent';
    return dictAt(last, 'times').get(key) === true ? 'until-cleared' : null;
  };
  return {
    kind: 'reservation',
    canProceed: history.at(-1)?.verdict === 'allowed',
    conflict: history.at(-1)?.conflict ?? null,
    alert: history.flatMap(({ alert }) => alert ?? []).at(-1) ?? null,
    locks: {
      start: timeLock('lockStart'),
      end: timeLock('lockEnd'),
      note: last.get('lockNote') === true,
      purpose: last.get('lockPurpose') === true,
    },
    disclaimerTop: textAt(last, 'disclaimer_top') ?? null,
    disclaimerResource: textAt(last, 'disclaimer_resource') ?? null,
    rounds: history.length,
    history,
    reservation,
    assumed: assumptions(history, answers),
  };
}

function assumptions(history: readonly Round[], answers: readonly Dict[]): string[] {
  const last = answers.at(-1) ?? EMPTY;
  const dropsLock = (key: string): boolean =>
    !last.has(key) && answers.some((answer) => answer.get(key) === true);
  const notes: [applies: boolean, note: string][] = [
    [
      history.some(({ changes }) => !changes?.start !== !changes?.end),
      'Setting one of the times leaves the other as it is.',
    ],
    [
      history.some(({ changes, conflict }) => changes && conflict),
      'A conflict that comes with changes lasts only until the next round.',
    ],
    [
      history.at(-1)?.verdict === 'blocked' && last.size > 0 && !last.has('conflict'),
      'A booking is blocked by an `Exception` that changes nothing.',
    ],
    [
      dropsLock('lockNote') || dropsLock('lockPurpose'),
      'The note or purpose stays locked only if the last round locks it too.',
    ],
  ];
  return notes.filter(([applies]) => applies).map(([, note]) => note);
}

function missingResources({ reservables = [] }: Changes, context: Context, runner: Runner): Problem[] {
  return reservables
    .filter(({ reservable_id: id }) => !knownResource(id, bookingIn(context), runner.case))
    .map(({ reservable_id: id }) => ({
      code: 'unknown-resource',
      severity: 'warning',
      message: `The script books ${code(quoted(id))}, which the fixture does not have, so its id stands in for its name. Add it to \`site.resources\`.`,
    }));
}

const BACKWARD: Problem = {
  code: 'inconsistent-times',
  severity: 'warning',
  message:
    "After the script's changes, the booking ends before it starts. Set both `'start'` and `'end'` in `'times'`, in that order of time.",
};
