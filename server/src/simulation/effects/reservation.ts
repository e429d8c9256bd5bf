import type { Context } from '../../fixtures/case';
import { dictAt, EMPTY, textAt } from '../../fixtures/dicts';
import { timesOf } from '../../fixtures/times';
import type { Finished } from '../../interpreter/outcome';
import type { Problem } from '../../platform/world';
import { code } from '../../text/phrases';
import type { Dict } from '../../values/dict';
import { quoted } from '../../values/print';
import { changedContext, changesIn, knownResource, type Changes } from './booking-changes';
import { endlessLoop, type Request } from './endless-loop';
import type { Runner } from './runner';
import { allows, ASSUMED_ORDER, jointAnswer, turnsOn } from './turns';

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
  /** With other scripts on the booking: all of them, in order. */
  readonly scripts?: readonly string[];
  /** With other scripts: the one that kept the booking from being allowed. */
  readonly decidedBy?: string | null;
  readonly assumed: readonly string[];
}

export interface Round {
  /** `failed` is a crash or an invalid result. */
  readonly verdict: 'allowed' | 'blocked' | 'changed' | 'failed';
  readonly conflict: string | null;
  readonly alert: Dict | null;
  readonly changes: Changes | null;
  /** With other scripts: the one that gave the verdict, or `null` if all allowed. */
  readonly script?: string | null;
}

export type TimeLock = 'permanent' | 'until-cleared' | null;

export interface Locks {
  readonly start: TimeLock;
  readonly end: TimeLock;
  readonly note: boolean;
  readonly purpose: boolean;
}

const MOST_ROUNDS = 10;

/** Applies what each `Exception` changes and runs the scripts again, until the booking is allowed or blocked. */
export function reservationEffect(runner: Runner): ReservationEffect | undefined {
  const history: Round[] = [];
  const answers: Dict[] = [];
  const requests: Request[] = [];
  const isAlone = runner.others.length === 0;
  let [context] = runner.case.contexts;
  for (;;) {
    const { turns, deciding } = turnsOn(context, runner);
    const { script, result } = deciding;
    if (!result && script === runner && history.length === 0) return undefined;
    const answer = jointAnswer(turns);
    const round = roundOf(result, answer);
    history.push(isAlone ? round : { ...round, script: allows(result) ? null : script.path });
    answers.push(answer);
    if (!result || !round.changes) break;
    const next = changedContext(context, round.changes, runner.case);
    requests.push({
      script,
      at: result.at,
      changes: round.changes,
      before: bookingIn(context),
      after: bookingIn(next),
    });
    if (history.length === MOST_ROUNDS) {
      runner.report(endlessLoop(requests, runner));
      break;
    }
    missingResources(round.changes, context, runner).forEach(runner.report);
    context = next;
  }
  const movedTimes = history.some(({ changes }) => changes?.start ?? changes?.end);
  if (movedTimes && timesOf(bookingIn(context)).duration?.isNegative) runner.report(BACKWARD);
  const effect = summary(history, answers, bookingIn(context));
  if (isAlone) return effect;
  return {
    ...effect,
    scripts: [runner, ...runner.others].map(({ path }) => path),
    decidedBy: history.at(-1)?.script,
    assumed: [ASSUMED_ORDER, ...effect.assumed],
  };
}

function bookingIn({ values }: Context): Dict {
  return dictAt(values, 'reservation');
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
  return allows(result) ? 'allowed' : 'blocked';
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
      history.at(-1)?.verdict === 'blocked' &&
        last.keys().some((key) => !key.startsWith('disclaimer')) &&
        !last.has('conflict'),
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
