// Says what matters about a booking, as a lab manager would.
import { valueAt } from '../fixtures/path';
import { lengthText } from '../fixtures/time-text/length';
import { dayName, monthName } from '../platform/libraries/format-tokens';
import { clockText } from '../simulation/text/quantities';
import { code, counted, listed } from '../text/phrases';
import { DateTime, DAY, HOUR } from '../values/datetime';
import { show } from '../values/print';
import { dayOf, minuteOfDay, momentAt } from './calendar';
import type { Change } from './draft';
import { isAllowed, isSameChoice, snapped, valueFor, type Choice, type Input } from './input';
import { isEarlier } from './inputs';
import { usualChoice, type Shows } from './shrink';
import { fitted, ORDINARY } from './texts';
import type { Trial, Trials } from './trials';

export interface Words {
  /** `A booking of 6 hours on a Sunday` */
  readonly subject: string;
  /** `6 hours on a Sunday` */
  readonly name: string;
  /** What follows the noun, with a space before it. */
  readonly rest: string;
  /** The inputs that the words are about. */
  readonly inputs: readonly Input[];
}

const ORDER = [/duration$/, /start$/, /^now$/, /units$/, /^reservation.reservable/, /^user|reserved_for/];

export function wordsFor(trials: Trials, trial: Trial, shows: Shows, unsaid?: Input): Words {
  const { draft, subject } = trial;
  const fails = (...changes: Change[]): boolean => {
    const other = trials.vary(trial, ...changes);
    return other !== undefined && !shows(other);
  };
  const rank = ({ name }: Input): number =>
    (ORDER.findIndex((pattern) => pattern.test(name)) + ORDER.length + 1) % (ORDER.length + 1);
  const inputs = [
    ...new Set([
      ...draft.choices.keys(),
      ...trial.inputs.filter((input) => matters(trials, trial, input, fails)),
    ]),
  ]
    .filter(
      (input) => trial.inputs.includes(input) && input !== unsaid && input.name !== 'invoice_item_source',
    )
    .sort((a, b) => rank(a) - rank(b));
  const own = inputs.filter((input) => input.path.keys[1] !== 'reservations');
  const lead = leadPhrase(trials, trial, own, fails);
  const phrases = own
    .filter((input) => !lead || input.type !== 'time' || !/^now$|start$/.test(input.name))
    .map((input) =>
      input.type === 'time'
        ? timePhrase(trials, trial, input, fails)
        : phraseFor(input, trials.choice(trial, input), trial),
    );
  const details = [...phrases, lead, earlierPhrase(trials, trial, inputs)].filter(Boolean);
  const withs = details
    .filter((phrase) => phrase.startsWith('with '))
    .map((phrase) => phrase.slice('with '.length));
  const text = [
    ...details.filter((phrase) => !phrase.startsWith('with ')),
    ...(withs.length > 0 ? [`with ${listed(withs, 'and')}`] : []),
  ].join(' ');
  const noun = subject.contexts[0].values.has('actualusage')
    ? 'Actual Usage record'
    : (NOUNS[subject.origin.kind] ?? 'booking');
  const like = draft.base === trials.inputs.start.top ? '' : ` like the case ${code(draft.base.name)}`;
  const rest = like + (text && ` ${text}`);
  const isChosen = [...draft.choices.keys()].some((input) => input.name === 'invoice_item_source');
  const article =
    rest || isChosen
      ? noun.startsWith('A')
        ? 'An'
        : 'A'
      : subject.fixture === undefined
        ? 'The sample'
        : "The fixture's";
  const name = `${noun === 'booking' ? '' : noun}${text ? ` ${text}` : like}`
    .trim()
    .replace(/^of |^for (?=\d)|`/g, '');
  return { subject: `${article} ${noun}${rest}`, name: name || 'the usual booking', rest, inputs };
}

const NOUNS: Readonly<Record<string, string>> = { form: 'form', workflow: 'task', plain: 'run' };

/** What was not chosen is worth a word if it is missing or the fixture set it, and another value would not do. */
function matters(trials: Trials, trial: Trial, input: Input, fails: (change: Change) => boolean): boolean {
  const own = trials.choice(trial, input);
  // A choice puts one record in place of a list of them, so its effect says nothing about that input.
  if (trial.subject.contexts.length > 1 && input.path.keys[0] === 'actualusage') return false;
  if (input.name.endsWith('.start') && typeof own === 'number') {
    const isSet = valueAt(trial.draft.base.written, input.path.keys) !== undefined;
    if (!isSet) return [42, 98, 182].every((days) => fails([input, own + days * DAY]));
  }
  if (input.name.endsWith('_children') && !trials.inputs.names('reservation_children')) return false;
  const isBlank = own === null || own === '' || (own === 0 && input.type === 'list');
  if (isEarlier(input) || (!isBlank && valueAt(trial.draft.base.written, input.path.keys) === undefined))
    return false;
  const { scale, choices, type } = input;
  const points =
    typeof own === 'number' && type === 'time'
      ? [own + DAY, own + 5 * HOUR]
      : type === 'length'
        ? [7200, 3600]
        : [1, 2];
  const others = choices ?? [
    ...(scale ? points.map((point) => snapped(point, scale)) : []),
    ...fitted(input, ORDINARY),
    own !== true,
  ];
  const tried = others.filter((choice) => !isSameChoice(choice, own) && isAllowed(input, choice)).slice(0, 3);
  return tried.some((choice) => fails([input, choice]));
}

function phraseFor(input: Input, choice: Choice, { subject }: Trial): string {
  const { name, type, path } = input;
  const value = code(show(valueFor(input, choice, subject.now.zone), 60));
  const key = String(path.keys.findLast((each) => typeof each === 'string'));
  const who = name.startsWith('user_logged_in') ? 'by' : 'for';
  if (/^(reservation|actualusage)\.duration$/.test(name)) return `of ${lengthText(Number(choice))}`;
  if (name === 'reservation.units') return `for ${counted(Number(choice), 'unit')}`;
  if (/^(reservation|actualusage)\.reservable\.(reservable_id|name)$/.test(name)) {
    return choice === ORDINARY ? 'on a resource that the script does not name' : `on the resource ${value}`;
  }
  if (/^reservation\.reservation_children\.reservable\.(reservable_id|name)$/.test(name))
    return `along with ${value}`;
  if (name === 'reservation.reserved_for') return choice ? 'made for someone else' : 'made for oneself';
  if (path.keys[1] === 'usergroups') return `for someone ${choice ? 'in' : 'outside'} the group ${code(key)}`;
  if (ROLES[name]) return `by ${choice ? '' : 'someone who is not '}${ROLES[name]}`;
  if (/^(user_logged_in|reservation\.reserved_for)\.(user_id|email|display_name)$/.test(name))
    return `${who} ${value}`;
  if (path.keys[0] === 'form_values')
    return choice === null ? `with no answer to ${code(key)}` : `with the answer ${value} to ${code(key)}`;
  if (name === 'reservation.reservation_children')
    return choice === null ? 'on one resource' : `on ${Number(choice)} resources together`;
  if (name === 'actualusage.records' && choice !== null) return `merged from ${Number(choice)} records`;
  if (name === 'invoice_items') return `with ${counted(Number(choice), 'default item')}`;
  const label = /^reservation\.(purpose|note|account_number)$/.test(name)
    ? key.replace('_', ' ')
    : code(path.text.replace(/^(reservation|actualusage)\./, ''));
  if (choice === null || choice === '') return `with no ${label}`;
  if (type === 'dict') return `with a ${label}`;
  if (type === 'list') return `with ${counted(Number(choice), 'item')} in ${label}`;
  return `with ${label.startsWith('`') ? `${label} set to` : `the ${label}`} ${type === 'length' ? lengthText(Number(choice)) : value}`;
}

const ROLES: Readonly<Record<string, string>> = {
  'user_logged_in.is_moderator': 'a moderator',
  'user_logged_in.is_administrator': 'an administrator',
  'user_logged_in.bot': 'a bot',
};

/** Where only the notice counts, and not the day. */
function leadPhrase(
  trials: Trials,
  trial: Trial,
  said: readonly Input[],
  fails: (...changes: Change[]) => boolean,
): string {
  const [now, start] = ['now', 'reservation.start'].map((name) =>
    trial.inputs.find((input) => input.name === name),
  );
  if (!now?.scale || !start?.scale || !(said.includes(now) || said.includes(start))) return '';
  const [from, to] = [Number(trials.choice(trial, now)), Number(trials.choice(trial, start))];
  const later = (by: number): Change[] => [
    [now, Math.ceil((from + by) / 60_000) * 60_000],
    [start, to + by],
  ];
  const shifts = [10 * DAY + 3 * HOUR, 47 * DAY - 7 * HOUR];
  // A move that the site does not allow says nothing about the notice.
  if (shifts.some((by) => (start.isBounded && !isAllowed(start, to + by)) || fails(...later(by)))) return '';
  const minutes = Math.round((to - from) / 60_000);
  if (minutes === 0) return 'that starts at once';
  return minutes < 0
    ? `that started ${lengthText(-minutes * 60)} ago`
    : `made ${lengthText(minutes * 60)} ahead`;
}

/** Only the parts of the time that count: the weekday, the date or the time of day. */
function timePhrase(trials: Trials, trial: Trial, input: Input, fails: (change: Change) => boolean): string {
  const own = trials.choice(trial, input);
  if (typeof own !== 'number') return phraseFor(input, own, trial);
  const { zone } = trial.subject.now;
  const moment = new DateTime(own, zone);
  const [day, minutes] = [dayOf(moment), minuteOfDay(moment)];
  const failsAfter = (days: number, by = 0): boolean =>
    fails([input, momentAt(day + days, (minutes + by) % 1440, zone)]);
  const usual = usualChoice(trial, input);
  const isUsualClock = typeof usual === 'number' && minuteOfDay(new DateTime(usual, zone)) === minutes;
  const needsClock = isUsualClock
    ? !trial.draft.choices.has(input) && [60, 300, 1380].every((by) => failsAfter(0, by))
    : true;
  const needsWeekday = [1, 2, 3, 4, 5, 6].some((days) => failsAfter(days));
  const needsDate = [7, 14, 42, 98, 182].some((days) => failsAfter(days));
  const year =
    moment.toMillis() - trial.subject.now.toMillis() > 300 * DAY ||
    (needsDate && failsAfter(365) && failsAfter(366))
      ? ` ${moment.year}`
      : '';
  const weekday = needsDate && needsWeekday && !failsAfter(7) && !failsAfter(14) ? `${dayName(moment)} ` : '';
  const isAllMonth =
    needsDate &&
    [1, 9, 17, 28].every((each) => !failsAfter(each - moment.day)) &&
    failsAfter(32 - moment.day);
  const date = isAllMonth
    ? `in ${monthName(moment)}${year}`
    : needsDate
      ? `on ${weekday}${moment.day} ${monthName(moment)}${year}`
      : needsWeekday
        ? `on a ${dayName(moment)}`
        : '';
  const text = [date, needsClock && `at ${clockText(moment)}`].filter(Boolean).join(' ');
  if (text === '' || /^(reservation|actualusage)\.start$/.test(input.name)) return text;
  return input.name === 'now'
    ? `made ${text}`
    : `with ${code(input.path.text.replace(/^reservation\./, ''))} ${text}`;
}

function earlierPhrase(trials: Trials, trial: Trial, said: readonly Input[]): string {
  const runs = said
    .filter((input) => input.name === 'site.reservations.count' && trials.choice(trial, input))
    .map((count) => {
      const traits = said.filter(
        ({ path }) =>
          path !== count.path && path.keys[2] === count.path.keys[2] && path.keys[1] === 'reservations',
      );
      const trait = (key: string): Choice | undefined => {
        const input = traits.find(({ name }) => name === `site.reservations.${key}`);
        return input && trials.choice(trial, input);
      };
      const [duration, units, resource, offset] = [
        'duration',
        'units',
        'reservable.reservable_id',
        'offset',
      ].map(trait);
      const rest = traits.filter(
        ({ name }) => !/\.(offset|gap|duration|units|reserved_for|reservable_id|cancelled)$/.test(name),
      );
      return [
        counted(
          Number(trials.choice(trial, count)),
          `other ${trait('cancelled') ? 'cancelled ' : ''}booking`,
        ),
        duration !== undefined && `of ${lengthText(Number(duration))}`,
        units !== undefined && `for ${counted(Number(units), 'unit')}`,
        typeof resource === 'string' && `on ${code(resource)}`,
        trait('reserved_for') ? 'by someone else' : 'by the same person',
        typeof offset === 'number' &&
          `from ${offset === 0 ? 'the same time' : `${lengthText(Math.abs(offset))} ${offset < 0 ? 'before' : 'after'} it`}`,
        ...rest.map((input) =>
          phraseFor(input, trials.choice(trial, input), trial)
            .replace(/site\.reservations\[\d\]\./, '')
            .replace(/^with/, 'having'),
        ),
      ]
        .filter(Boolean)
        .join(' ');
    });
  const dropsOwn = said.some(
    (input) => input.name === 'site.reservations' && trials.choice(trial, input) === null,
  );
  if (runs.length === 0) return dropsOwn ? 'with no other bookings' : '';
  return `with ${listed(runs, 'and')}`;
}
