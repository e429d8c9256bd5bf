import type { Colors } from 'picocolors/types';
import { dictAt, textAt } from '../../fixtures/dicts';
import { HOUR, timesOf } from '../../fixtures/times';
import { partsOf, unitsOf } from '../../platform/libraries/site';
import { abridged, listed } from '../../text/phrases';
import { ONE, type Decimal } from '../../values/decimal';
import type { Dict } from '../../values/dict';
import { show } from '../../values/print';
import type { Changes } from '../effects/booking-changes';
import type { Locks, ReservationEffect, Round, TimeLock } from '../effects/reservation';
import { factLines, harmless, type Fact } from './layout';
import { clockText, dayText, measureText, momentText } from './quantities';

export function reservationLines(effect: ReservationEffect, colors: Colors): string[] {
  const { history, alert } = effect;
  const rounds = history.map((round, index): Fact => [`Round ${index + 1}`, roundText(round)]);
  return [
    verdictText(effect, colors),
    ...factLines([
      ...bookingFacts(effect),
      ['Alert', alert && alertText(alert)],
      ['Locked', locksText(effect.locks)],
      ['Top disclaimer', effect.disclaimerTop],
      ['Resource disclaimer', effect.disclaimerResource],
      ...(rounds.length > 1 ? rounds : []),
    ]),
  ];
}

export function bookingFacts({ reservation, history, scripts }: ReservationEffect): Fact[] {
  const wasSet = (key: 'note' | 'purpose'): boolean =>
    history.some(({ changes }) => changes?.[key] !== undefined);
  return [
    ['Scripts', scripts?.join(', then ')],
    ['Booking', listed(partsOf(reservation).map(partText), 'and')],
    ['Time', timeText(reservation)],
    ['Note', wasSet('note') && (textAt(reservation, 'note') || '(cleared)')],
    ['Purpose', wasSet('purpose') && (textAt(reservation, 'purpose') || '(cleared)')],
  ];
}

function verdictText({ history, conflict, decidedBy }: ReservationEffect, colors: Colors): string {
  const verdict = history.at(-1)?.verdict;
  if (verdict === 'allowed')
    return colors.bold(colors.green(history.length > 1 ? 'Allowed, with changes' : 'Allowed'));
  if (verdict === 'changed') return colors.bold(colors.red('Never settles'));
  if (verdict === 'failed')
    return colors.bold(
      colors.red(`${decidedBy ? `${harmless(decidedBy)} fails` : 'Fails'} in round ${history.length}`),
    );
  return (
    colors.bold(colors.yellow(decidedBy ? `Blocked by ${harmless(decidedBy)}` : 'Blocked')) +
    (conflict ? `: ${harmless(conflict)}` : ', with no conflict message')
  );
}

function partText(part: Dict): string {
  return withUnits(textAt(dictAt(part, 'reservable'), 'name') ?? '', unitsOf(part));
}

function withUnits(resource: string, units: Decimal): string {
  return units.compare(ONE) === 0 ? resource : `${resource} (${measureText(units, 'unit')})`;
}

export function timeText(booking: Dict): string | undefined {
  const { start, end, duration } = timesOf(booking);
  if (!start || !end || !duration) return undefined;
  const until = dayText(start) === dayText(end) ? clockText(end) : momentText(end);
  return `${momentText(start)} to ${until} (${measureText(duration.dividedBy(HOUR), 'hour')})`;
}

function alertText(alert: Dict): string {
  const [title, text, type, button] = ['title', 'text', 'type', 'confirmText'].map((key) =>
    textAt(alert, key),
  );
  return [type ? `${title} (${type})` : title, text, button && `[ ${button} ]`].filter(Boolean).join('\n');
}

export function locksText({ start, end, note, purpose }: Locks): string {
  const time = (name: string, lock: TimeLock): string | null =>
    lock && `${name} (${lock === 'permanent' ? 'for good' : 'until the conflict is cleared'})`;
  return [time('start', start), time('end', end), note && 'note', purpose && 'purpose']
    .filter(Boolean)
    .join(', ');
}

export function roundText({ verdict, changes, conflict, alert, script }: Round): string {
  const text = [
    ...(changes ? changeTexts(changes) : [verdict]),
    ...(conflict ? [`shows the conflict ${show(conflict, 80)}`] : []),
    ...(alert ? [`shows the alert ${show(alert.get('title') ?? '', 80)}`] : []),
  ].join('\n');
  return script ? `${script}: ${text}` : text;
}

export function changeTexts({ start, end, reservables, note, purpose }: Changes): string[] {
  const booked = reservables?.map(
    ({ reservable_id: id, units, rate_id: rate }) =>
      withUnits(show(id), units) + (rate ? ` at rate ${show(rate)}` : ''),
  );
  return [
    start && `sets the start to ${momentText(start)}`,
    end && `sets the end to ${momentText(end)}`,
    booked && `books ${abridged(listed(booked, 'and'), 200)}`,
    note !== undefined && `sets the note to ${show(note, 80)}`,
    purpose !== undefined && `sets the purpose to ${show(purpose, 80)}`,
  ].filter((text) => typeof text === 'string');
}
